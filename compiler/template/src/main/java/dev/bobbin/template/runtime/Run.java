package dev.bobbin.template.runtime;

import dev.bobbin.template.codegen.Instructions;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.Machine;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fused row that ends in a run of layout: literal text, indentation and newlines. What comes before the run, if
 * anything, is one instruction that writes a value, and the row has that one's opcode. Each site has its own.
 */
final class Run implements Operation {
    /** Each further part copies those before it. */
    private static final int MOST_PARTS = 32;

    private final int code;
    private final int firstOperand;
    private final int[] parts;

    /** Threads may race to make these, which is harmless. */
    private @Nullable Piece pieces;

    private Run(int code, int firstOperand, int[] parts) {
        this.code = code;
        this.firstOperand = firstOperand;
        this.parts = parts;
    }

    /** A run with no parts yet, after an instruction with so many operands. */
    static Run after(int code, int operands) {
        return new Run(code, operands, new int[0]);
    }

    /** This with one more instruction, or null if that does not belong in it. */
    @Nullable
    Run with(int opcode) {
        boolean holdsText = parts.length > 0 && parts[parts.length - 1] == Instructions.LOAD_STR;
        if (holdsText ? opcode != Instructions.WRITE : !startsPart(opcode) || parts.length >= MOST_PARTS) {
            return null;
        }
        int[] longer = Arrays.copyOf(parts, parts.length + 1);
        longer[parts.length] = opcode;
        return new Run(code, firstOperand, longer);
    }

    static boolean startsPart(int opcode) {
        return opcode == Instructions.LOAD_STR
                || opcode == Instructions.NEWLINE
                || opcode == Instructions.INDENT
                || opcode == Instructions.DEDENT;
    }

    /** The layout that ends the running instruction, or null. */
    static @Nullable Piece layoutOf(Machine machine) {
        if (!(machine.operation() instanceof Run run)) {
            return null;
        }
        Piece first = run.pieces;
        if (first == null) {
            first = Piece.of(run.parts, run.firstOperand, machine);
            run.pieces = first;
        }
        return first;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String mnemonic() {
        return "write_run";
    }

    // The linker takes the operands, the stack effect and the flow from the parts.

    @Override
    public List<Operand> operands() {
        return List.of();
    }

    @Override
    public int pops() {
        return 0;
    }

    @Override
    public int popsPerCount() {
        return 0;
    }

    @Override
    public int pushes() {
        return 0;
    }

    @Override
    public Flow flow() {
        return Flow.NEXT;
    }
}
