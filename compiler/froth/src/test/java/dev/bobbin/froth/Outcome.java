package dev.bobbin.froth;

import dev.bobbin.froth.runtime.Engine;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import java.util.stream.Collectors;

/**
 * What a program did.
 *
 * @param stack what it left, in source form, bottom first
 * @param code null if it did not fail
 */
record Outcome(String output, String stack, ErrorCode code, String reason) {
    private static final int LONGEST_VALUE = 10_000;

    static Outcome success(String output, Engine engine) {
        String stack = engine.stack.stream()
                .map(value -> engine.show(value, LONGEST_VALUE))
                .collect(Collectors.joining(" "));
        return new Outcome(output, stack, null, "");
    }

    static Outcome failure(String output, BobbinException error) {
        return new Outcome(output, "", error.code(), error.reason());
    }

    boolean reachedLimit() {
        return code == ErrorCode.FUEL
                || code == ErrorCode.MEMORY
                || code == ErrorCode.CALL_DEPTH
                || code == ErrorCode.OUTPUT;
    }
}
