package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.backend.generated.Script;
import dev.bobbin.backend.generated.Variant;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.watch.Watch;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WatchTest {
    /** Calls fib five times: with 3 and 2, which take 14 instructions each, and with 1, 0 and 1, which take 6. */
    private static final String FIB = """
            .function main
                push_int 3
                call fib
                return
            .function fib n
                load n
                push_int 2
                lt
                jump_unless recurse
                load n
                return
            recurse:
                load n
                push_int 1
                sub
                call fib
                load n
                push_int 2
                sub
                call fib
                add
                return
            """;

    @Property(tries = 250, seed = "9")
    void watchedRunsAgreeWithPlainOnesAndCountWhatTheEvaluatorDoes(@ForAll long seed) {
        Script script = Script.generate(seed);
        Outcome plain = script.run(Variant.COMPACT_FUSED, new Vm());
        long steps = script.evaluate().steps();
        List<String> lines = new ArrayList<>();
        Watch tracing = Watch.tracing(lines::add, value -> null);
        Limits tooLittle = Limits.defaults().withFuel(new SplittableRandom(seed).nextLong(plain.fuel()));
        Outcome cut = script.run(Variant.COMPACT_FUSED, new Vm(tooLittle));

        for (Watch watch : List.of(tracing, Watch.ofDispatches())) {
            assertEquals(plain, under(watch, () -> script.run(Variant.COMPACT_FUSED, new Vm())), script::text);
        }
        assertEquals(steps, lines.size(), script::text);
        assertTrue(tracing.profile(1).startsWith(String.format(Locale.ROOT, "Profile: %,d instruction", steps)));
        for (Watch watch : List.of(Watch.ofInstructions(), Watch.ofDispatches())) {
            assertEquals(cut, under(watch, () -> script.run(Variant.WIDE_FUSED, new Vm(tooLittle))), script::text);
        }
    }

    @Test
    void aProfileCountsInstructionsCallsAndPairs() {
        Watch watch = Watch.ofInstructions();
        assertEquals(2L, under(watch, () -> new Vm().load(link(FIB)).run()));
        assertEquals("""
                Profile: 49 instructions

                        count   share        calls  function
                           46   93.9%            5  fib  test.basm:6:5
                            3    6.1%            1  main  test.basm:2:5

                        count   share  instruction
                           12   24.5%  load
                           10   20.4%  push_int
                                       and 6 more

                        count   share  pair
                            9   18.4%  load, push_int
                            5   10.2%  call, load
                                       and 11 more
                """, watch.profile(2));
    }

    @Test
    void aProfileOfDispatchesCountsAFusedGroupOnce() {
        Watch watch = Watch.ofDispatches();
        under(watch, () -> new Vm().load(link(FIB)).run());
        String profile = watch.profile(10);
        assertTrue(profile.startsWith("Profile: 14 dispatches\n"), profile);
        assertTrue(profile.contains("""
                            5   35.7%  branch_int+return
                            4   28.6%  sub_int+call
                            2   14.3%  add+return
                """), profile);
        assertTrue(profile.contains("4   28.6%  sub_int+call, branch_int+return\n"), profile);
    }

    @Test
    void aJumpToTheStartIsNoCall() {
        Watch watch = Watch.ofInstructions();
        Limits limits = Limits.defaults().withFuel(10);
        under(watch, () -> Outcome.of(new Vm(limits).load(link("again: jump again"))));
        assertTrue(watch.profile(1).contains("100.0%            1  main"), watch.profile(1));
    }

    @Test
    void aTraceShowsTheStackThatLinkingWouldHaveLeftOut() {
        assertEquals("""
                main at test.basm:2: load x
                      0  load x                         []
                main at test.basm:3: push 2
                      3  push 2                         [7]
                main at test.basm:4: dup
                      6  dup                            [7, 2.0]
                main at test.basm:5: mul
                      7  mul                            [7, 2.0, 2.0]
                main at test.basm:6: add
                      8  add                            [7, 4.0]
                """, trace(".function main x\nload x\npush 2\ndup\nmul\nadd", 7L));
    }

    @Test
    void aDeepStackShowsItsTop() {
        String trace = trace(".function main x\n" + "load x\n".repeat(20) + "push_int 5\nreturn", 1L);
        assertTrue(trace.endsWith("[(13 more), 1, 1, 1, 1, 1, 1, 1, 5]\n"), trace);
    }

    static Stream<Arguments> values() {
        List<Object> cycle = new ArrayList<>();
        cycle.add(cycle);
        return Stream.of(
                Arguments.of("\"a\\n\\u001b[2J\\u202e\\\"\"", (Supplier<?>) () -> "a\n\u001b[2J\u202e\""),
                Arguments.of("\"" + "x".repeat(39) + "...", (Supplier<?>) () -> "x".repeat(100_000)),
                Arguments.of("[".repeat(40) + "...", (Supplier<?>) () -> cycle),
                Arguments.of("[" + "null, ".repeat(6) + "nul...", (Supplier<?>)
                        () -> new ArrayList<>(Collections.nCopies(1000, null))),
                Arguments.of("<integer of 1000001 bits>", (Supplier<?>) () -> BigInteger.ONE.shiftLeft(1_000_000)),
                Arguments.of("<Hostile>", (Supplier<?>) Hostile::new));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("values")
    void aValueIsShownShortAndSafe(String shown, Supplier<?> value) {
        String trace = trace(".function main x\nload x\nreturn", value.get());
        assertTrue(trace.endsWith("  [" + shown + "]\n"), trace);
    }

    @Test
    void codeThatOutlivesItsWatchRunsUnseen() {
        List<String> lines = new ArrayList<>();
        Program program = under(Watch.tracing(lines::add, value -> null), () -> link(FIB));
        assertEquals(2L, new Vm().load(program).run());
        assertEquals(List.of(), lines);
    }

    private static final class Hostile extends ArrayList<Object> {
        private static final long serialVersionUID = 1L;

        @Override
        public int size() {
            throw new AssertionError("the host's code ran");
        }

        @Override
        public String toString() {
            throw new AssertionError("the host's code ran");
        }
    }

    private static String trace(String code, Object input) {
        StringBuilder text = new StringBuilder();
        under(
                Watch.tracing(text::append, value -> null),
                () -> new Vm().load(link(code)).setValue(0, input).run());
        return text.toString();
    }

    private static Program link(String code) {
        return Variant.COMPACT_FUSED.link(code, Dialect.CORE, Hosts.none());
    }

    private static <T> T under(Watch watch, Supplier<T> work) {
        watch.open();
        try {
            return work.get();
        } finally {
            watch.close();
        }
    }
}
