package dev.bobbin.froth.analysis;

import dev.bobbin.froth.syntax.Operator;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;

/** The first pass: whether a function can be compiled. */
public final class Preflight {
    /** The passes recurse over nested terms, and take a few hundred bytes for each term. */
    private static final int MAX_DEPTH = 200;

    private static final int MAX_TERMS = 200_000;

    /** Making a closure takes code for each binding that it sees, so code can grow as the square of a function. */
    private static final int MAX_TERMS_FOR_CODE = 10_000;

    private static final long DYNAMIC = Operator.ENV.bit() | Operator.IMPORT.bit() | Operator.APPLY_OPERATOR.bit();

    private Preflight() {}

    /** Whether a function has no {@code env}, {@code import} or {@code applyOperator} outside quotes. */
    public static boolean passes(Term function) {
        return (function.mentions & DYNAMIC) == 0;
    }

    /** Whether code can be made for a function. Otherwise the evaluator runs it. */
    public static boolean allowsCode(Term function) {
        return passes(function)
                && (function.mentions & Operator.RESTORE.bit()) == 0
                && function.depth <= MAX_DEPTH
                && function.size <= MAX_TERMS_FOR_CODE;
    }

    /** Refuses what is too large for the passes. */
    public static void checkBounds(int depth, int terms) {
        if (depth > MAX_DEPTH || terms > MAX_TERMS) {
            throw new RunException(
                    ErrorCode.TOO_LARGE,
                    "cannot compile: a function may have " + MAX_TERMS + " terms, nested " + MAX_DEPTH + " deep");
        }
    }
}
