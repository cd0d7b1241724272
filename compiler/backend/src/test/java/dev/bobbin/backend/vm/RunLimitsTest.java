package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Vm;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunLimitsTest {
    private static final Limits DEFAULTS = Limits.defaults();
    private static final String COUNT_DOWN = ".function main/push_int %d/call f/.function f n/"
            + "load n/push_int 0/eq/jump_if end/load n/push_int 1/sub/call f/return/end: load n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "push 1/push 2/add",
                "push_int 1/push_int 2/add",
                ".function main/call f/.function f/tail_call g/.function g/push_null",
                "push_int 0/a: push_int 1/add/dup/push_int 30000/lt/jump_if a",
                "push_int 0/a: push_int 1/add/dup/switch {1: a, 2: a}",
                "a: push_null/throw/b:/.catch a b b",
                "push_int 50000/push_null/new_array/array_length",
                "push_const \"text\"/call_host print 1"
            })
    void theFuelThatARunUsesIsEnoughAndOneLessIsNot(String text) {
        Outcome free = Runs.outcome(text, DEFAULTS);
        assertEquals(free, Runs.outcome(text, DEFAULTS.withFuel(free.fuel())));
        assertStops("FUEL", Runs.outcome(text, DEFAULTS.withFuel(free.fuel() - 1)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: jump a",
                "a: push_true/jump_if a/push_null",
                "a: push_int 1/push_int 2/lt/jump_if a/push_null",
                "a: push 1/push 2/gt/jump_unless a/push_null",
                "a: push_int 1/push_int 2/gt/jump_if b/jump a/b: push_null",
                "a: push_int 0/switch {0: a}/push_null",
                "a: push_const \"\"/switch {\"\": a}/push_null",
                "push_null/h: pop/a: push_null/throw/b:/.catch a b h",
                "tail_call 0",
                "closure 0/tail_call_value 0",
                "a: jump a/b:/.catch a b b"
            })
    void everyEndlessLoopRunsOutOfFuel(String text) {
        Outcome outcome = Runs.outcome(text, DEFAULTS.withFuel(100_000));
        assertStops("FUEL", outcome);
        assertEquals(100_000, outcome.fuel());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 8, 9, 2048, 2049, 200_000})
    void callsNestToTheLimitAndNoFurther(int depth) {
        Limits limits = DEFAULTS.withCallDepth(depth);
        assertEquals("0", Runs.outcome(COUNT_DOWN.formatted(depth - 2), limits).result());
        assertStops("CALL_DEPTH", Runs.outcome(COUNT_DOWN.formatted(depth - 1), limits));
    }

    @Test
    void aDeepStackIsReportedInBrief() {
        Vm vm = new Vm(DEFAULTS.withCallDepth(1000)).load(Runs.link("a: call 0/b:/.catch a b b"));
        LimitException error = assertThrows(LimitException.class, vm::run);
        assertEquals(100, error.scriptStack().size());
        assertTrue(error.report().endsWith(", 100 times\n  and 900 more calls\n"), error.report());
    }

    @Test
    void outputStopsAtItsLimit() {
        String text = "push_const \"abc\"/call_host print 1";
        assertEquals("abc\n", Runs.outcome(text, DEFAULTS.withOutput(4)).output());
        assertStops("OUTPUT", Runs.outcome(text, DEFAULTS.withOutput(3)));
    }

    @Test
    void memoryCountsWhatIsHeldAndNotGarbage() {
        String loop = ".locals all i/push_null/store all/push_int 0/store i/a: push_int 1000/%s/new_array/store all/"
                + "load i/push_int 1/add/dup/store i/push_int 500/lt/jump_if a/load i";
        Limits limits = DEFAULTS.withMemory(1 << 20);
        assertEquals("500", Runs.outcome(loop.formatted("push_null"), limits).result());
        assertStops("MEMORY", Runs.outcome(loop.formatted("load all"), limits));
    }

    /** Under these limits, a frame or a slot left behind by each call would end the run. */
    @ParameterizedTest
    @CsvSource({"plain, plain", "capturing, capturing", "plain, capturing", "plain, foreign", "capturing, foreign"})
    void tailCallsRunInConstantSpace(String first, String second) {
        String body = " n self other/%sload n/push_int 0/eq/jump_if end/"
                + "load other/load n/push_int 1/sub/load other/load self/tail_call_value 3/end: push_const \"done\"/";
        String functions = ".function plain" + body.formatted("") + ".function capturing"
                + body.formatted(".captures 1/load_capture 0/pop/");
        Map<String, String> values =
                Map.of("plain", "closure plain", "capturing", "push_null/closure capturing", "foreign", "load foreign");
        String text =
                ".function main foreign/%1$s/push_int 20001/%1$s/%2$s/call_value 3/push_const \"back\"/array_of 2/"
                                .formatted(values.get(first), values.get(second))
                        + functions;
        Limits tight = DEFAULTS.withCallDepth(2).withMemory(10_000);
        Outcome outcome = Runs.agreed(
                variant -> Outcome.of(new Vm(tight)
                        .load(Runs.link(variant, text, Hosts.none()))
                        .setValue(0, Runs.link(functions).instantiate().get(0))),
                text);
        assertEquals("[\"done\", \"back\"]", outcome.result());
    }

    private static void assertStops(String code, Outcome outcome) {
        assertTrue(outcome.result().startsWith(code + " at "), outcome.result());
    }
}
