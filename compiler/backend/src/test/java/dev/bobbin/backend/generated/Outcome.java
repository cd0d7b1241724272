package dev.bobbin.backend.generated;

import dev.bobbin.vm.Closure;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.ValueArray;
import dev.bobbin.vm.Vm;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that can be seen of one run.
 *
 * @param result the value as {@link #show} writes it; or for an error its code, line and the lines of its callers, as
 *     in {@code OVERFLOW at f:7 main:2}
 * @param output what the run wrote
 * @param report an error's full text, or nothing
 * @param fuel the fuel used
 */
public record Outcome(String result, String output, String report, long fuel) {
    private static final int SHOWN_DEPTH = 3;

    /** Runs what is loaded. */
    public static Outcome of(Vm vm) {
        StringBuilder output = new StringBuilder();
        try {
            return new Outcome(show(vm.setOutput(output).run()), output.toString(), "", vm.fuelUsed());
        } catch (RunException | LimitException error) {
            String stack = error.scriptStack().stream()
                    .map(entry ->
                            " " + entry.function() + ":" + entry.position().line())
                    .collect(Collectors.joining());
            return new Outcome(error.code() + " at" + stack, output.toString(), error.report(), vm.fuelUsed());
        }
    }

    /** A value as text that tells its kind: {@code 1}, {@code 1.0}, {@code "1"}, {@code [1]}, {@code <f>}. */
    public static String show(@Nullable Object value) {
        return show(value, SHOWN_DEPTH);
    }

    private static String show(@Nullable Object value, int depth) {
        if (value instanceof ValueArray array) {
            return depth == 0
                    ? "[...]"
                    : IntStream.range(0, array.length())
                            .mapToObj(i -> show(array.get(i), depth - 1))
                            .collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Closure function) {
            return "<" + function.name() + ">";
        }
        return value instanceof String ? "\"" + value + "\"" : String.valueOf(value);
    }
}
