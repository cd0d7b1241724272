package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.Operation;

/** One dialect instruction of a program, decoded. Its slots count from the frame. */
public final class Site {
    public final Operation operation;
    public final int opcode;
    public final Flow flow;
    public final long[] operands;

    /** Per operand, the constant or table that it names. */
    public final Object[] resolved;

    public final int stackBase;
    public final int topAfter;

    Site(Operation operation, long[] operands, Object[] resolved, int stackBase, int topAfter) {
        this.operation = operation;
        this.opcode = operation.code();
        this.flow = operation.flow();
        this.operands = operands;
        this.resolved = resolved;
        this.stackBase = stackBase;
        this.topAfter = topAfter;
    }
}
