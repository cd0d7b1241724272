package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.internal.value.Tag;

/**
 * Recognises linked code that is plain arithmetic: short, with no branch, call or constant other than a double, and no
 * store to a parameter. Given doubles, all its values are doubles, and only a zero divisor can fail it.
 */
final class FormulaCheck {
    /** Short enough to run with no look at the clock. */
    private static final int MAX_COST = 1 << 12;

    private FormulaCheck() {}

    /** Whether the function that has just been written from {@code start} on is such code. */
    static boolean passes(CodeWriter code, int start, int parameterCount, int cost) {
        if (cost > MAX_COST) {
            return false;
        }
        for (int at = start; code.instructionAt(at) != Linked.RETURN; at += CodeWriter.WORDS_PER_INSTRUCTION) {
            if (!isArithmetic(code, at) || code.get(at, Linked.A) < parameterCount) {
                return false;
            }
        }
        return true;
    }

    private static boolean isArithmetic(CodeWriter code, int at) {
        return switch (code.instructionAt(at)) {
            case Linked.ADD,
                    Linked.SUB,
                    Linked.MUL,
                    Linked.DIV,
                    Linked.REM,
                    Linked.POW,
                    Linked.ADD_DOUBLE,
                    Linked.SUB_DOUBLE,
                    Linked.MUL_DOUBLE,
                    Linked.DIV_DOUBLE,
                    Linked.DOUBLE_SUB,
                    Linked.DOUBLE_DIV,
                    Linked.SQUARE,
                    Linked.SQRT,
                    Linked.NEG,
                    Linked.MATH,
                    Linked.MOVE -> true;
            case Linked.CONSTANT -> code.detailAt(at) == Tag.DOUBLE;
            default -> false;
        };
    }
}
