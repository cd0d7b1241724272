package dev.bobbin.froth;

import dev.bobbin.froth.runtime.Engine;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import java.util.stream.Collectors;

/**
 * What a program did.
 *
 * @param stack what it left, in source form, bottom first
 * @param code null if it did not fail
 * @param place the line and column of its failure
 */
record Outcome(String output, String stack, ErrorCode code, String reason, String place) {
    private static final int LONGEST_VALUE = 10_000;

    static Outcome success(String output, Engine engine) {
        String stack = engine.stack.stream()
                .map(value -> engine.show(value, LONGEST_VALUE))
                .collect(Collectors.joining(" "));
        return new Outcome(output, stack, null, "", "");
    }

    static Outcome failure(String output, BobbinException error) {
        Position at = error.position();
        return new Outcome(output, "", error.code(), error.reason(), at == null ? "" : at.line() + ":" + at.column());
    }

    Outcome withoutPlace() {
        return new Outcome(output, stack, code, reason, "");
    }

    /** Whether it failed at a call, and so perhaps within a word of the library. */
    boolean failedAtCall(String program) {
        String[] at = place.split(":");
        return at.length == 2
                && program.lines()
                        .skip(Long.parseLong(at[0]) - 1)
                        .findFirst()
                        .orElse("")
                        .startsWith("!", Integer.parseInt(at[1]) - 1);
    }

    boolean reachedLimit() {
        return code == ErrorCode.FUEL
                || code == ErrorCode.MEMORY
                || code == ErrorCode.CALL_DEPTH
                || code == ErrorCode.OUTPUT;
    }
}
