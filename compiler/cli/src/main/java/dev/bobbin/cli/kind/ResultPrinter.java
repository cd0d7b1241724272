package dev.bobbin.cli.kind;

import dev.bobbin.cli.io.Output;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.ValueText;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Prints the result of a run, within the output and time that the run has left. An array's text can be vast. */
final class ResultPrinter {
    private final Limits limits;
    private final Output out;
    private final long startCount;
    private final long startNanos = System.nanoTime();

    ResultPrinter(Limits limits, Output out) {
        this.limits = limits;
        this.out = out;
        this.startCount = out.count();
    }

    /** Prints a value and a line end. Null is how a program says that it has no result. */
    void print(@Nullable Object value) {
        if (value != null) {
            ValueText.write(value, this::write);
            write("\n");
        }
    }

    private void write(String piece) {
        if (piece.length() > limits.output() - (out.count() - startCount)) {
            throw new LimitException(
                    ErrorCode.OUTPUT, "the result passes the output limit of " + limits.output() + " characters");
        }
        Duration timeout = limits.timeout();
        if (timeout != null && System.nanoTime() - startNanos > timeout.toNanos()) {
            throw new LimitException(ErrorCode.DEADLINE, "the time limit passed before the result was printed");
        }
        out.append(piece);
    }
}
