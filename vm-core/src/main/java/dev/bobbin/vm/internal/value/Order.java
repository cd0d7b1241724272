package dev.bobbin.vm.internal.value;

import dev.bobbin.vm.code.Opcode;

/** How two numbers compare, as one bit. A comparison is then a mask, and one instruction serves all six. */
public final class Order {
    public static final int LESS = 1;
    public static final int EQUAL = 2;
    public static final int GREATER = 4;
    public static final int UNORDERED = 8;
    public static final int ANY = LESS | EQUAL | GREATER | UNORDERED;

    private Order() {}

    /** The order of two integers. */
    public static int of(long a, long b) {
        return a < b ? LESS : a > b ? GREATER : EQUAL;
    }

    /** The order of two doubles. */
    public static int of(double a, double b) {
        return a < b ? LESS : a > b ? GREATER : a == b ? EQUAL : UNORDERED;
    }

    /** The orders for which a comparison holds. */
    public static int acceptedBy(Opcode comparison) {
        return switch (comparison) {
            case EQ -> EQUAL;
            case NE -> ANY & ~EQUAL;
            case LT -> LESS;
            case LE -> LESS | EQUAL;
            case GT -> GREATER;
            default -> GREATER | EQUAL;
        };
    }

    /** The mask that means the same with the operands exchanged. */
    public static int mirrored(int mask) {
        return (mask & (EQUAL | UNORDERED)) | (mask & LESS) << 2 | (mask & GREATER) >> 2;
    }
}
