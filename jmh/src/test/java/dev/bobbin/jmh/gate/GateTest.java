package dev.bobbin.jmh.gate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** The gate's judgement, on costs that are given and not timed. */
class GateTest {
    private enum Job implements Task {
        SHORT,
        LONG;

        @Override
        public Object expected() {
            return 7.0;
        }
    }

    private record CountedJob(String name, Object expected, List<Count> counts) implements Task {}

    private record Constant<T extends Task>(String name, double result) implements Engine<T> {
        @Override
        public Work prepare(T task) {
            return () -> result;
        }
    }

    private record Broken(String name) implements Engine<Job> {
        @Override
        public Work prepare(Job task) {
            throw new IllegalStateException("cannot start");
        }
    }

    private static final Peer<Job> RIVAL = Peer.of("Rival", new Constant<>("rival", 7));

    private final Map<String, Cost> costs = new HashMap<>();
    private final List<String> measured = new ArrayList<>();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private final Stopwatch stopwatch = new Stopwatch() {
        @Override
        public <T extends Task> Cost measure(Contest<T> contest, T task, Engine<T> engine, Setting setting) {
            String key = setting.prefix() + engine.name() + " " + task.id();
            Cost cost = costs.getOrDefault(key, new Cost(100, 0, 1_000_000));
            boolean isRepeat = measured.contains(key);
            measured.add(key);
            return isRepeat ? costs.getOrDefault(key + " again", cost) : cost;
        }

        @Override
        public String json() {
            return measured.toString();
        }
    };

    @TempDir
    Path folder;

    private static Contest<Job> against(Peer<Job> peer) {
        return new Contest<>(GateTest.class, "run", List.of(Job.values()), new Constant<>("ours", 7), List.of(peer));
    }

