package dev.bobbin.stress.harness;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;

/** A check that did not hold. Its message says it all, so it is shown without a Java stack. */
public final class Failure extends AssertionError {
    private static final long serialVersionUID = 1L;

    /** A failure for the caller to throw. */
    public Failure(String message) {
        super(message);
    }

    /** Fails unless the condition holds. */
    public static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new Failure(otherwise);
        }
    }

    /** Fails unless the two are equal. Doubles are equal if their bits are, with all NaNs as one. */
    public static void requireEqual(Object expected, Object actual, String what) {
        if (!expected.equals(actual)) {
            throw new Failure(what + "\n  expected: " + expected + "\n  but got:  " + actual);
        }
    }

    /** Runs a check, and adds its input to whatever it throws. */
    public static void withInput(Supplier<String> input, Runnable check) {
        try {
            check.run();
        } catch (RuntimeException | Error thrown) {
            throw new Failure(describe(thrown) + "\nThe input:\n" + input.get());
        }
    }

    static String describe(Throwable thrown) {
        if (thrown instanceof ExecutionException && thrown.getCause() != null) {
            return describe(thrown.getCause());
        }
        if (thrown instanceof Failure) {
            return String.valueOf(thrown.getMessage());
        }
        StringWriter text = new StringWriter();
        thrown.printStackTrace(new PrintWriter(text));
        return text.toString();
    }
}
