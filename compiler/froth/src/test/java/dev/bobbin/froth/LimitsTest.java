package dev.bobbin.froth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Limits;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static final Limits SMALL = Limits.defaults()
            .withFuel(1_000_000)
            .withMemory(1 << 20)
            .withCallDepth(1000)
            .withOutput(10_000);
    private static final String NAMES =
            IntStream.range(0, 3000).mapToObj(i -> "'n" + i).collect(Collectors.joining(" "));

    /** HUGE stands for an array of 2^60 nils that shares its parts, and NESTED for maps that share theirs. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            { dup! ! } dup! !                                                        | FUEL
            { 0 } { } while!                                                         | FUEL
            { /me env drop! me me! } dup! !                                          | FUEL
            9223372036854775807 fact!                                                | FUEL
            . $ { { /me me me! } /f 1 /n f f! } eval!                                | CALL_DEPTH MEMORY FUEL
            { /me me me! 1 } dup! !                                                  | CALL_DEPTH
            { /me [ me me! ] } dup! !                                                | CALL_DEPTH
            { /me [ me ] me map! } dup! !                                            | CALL_DEPTH
            { 0 } { 1 } while!                                                       | MEMORY
            . { 0 } { 1 , } while!                                                   | MEMORY
            . { 0 } { /v [ v ] } while!                                              | MEMORY
            . { 0 } { /v { v } } while!                                              | MEMORY
            . { 0 } { $ swap! 'k : } while!                                          | MEMORY
            . { 0 } { stack } while!                                                 | MEMORY
            'k { 0 } { wrap } while!                                                 | MEMORY
            'k { 0 } { /v [ v v ] mkFunc } while!                                    | MEMORY
            [ 1 ] { 0 } { dup! concat! } while!                                      | MEMORY
            0 { 0 } { 1 + dup! dup! poke } while!                                    | MEMORY
            0 { 0 } { 1 + /v [ v ] ref drop! v } while!                              | MEMORY
            0 { 0 } { . { 1 } compile! drop! drop! } while!                          | MEMORY FUEL
            { /me $ [ 5000 { '1 '/a } times! 'me 'me '! '1 ] mkFunc /f me 'me : f close ! } dup! ! | MEMORY
            { 0 } { "text" print } while!                                            | OUTPUT
            HUGE write                                                               | OUTPUT
            HUGE print                                                               | FUEL
            HUGE { } transform!                                                      | MEMORY FUEL
            HUGE import                                                              | FUEL
            NESTED NESTED =                                                          | MEMORY
            NESTED ref                                                               | MEMORY
            NESTED write                                                             | MEMORY
            '1 60 { /v [ v v ] mkFunc } times! /f 0 . f compile-func! | TOO_LARGE
            '1 16 { /v [ v v ] mkGen } times! /g [ g ] mkFunc boundness!              | MEMORY
            '1 60 { /v [ v v ] mkGen } times! /g $ [ g ] mkFunc close !              | MEMORY FUEL
            '[ ] make-node! 60 { /n n [ n n ] 'body : } times! liveness!             | MEMORY
            '[ ] make-node! 500 { /n n [ n ] 'body : } times! slots!                 | TOO_LARGE
            """)
    void aProgramThatWouldNotEndIsStoppedAndTheInterpreterGoesOn(String program, String codes) {
        String expanded = program.replace("HUGE", ". 60 { /v [ v v ] } times!")
                .replace("NESTED", "$ [ " + NAMES + " ] add-keys! 1000 { dup! '# : } times!");
        for (Tier tier : Tier.FEW) {
            Froth[] used = new Froth[1];
            Outcome outcome = tier.run(
                    expanded, codes.equals("MEMORY") ? SMALL.withFuel(1_000_000_000) : SMALL, froth -> used[0] = froth);
            assertTrue(codes.contains(String.valueOf(outcome.code())), tier + ": " + outcome);
            assertFalse(outcome.place().isEmpty(), tier::name);
            assertEquals(0, used[0].size());
            assertEquals(3000, used[0].eval("[ 3000 { 1 } times! ] #").popLong());
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            { /me /n n 0 = { 7 } { n 1 - me me! } ?! } /f 20000 f f!                                  | 7
            { /me /n env drop! n 0 = { 7 } { n 1 - me me! } ?! } /f 2000 f f!                         | 7
            { /a /b /n n 0 = { 7 } { n 1 - a b b! } ?! } /f { env drop! f! } /g 2000 f g g!           | 7
            0 20000 { 1 + } times!                                                                    | 20000
            0 20000 { /v [ v v ] 0 @ . swap! , fst { 1 + } ! } times!                                 | 20000
            . 60 { /v [ v v ] } times! . 60 { /v [ v v ] } times! /a /b a b = a ref b ref =           | 0 0
            """)
    void tailCallsGarbageAndSharedPartsTakeLittleRoom(String program, String stack) {
        Limits tight = Limits.defaults().withCallDepth(20).withMemory(1 << 20);
        assertEquals(stack, Tier.agreed(program, tight, froth -> {}).stack());
    }

    @Test
    void recursionGoesAHundredThousandDeep() {
        for (String start : List.of("", "env drop! ")) {
            String sum = "{ " + start + "/me /n n 0 = { 0 } { n 1 - me me! n + } ?! } /sum 100000 sum sum!";
            for (Tier tier : List.of(Tier.EVALUATED, Tier.SHARED_WIDE, Tier.SHARED_THEN_OWN)) {
                assertEquals("5000050000", tier.run(sum, Limits.defaults()).stack(), tier::name);
            }
        }
    }

    @Test
    void aListOfAMillionCellsIsPrintedComparedAndPooled() {
        StringBuilder out = new StringBuilder();
        Froth froth = new Froth(Limits.defaults().withMemory(512 << 20)).setOutput(out);
        froth.eval("{ . 1000000 { 7 , } times! } /make make! /a a print a write a make! = a ref deref a =");
        assertEquals(List.of(0L, 0L), List.of(froth.pop(), froth.pop()));
        assertTrue(out.toString().equals("7".repeat(1_000_000) + "." + " 7 ,".repeat(1_000_000)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"`{ `|` }`", "`[ `|` ]`", "`'`|``"})
    void termsNestAsDeeplyAsTheyLike(String open, String close) {
        String term = open.repeat(20_000) + "1" + close.repeat(20_000);
        String program = "{ '" + term + " dup! write ref deref '" + term + " = " + term + " drop! } !";
        for (Tier tier : List.of(Tier.SHARED_COMPACT, Tier.FILE_COMPACT)) {
            Outcome outcome = tier.run(program, Limits.defaults());
            assertEquals("0", outcome.stack(), outcome::reason);
            assertTrue(outcome.output().equals("'" + term));
        }
    }

    static Stream<String> largeFunctions() {
        return Stream.of(
                "{ 7 } /f " + ("{ " + "[ ".repeat(190) + "f! " + "] 0 @ ".repeat(190) + "} /f ").repeat(15) + "f!",
                "{ 7 } /f " + ("{ " + "[ ".repeat(150) + "f! " + "] ".repeat(150) + "} /f ").repeat(45) + "f! drop! 7",
                "{ ".repeat(195) + "7 " + "} ! 0 + ".repeat(195),
                "{ 7 } /f " + "{ f! drop! f! } /f ".repeat(12) + "f!",
                "{ 7 } /f " + "{ f! } /f ".repeat(2000) + "[ f ] 0 @ !",
                IntStream.range(0, 1500).mapToObj(i -> "[ { } ] /v" + i + " ").collect(Collectors.joining()) + "7",
                "1 ".repeat(4000) + "+ ".repeat(3999) + "3993 -",
                "7 " + "dup! 0 < { 1 2 + + } { } ?! ".repeat(700),
                "7 " + "[ time drop! stack ] drop! 0 @ ".repeat(1000),
                "0 " + "1 + ".repeat(120_000) + "119993 -");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("largeFunctions")
    void theCompilerTakesLargeAndDeepFunctions(String body) {
        for (Tier tier : List.of(Tier.EVALUATED, Tier.SHARED_WIDE, Tier.OWN_WIDE, Tier.FILE_WIDE_THEN_OWN)) {
            Outcome outcome = tier.run("{ " + body + " } !", Limits.defaults());
            assertEquals("7", outcome.stack(), () -> tier + ": " + outcome.reason());
        }
    }

    @Test
    void aDeadlineAndACancellationEndALoop() {
        Limits endless = Limits.defaults().withFuel(Limits.UNLIMITED);
        for (Tier tier : Tier.FEW) {
            Limits brief = endless.withTimeout(Duration.ofMillis(20));
            assertEquals(ErrorCode.DEADLINE, tier.run("{ 0 } { } while!", brief).code());
            Outcome cancelled = tier.run(
                    "stop { 0 } { } while!",
                    endless,
                    froth -> froth.define("stop", 0, (stack, meter) -> froth.cancel()));
            assertEquals(ErrorCode.CANCELLED, cancelled.code());
        }
    }

    @Property(tries = 20, seed = "8")
    void theTreeStaysBalancedAndAgreesWithJavas(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int spread = random.nextInt(1, 1000);
        int slope = random.nextInt(-20, 20);
        List<Long> keys = LongStream.range(0, 1000)
                .mapToObj(i -> slope * i + random.nextInt(spread))
                .toList();
        Froth froth = new Froth().set("all", keys).eval(". all { dup! 2 * tree-set! } foldl! /t t tree-values! t");
        TreeSet<Long> sorted = new TreeSet<>(keys);
        assertTrue(heightOf(froth.pop()) <= 1.45 * Math.log(sorted.size() + 2) / Math.log(2));
        assertEquals(sorted.stream().map(key -> 2 * key).toList(), froth.pop());
    }

    private static int heightOf(Object tree) {
        return tree instanceof List<?> node ? 1 + Math.max(heightOf(node.get(2)), heightOf(node.get(3))) : 0;
    }
}
