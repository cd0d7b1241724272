package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.TclError;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.VerifyException;
import java.util.NoSuchElementException;

/**
 * Words the faults of code that no compiler wrote. The verifier proves no types, so a forged file can hand an
 * instruction a constant or a value of the wrong kind. Java's own checks stop that, at no cost to sound code.
 */
public final class Malformed {
    private Malformed() {}

    /** What to throw for a failure to link saved code. */
    static RuntimeException whenLinked(RuntimeException failure) {
        if (failure instanceof VerifyException refusal) {
            return new TclError("tbcx: bad code: " + refusal.getMessage());
        }
        return isMisuse(failure) ? new TclError("tbcx: bad code: a constant or table is malformed") : failure;
    }

    /** What to throw for a failure that ended the run of an interpreter with saved code. */
    public static RuntimeException whenRun(RuntimeException failure) {
        if (!isMisuse(failure)) {
            return failure;
        }
        VerifyException refusal = new VerifyException(
                ErrorCode.BAD_OPERAND,
                "the code of a compiled file is malformed: an instruction was given what it cannot take",
                null);
        refusal.addSuppressed(failure);
        return refusal;
    }

    private static boolean isMisuse(RuntimeException failure) {
        return failure instanceof ClassCastException
                || failure instanceof IndexOutOfBoundsException
                || failure instanceof IllegalStateException
                || failure instanceof IllegalArgumentException
                || failure instanceof NullPointerException
                || failure instanceof NegativeArraySizeException
                || failure instanceof NoSuchElementException;
    }
}
