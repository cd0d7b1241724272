package dev.bobbin.vm.code;

/** How a function's operands are written. Both are little-endian, and both mean the same. */
public enum Encoding {
    /** Unsigned 16-bit operands, with numbers in the pool. */
    COMPACT(2),
    /** 8-byte operands, with numbers in line. A raw Walc stream is wide code. */
    WIDE(8);

    /** The largest operand of compact code. */
    public static final int COMPACT_MAX = 0xFFFF;

    private final int operandBytes;

    Encoding(int operandBytes) {
        this.operandBytes = operandBytes;
    }

    /** The size of one operand. */
    public int operandBytes() {
        return operandBytes;
    }

    /** The size of an instruction: its opcode and its operands. */
    public int sizeOf(Operation operation) {
        int count = operation instanceof Opcode core
                ? core.operandCount
                : operation.operands().size();
        return 1 + operandBytes * count;
    }
}
