package dev.bobbin.walc.columns;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.RunException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One pass over a block of rows. */
abstract class Step {
    /** The offset of the instruction that an error names. */
    final int codeOffset;

    private @Nullable RunException error;

    Step(int codeOffset) {
        this.codeOffset = codeOffset;
    }

    /** Works from {@code from} up to {@code to}, and gives the index of the first row that fails, or {@code to}. */
    abstract int run(int from, int to);

    abstract List<Lane> reads();

    /** These may share an array with a lane that is read for the last time, so a row is read before it is written. */
    abstract List<Lane> writes();

    final int fail(int row, RunException cause) {
        error = cause;
        return row;
    }

    /** Why the last failed run failed. */
    final RunException error() {
        return Objects.requireNonNull(error);
    }

    static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new LimitException(ErrorCode.CANCELLED, "the evaluation was interrupted");
        }
    }
}
