package dev.bobbin.stress.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the suite, child JVMs and all, on scenarios that end in every way. */
class SuiteTest {
    private record Sample(String name, Consumer<Long> atEachCase) implements Scenario {
        @Override
        public List<String> jvmFlags() {
            return List.of("-Xmx32m", "-XX:+UseSerialGC");
        }

        @Override
        public Duration patience(Options options) {
            return name.equals("hangs") ? Duration.ofMillis(1) : Scenario.super.patience(options);
        }

        @Override
        public void run(Trial trial) throws Exception {
            long count = trial.cases(5, (number, random) -> atEachCase.accept(number));
            trial.report(count + " cases", "first random " + trial.random(0).nextLong());
            trial.reportPeakMemory();
        }
    }

    private static final List<Scenario> SAMPLES = List.of(
            new Sample("fine/one", number -> {}),
            new Sample("fine/two", number -> {}),
            new Sample("wrong", number -> Failure.requireEqual(false, number == 3, "a sum")),
            new Sample("throws", number -> List.of(0, 1).get(number.intValue())),
            new Sample("dies", number -> haltAt(number, 134)),
            new Sample("quits", number -> haltAt(number, 0)),
            new Sample("hangs", number -> Stream.generate(() -> number).forEach(each -> LockSupport.park())));

    private static void haltAt(long number, int exitCode) {
        if (number == 2) {
            Runtime.getRuntime().halt(exitCode);
        }
    }

    public static void main(String[] arguments) {
        System.exit(new Suite(SuiteTest.class, SAMPLES, System.out, System.err).run(arguments));
    }

    /** The exit code, and all that was printed. */
    private static String run(String arguments) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
        int exitCode = new Suite(SuiteTest.class, SAMPLES, out, out).run(arguments.split(" "));
        return exitCode + "\n" + bytes.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fine                   | 0 | Seed 1, & fine/one  ok & fine/two  ok & 5 cases & heap
            wrong --seed=7 --quick | 1 | FAILED & a sum & Replay: ./bobbin stress wrong --seed 7 --quick & --case 3
            wrong --case 2         | 0 | 1 cases
            wrong --case 3         | 1 | Replay: ./bobbin stress wrong --seed 1 --case 3
            wrong --case x         | 1 | --case takes a number
            throws --size 5g       | 1 | IndexOutOfBounds & --size 5368709120 --case 2
            dies --time 2m         | 1 | exit code 134 & --time 120s --case 2
            quits                  | 1 | ended early, with exit code 0
            hangs                  | 1 | hung, and was killed
            --help                 | 0 | Usage:
            fin                    | 2 | no scenario 'fin' & fine/one
            fine wrong             | 2 | give one NAME
            fine --case 1          | 2 | the full NAME
            --fast                 | 2 | unknown option '--fast'
            --seed                 | 2 | --seed needs a value
            --seed x               | 2 | a seed is
            --size 0               | 2 | a size such as
            --size 99999999999g    | 2 | a size such as
            --time 1g              | 2 | a time such as
            """)
    void endsAsItShould(String arguments, int exitCode, String parts) {
        String text = run(arguments);
        assertTrue(text.startsWith(exitCode + "\n"), text);
        for (String part : parts.split(" & ")) {
            assertTrue(text.contains(part), text);
        }
    }

    @Test
    void theSeedDecidesTheRandomNumbers() {
        UnaryOperator<String> firstRandom =
                seed -> run("fine/one --seed " + seed).replaceAll("(?s).*random (\\S+).*", "$1");
        String first = firstRandom.apply("5");
        assertEquals(first, firstRandom.apply("5"));
        assertNotEquals(first, firstRandom.apply("6"));
    }
}
