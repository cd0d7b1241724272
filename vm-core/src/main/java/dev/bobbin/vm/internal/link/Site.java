package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.FastPath;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One dialect instruction of a program, decoded. Its slots count from the frame. */
public final class Site {
    public final Operation operation;
    public final int opcode;
    public final Flow flow;
    public final boolean fallsThrough;
    public final long[] operands;

    /** Per operand, the constant or table that it names. */
    public final Object[] resolved;

    public final int stackBase;
    public final int topAfter;

    /** How many instructions of the module it stands for. */
    public final int parts;

    /** Set by the linker, if the dialect has one for it. */
    public @Nullable FastPath fastPath;

    Site(Operation operation, Flow flow, long[] operands, Object[] resolved, int stackBase, int topAfter) {
        this(operation, flow, operands, resolved, stackBase, topAfter, 1);
    }

    private Site(
            Operation operation,
            Flow flow,
            long[] operands,
            Object[] resolved,
            int stackBase,
            int topAfter,
            int parts) {
        this.parts = parts;
        this.operation = operation;
        this.opcode = operation.code();
        this.flow = flow;
        this.fallsThrough = flow.fallsThrough();
        this.operands = operands;
        this.resolved = resolved;
        this.stackBase = stackBase;
        this.topAfter = topAfter;
    }

    /** This instruction and the next, as the one that does the work of both. */
    Site followedBy(Site next, Operation fused) {
        long[] allOperands = Arrays.copyOf(operands, operands.length + next.operands.length);
        Object[] allResolved = Arrays.copyOf(resolved, allOperands.length);
        System.arraycopy(next.operands, 0, allOperands, operands.length, next.operands.length);
        System.arraycopy(next.resolved, 0, allResolved, operands.length, next.operands.length);
        return new Site(fused, next.flow, allOperands, allResolved, stackBase, next.topAfter, parts + 1);
    }
}
