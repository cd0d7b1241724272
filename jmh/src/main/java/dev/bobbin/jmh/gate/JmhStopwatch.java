package dev.bobbin.jmh.gate;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures with JMH and its gc profiler: for as long as a benchmark's annotations say, or briefly and in this JVM. */
final class JmhStopwatch implements Stopwatch {
    private static final TimeValue QUICK_ITERATION = TimeValue.milliseconds(50);
    private static final Duration PROBE = Duration.ofMillis(200);

    /** A program in C has nothing to compile, so this is all that it gets. */
    private static final Duration PROCESS_TIME = Duration.ofSeconds(3);

    private final boolean quick;
    private final boolean isAlwaysMixed;
    private final List<RunResult> results = new ArrayList<>();

    JmhStopwatch(Arguments arguments) {
        this.quick = arguments.quick();
        this.isAlwaysMixed = arguments.isAllInOneJvm();
        if (quick) {
            // The lock keeps two timing runs apart, but two builds on one machine must not fail each other.
            System.setProperty("jmh.ignoreLock", "true");
        }
    }

    @Override
    public <T extends Task> Cost measure(Contest<T> contest, T task, Engine<T> engine, Setting setting) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("^" + Pattern.quote(contest.benchmark().getName() + "." + contest.method()) + "$")
                .param("task", task.name())
                .param("engine", engine.name())
                .param("mixed", String.valueOf(isAlwaysMixed || setting == Setting.MIXED))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .addProfiler(GCProfiler.class)
                .syncIterations(false)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        if (quick) {
            // Times are not judged, so only a limit on allocation needs the code to settle.
            boolean settles = contest.limitsAllocation(task);
            options.forks(0)
                    .warmupIterations(settles ? 1 : 0)
                    .warmupTime(QUICK_ITERATION)
                    .measurementIterations(settles ? 3 : 1)
                    .measurementTime(QUICK_ITERATION);
        } else if (!methodOf(contest).isAnnotationPresent(Measurement.class)) {
            Schedule schedule = Schedule.of(timeFor(contest, engine), probe(task, engine));
            options.warmupIterations(1)
                    .warmupTime(TimeValue.milliseconds(schedule.warmUp().toMillis()))
                    .measurementIterations(schedule.iterations())
                    .measurementTime(TimeValue.milliseconds(Schedule.ITERATION.toMillis()));
        }
        try {
            RunResult result = new Runner(options.build()).runSingle();
            results.add(result);
            return Cost.of(result.getBenchmarkResults().stream()
                    .flatMap(fork -> fork.getIterationResults().stream())
                    .map(JmhStopwatch::costOf)
                    .toList());
        } catch (RunnerException e) {
            throw new IllegalStateException(contest.name(task) + " failed on " + engine.name() + ": " + reason(e), e);
        }
    }

    private static Method methodOf(Contest<?> contest) {
        return Stream.of(contest.benchmark().getMethods())
                .filter(method -> method.getName().equals(contest.method()))
                .findAny()
                .orElseThrow();
    }

    /** The time that a benchmark's annotations ask for. */
    private static <T extends Task> Duration timeFor(Contest<T> contest, Engine<T> engine) {
        if (contest.peers().stream()
                .anyMatch(peer -> peer.external() && peer.engine().equals(engine))) {
            return PROCESS_TIME;
        }
        Warmup own = methodOf(contest).getAnnotation(Warmup.class);
        Warmup warmUp = own != null ? own : requireNonNull(contest.benchmark().getAnnotation(Warmup.class));
        Measurement measured = requireNonNull(contest.benchmark().getAnnotation(Measurement.class));
        return Duration.of(
                        (long) warmUp.iterations() * warmUp.time(),
                        warmUp.timeUnit().toChronoUnit())
                .plus(
                        (long) measured.iterations() * measured.time(),
                        measured.timeUnit().toChronoUnit());
    }

    /** Roughly how long an operation takes. It stops at the first that fits an iteration. */
    private static <T extends Task> Duration probe(T task, Engine<T> engine) {
        try (Work work = engine.prepare(task)) {
            long first = System.nanoTime();
            long took;
            do {
                long start = System.nanoTime();
                work.run();
                took = System.nanoTime() - start;
            } while (took > Schedule.ITERATION.toNanos() && System.nanoTime() - first < PROBE.toNanos());
            return Duration.ofNanos(took);
        }
    }

    @Override
    public String json() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintStream out = new PrintStream(bytes, false, StandardCharsets.UTF_8)) {
            ResultFormatFactory.getInstance(ResultFormatType.JSON, out).writeOut(results);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static Cost costOf(IterationResult iteration) {
        Result<?> rate = iteration.getSecondaryResults().get("gc.alloc.rate");
        if (rate == null || Double.isNaN(rate.getScore())) {
            throw new IllegalStateException("this JVM does not report allocation");
        }
        // The profiler leaves this one out when nothing at all was allocated.
        Result<?> bytes = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
        return new Cost(
                iteration.getPrimaryResult().getScore(),
                bytes == null ? 0 : bytes.getScore(),
                iteration.getMetadata().getAllOps());
    }

    /** JMH hands back what a benchmark threw as a suppressed exception of a cause. */
    private static String reason(Throwable failure) {
        if (failure.getSuppressed().length > 0) {
            return reason(failure.getSuppressed()[0]);
        }
        return failure.getCause() != null ? reason(failure.getCause()) : failure.toString();
    }
}
