package dev.bobbin.stress.fuzz;

import dev.bobbin.stress.harness.Checkout;
import dev.bobbin.stress.harness.ChildJvm;
import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.harness.Figures;
import dev.bobbin.stress.harness.Options;
import dev.bobbin.stress.harness.Scenario;
import dev.bobbin.stress.harness.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs one target under Jazzer: for a time, or with {@code --quick} for a fixed number of inputs. */
public final class Fuzz implements Scenario {
    static final int MOST_INPUT_BYTES = 8192;

    private static final long DEFAULT_SECONDS = 60;
    private static final int QUICK_INPUTS = 500;

    /** What Jazzer and the targets need of the JDK. Jazzer starts by reading every class that it can see. */
    private static final String MODULES =
            "java.instrument,java.logging,java.net.http,java.scripting,jdk.attach,jdk.management,jdk.unsupported";

    private static final int HANG_SECONDS = 60;
    private static final Duration START_UP = Duration.ofMinutes(5);
    private static final Pattern SUMMARY = Pattern.compile("#(\\d+)\\s+DONE\\s+cov: (\\d+)");
    private static final Pattern SAVED_INPUT = Pattern.compile("Test unit written to (.+)");

    private final FuzzTarget target;

    /** The scenario of a target. */
    public Fuzz(FuzzTarget target) {
        this.target = target;
    }

    @Override
    public String name() {
        return "fuzz/" + target.name();
    }

    @Override
    public List<String> jvmFlags() {
        return List.of("-Xmx512m");
    }

    @Override
    public Duration patience(Options options) {
        return START_UP.multipliedBy(2).plusSeconds(seconds(options));
    }

    private static boolean isCounted(Options options) {
        return options.quick() && options.seconds() == null;
    }

    private static long seconds(Options options) {
        return Objects.requireNonNullElse(options.seconds(), DEFAULT_SECONDS);
    }

    @Override
    public void run(Trial trial) throws Exception {
        String saved = trial.replayedCase();
        if (saved != null) {
            Failure.require(Files.isRegularFile(Path.of(saved)), "--case takes a file here, and there is no " + saved);
            trial.report(saved, target.accepts(Files.readAllBytes(Path.of(saved))) ? "accepted" : "refused");
            return;
        }
        List<String> flags = new ArrayList<>(jvmFlags());
        // Instrumented, the dispatch loop is too long for HotSpot to compile unasked.
        flags.addAll(List.of("-XX:-DontCompileHugeMethods", "-XX:-OmitStackTraceInFastThrow"));
        if (isCounted(trial.options())) {
            // Such a run is mostly the instrumenting of classes, and is over before better code would pay.
            flags.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "--limit-modules=" + MODULES));
        }
        ChildJvm.Ending ending = ChildJvm.run(
                flags,
                "com.code_intelligence.jazzer.Jazzer",
                jazzerArguments(trial),
                trial.scratch().resolve("jazzer.log"),
                START_UP.plusSeconds(seconds(trial.options())));
        Matcher summary = SUMMARY.matcher(ending.output());
        if (!ending.succeeded() || !summary.find()) {
            Matcher input = SAVED_INPUT.matcher(ending.output());
            if (input.find()) {
                trial.blame(input.group(1));
            }
            int finding = ending.output().indexOf("== Java Exception");
            throw new Failure(
                    finding < 0
                            ? "Jazzer " + ending.describe()
                            : ending.output().substring(finding));
        }
        trial.report(
                Figures.count(Long.parseLong(summary.group(1))) + " inputs",
                Figures.count(Long.parseLong(summary.group(2))) + " edges covered");
    }

    private List<String> jazzerArguments(Trial trial) throws IOException {
        Path corpus = Files.createDirectory(trial.scratch().resolve("corpus"));
        List<byte[]> seeds = target.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
        Options options = trial.options();
        return List.of(
                "--target_class=" + JazzerEntry.class.getName(),
                "--target_args=" + target.getClass().getName(),
                "--instrumentation_includes=dev.bobbin.**",
                "--instrumentation_excludes=dev.bobbin.stress.**",
                "--custom_hook_includes=dev.bobbin.**",
                "--reproducer_path=" + trial.scratch(),
                "-artifact_prefix=" + Checkout.findings().resolve(target.name() + "-"),
                // To libFuzzer, a seed of 0 means any.
                "-seed=" + trial.random(0).nextInt(1, Integer.MAX_VALUE),
                "-max_len=" + MOST_INPUT_BYTES,
                "-timeout=" + HANG_SECONDS,
                "-reload=0",
                isCounted(options) ? "-runs=" + QUICK_INPUTS : "-max_total_time=" + seconds(options),
                corpus.toString());
    }
}