    private int run(String commandLine, Contest<?>... contests) {
        Gate gate = new Gate(
                List.of(contests),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8));
        List<String> words = new ArrayList<>(List.of("--out", folder.toString()));
        words.addAll(commandLine.isEmpty() ? List.of() : List.of(commandLine.split(" ")));
        return gate.run(arguments -> stopwatch, words.toArray(String[]::new));
    }

    private void rivalTakes(double shortNanos, double longNanos) {
        costs.put("rival short", new Cost(shortNanos, 400, 1_000_000));
        costs.put("rival long", new Cost(longNanos, 400, 1_000_000));
    }

    private static void assertShows(String expected, ByteArrayOutputStream stream) {
        String text = stream.toString(StandardCharsets.UTF_8);
        assertTrue(text.replaceAll(" +", " ").contains(expected), text);
    }

    @Test
    void endsWithTheTable() {
        rivalTakes(200, 3200);
        assertEquals(0, run("Gate --check", against(RIVAL.withFloor(2).withMeanFloor(5))));
        String text = out.toString(StandardCharsets.UTF_8);
        assertEquals("""
                Benchmark                  Bobbin  B/op  Peer     Time  B/op  Ratio  Floor
                GateTest.short             100 ns     0  Rival  200 ns   400     2x     2x  ok
                GateTest.long              100 ns     0  Rival  3.2 us   400    32x     2x  ok
                GateTest (geometric mean)                Rival                   8x     5x  ok
                """, text.substring(text.lastIndexOf("Benchmark")));
    }

    @ParameterizedTest(name = "{0} and {1} ns, floors {2} and {3}, ''{4}'': exit {5}")
    @CsvSource(delimiter = '|', textBlock = """
            500 |  500 | 5   | 1   | --check         | 0
            499 | 9000 | 5   | 1   | --check         | 1
            499 | 9000 | 5   | 1   | ''              | 0
            499 | 9000 | 5   | 1   | --quick --check | 0
            499 | 9000 | 5   | 1   | long --check    | 0
            499 | 9000 | 5   | 1   | --check sh.rt   | 1
            100 | 2600 | 1   | 5   | --check         | 0
            100 | 2400 | 1   | 5   | --check         | 1
            100 | 2400 | 1   | 5   | short --check   | 0
            500 |  500 | 1   | 5   | --check         | 0
             51 |   51 | 0.1 | 0.5 | --check         | 0
             49 |   49 | 0.1 | 0.5 | --check         | 1
            """)
    void judgesFloors(double shortNanos, double longNanos, double each, double mean, String commandLine, int exit) {
        rivalTakes(shortNanos, longNanos);
        assertEquals(exit, run(commandLine, against(RIVAL.withFloor(each).withMeanFloor(mean))));
    }

    @ParameterizedTest(name = "then {0} ns beside {1}: exit {2}")
    @CsvSource({"100, 500, 0", "101, 500, 1", "100, 499, 1", "200, 9000, 1"})
    void aMissIsTimedOnceMoreOnBothSidesAndTheFastestCount(double ours, double theirs, int exit) {
        rivalTakes(500, 500);
        costs.put("ours long", new Cost(200, 0, 1_000_000));
        costs.put("ours long again", new Cost(ours, 0, 1_000_000));
        costs.put("rival long again", new Cost(theirs, 0, 1_000_000));
        assertEquals(exit, run("Gate --check", against(RIVAL.withFloor(5))));
        assertEquals(
                List.of("ours short", "rival short", "ours long", "rival long", "ours long", "rival long"), measured);
    }

    @Test
    void namesAMissEvenWithoutCheck() {
        rivalTakes(499.9, 900);
        run("", against(RIVAL.withFloor(5)));
        assertShows("4.99x 5x MISSED", out);
        assertShows("Failed:\n GateTest.short, speed beside Rival: 4.99x (floor: 5x)\n", out);
    }

    @ParameterizedTest(name = "''{0}'': exit {1}")
    @CsvSource({"--check, 1", "--check Mixed, 1", "--check Mixed.*long, 1", "--check Mixed.*short, 0", "--check long, 0"
    })
    void aFloorMustHoldInAMixedJvmToo(String commandLine, int exit) {
        rivalTakes(500, 500);
        costs.put("Mixed.ours long", new Cost(101, 0, 1_000_000));
        assertEquals(exit, run(commandLine, against(RIVAL.withFloor(5))));
        assertEquals(exit == 1, out.toString(StandardCharsets.UTF_8).contains("Mixed.GateTest.long, speed beside"));
    }

    @Test
    void writesTheResultsAndAChartOfTheMeans() throws Exception {
        rivalTakes(200, 3200);
        costs.put("Mixed.ours long", new Cost(400, 0, 1_000_000));
        Peer<Job> rival = Peer.<Job>of("<Fast> & Co", new Constant<>("rival", 7));
        run("", against(rival.withFloor(1)));
        assertEquals(measured.toString(), Files.readString(folder.resolve("results.json")));
        Element chart = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("ratios.svg").toFile())
                .getDocumentElement();
        assertTrue(chart.getTextContent().matches("(?s).*GateTest\\s+<Fast> & Co\\s+8x\\s*"), chart.getTextContent());
        // On a logarithmic scale the mixed JVM's 4 lies two thirds of the way from 1 to 8.
        Element bar = (Element) chart.getElementsByTagName("rect").item(1);
        Element ring = (Element) chart.getElementsByTagName("circle").item(0);
        double reach = Double.parseDouble(ring.getAttribute("cx")) - Double.parseDouble(bar.getAttribute("x"));
        assertEquals(2.0 / 3, reach / Double.parseDouble(bar.getAttribute("width")), 0.001);
    }

    @Test
    void aTaskMayHaveItsOwnFloor() {
        rivalTakes(100, 150);
        assertEquals(0, run("--check", against(RIVAL.withFloor(1.5).withFloor(Job.SHORT, 1))));
        assertEquals(1, run("--check", against(RIVAL.withFloor(1).withFloor(Job.SHORT, 1.5))));
    }

    @Test
    void aPeerMayTakePartInSomeTasks() {
        rivalTakes(1, 300);
        assertEquals(
                0,
                run(
                        "--check",
                        against(RIVAL.onlyOn(Set.of(Job.LONG)).withFloor(2).withMeanFloor(2))));
        assertEquals(List.of("ours short", "ours long", "Mixed.ours long", "rival long"), measured);
    }

    @Test
    void aPeerThatIsNotInstalledIsShownAndNotRun() {
        assertEquals(
                0,
                run(
                        "--check",
                        against(Peer.of("Gone", new Broken("gone"))
                                .withMeanFloor(5)
                                .asProcess(false))));
        assertShows("GateTest (geometric mean) Gone - 5x not installed", out);
        assertEquals(List.of("ours short", "Mixed.ours short", "ours long", "Mixed.ours long"), measured);
    }

    @Test
    void aQuickCheckDoesNotTimePeers() {
        run("--quick --check", against(RIVAL.withFloor(1)));
        assertEquals(List.of("ours short", "ours long"), measured);
        run("--quick", against(RIVAL));
        assertTrue(measured.contains("rival long"));
    }

    @ParameterizedTest
    @CsvSource({"7, 7, 0, none of 2", "8, 7, 1, Bobbin", "7, 8, 1, Rival", "8, 8, 1, 'Bobbin, Rival'"})
    void everyResultMustBeTheKnownOne(double ours, double theirs, int exit, String found) {
        List<Peer<Job>> peers = List.of(Peer.of("Rival", new Constant<>("rival", theirs)));
        Contest<Job> contest = new Contest<>(GateTest.class, "m", List.of(Job.LONG), new Constant<>("o", ours), peers);
        assertEquals(exit, run("--quick --check", contest));
        assertShows("GateTest.m.long wrong results " + found + " none", out);
    }

    @Test
    void aPeerWithoutAnswersIsOnlyTimed() {
        assertEquals(
                0,
                run(
                        "--check",
                        against(Peer.<Job>of("Limit", new Constant<>("limit", 0))
                                .withoutAnswers())));
        assertTrue(measured.contains("limit long"));
    }

    @ParameterizedTest(name = "{0} B in each of {1} operations: exit {2}")
    @CsvSource({"0.0001, 5000000, 0", "6000, 1, 0", "16, 5000000, 1", "0.16, 5000000, 1", "80000000, 1, 1"})
    void tellsAllocationFromTheHarness(double bytes, long operations, int exit) {
        costs.put("ours long", new Cost(100, bytes, operations));
        assertEquals(exit, run("--quick --check", against(RIVAL)));
    }

    @ParameterizedTest
    @CsvSource({"100, ok", "101, FAILED"})
    void allocationMayBeAShareOfAPeers(int bytes, String verdict) {
        rivalTakes(100, 100);
        costs.put("ours long", new Cost(100, bytes, 1_000_000));
        run("--quick --check", against(RIVAL.withAllocationShare(0.25)));
        assertShows("GateTest.long B/op beside Rival " + bytes + " 100 " + verdict, out);
    }

    @ParameterizedTest
    @CsvSource({"1000, 0", "1001, 1"})
    void aCountMayReachItsCeiling(long found, int exit) {
        List<CountedJob> jobs = List.of(new CountedJob("JOB", 7.0, List.of(new Count("dispatches", found, 1000))));
        Contest<CountedJob> contest = new Contest<>(GateTest.class, "run", jobs, new Constant<>("o", 7), List.of());
        assertEquals(exit, run("--quick --check", contest));
    }

    @Test
    void aCrashFailsTheRunAndSparesTheOtherContests() {
        assertEquals(1, run("", against(Peer.of("Broken", new Broken("broken"))), against(RIVAL)));
        assertShows("GateTest did not finish: cannot start", out);
        assertShows("GateTest (geometric mean) Rival 1x", out);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            medium         | no benchmark matches 'medium'
            medium --check | GateTest.short
            --fast         | unknown option '--fast'
            --out          | --out needs a FOLDER
            short long     | give one REGEX
            (short         | is no regular expression
            """)
    void refusesBadUsage(String commandLine, String message) {
        assertEquals(2, run(commandLine, against(RIVAL)));
        assertShows(message, err);
        assertEquals(List.of(), measured);
    }

    @Test
    void helpListsTheBenchmarks() {
        assertEquals(0, run("--help", against(RIVAL)));
        assertShows("Benchmarks:\n GateTest.short\n GateTest.long", out);
        assertEquals(List.of(), measured);
    }
}
