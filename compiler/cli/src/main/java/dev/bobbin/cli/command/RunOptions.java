package dev.bobbin.cli.command;

import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.kind.Bindings;
import dev.bobbin.cli.kind.Run;
import dev.bobbin.vm.Limits;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options of every command that runs code. */
final class RunOptions {
    private static final int DEFAULT_ROWS = 15;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Gives an input its value. Repeatable.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--fuel",
            paramLabel = "N",
            description = "The most instructions to run, or unlimited. Default: ten billion.")
    private @Nullable String fuel;

    @Option(
            names = "--max-memory",
            paramLabel = "SIZE",
            description = "The most bytes to hold, or unlimited. Default: 256m, up to a quarter of the Java heap.")
    private @Nullable String memory;

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            description = "The longest to run, as in 500ms, 2s or 5m. Default: unlimited.")
    private @Nullable String timeout;

    @Option(
            names = "--max-depth",
            paramLabel = "N",
            description = "The most calls open at once, or unlimited. Default: 200000, or 10000 for templates.")
    private @Nullable String depth;

    @Option(
            names = "--max-output",
            paramLabel = "SIZE",
            description = "The most characters to write, as in 10k, or unlimited. Default: 256m.")
    private @Nullable String output;

    @Option(names = "--sandbox", description = "Gives the program no files, network, environment or exit.")
    private boolean sandbox;

    @Option(names = "--trace", description = "Shows each instruction, its stack and its source on standard error.")
    private boolean traces;

    @Option(names = "--profile", description = "Ends with the hottest functions, instructions and pairs of them.")
    private boolean profiles;

    @Option(names = "--profile-linked", description = "The same for what is dispatched once instructions are fused.")
    private boolean profilesLinked;

    @Option(
            names = "--profile-rows",
            paramLabel = "N",
            description = "The most rows in each table of a profile, or unlimited. Default: 15.")
    private @Nullable String rows;

    /** For a command whose programs run on other threads, which a watch does not see. */
    static void removeWatching(CommandLine parser) {
        for (String name : List.of("--trace", "--profile", "--profile-linked", "--profile-rows")) {
            parser.getCommandSpec().remove(parser.getCommandSpec().findOption(name));
        }
    }

    Run toRun(List<String> arguments, Charset charset, Environment environment) {
        return toRun(Limits.defaults(), arguments, charset, environment);
    }

    Run toRun(Limits defaults, List<String> arguments, Charset charset, Environment environment) {
        if (rows != null && !profiles && !profilesLinked) {
            throw Failure.usage("--profile-rows goes with --profile or --profile-linked");
        } else if (traces || profiles || profilesLinked) {
            long mostRows = rows == null ? DEFAULT_ROWS : Quantity.COUNT.parse("--profile-rows", rows);
            Watching.start(traces, profiles, profilesLinked, mostRows, environment);
        }
        return new Run(limits(defaults), sandbox, new Bindings(named(), arguments), charset, environment);
    }

    private Limits limits(Limits defaults) {
        Limits limits = defaults;
        if (fuel != null) {
            limits = limits.withFuel(Quantity.COUNT.parse("--fuel", fuel));
        }
        if (memory != null) {
            limits = limits.withMemory(Quantity.SIZE.parse("--max-memory", memory));
        }
        if (output != null) {
            limits = limits.withOutput(Quantity.SIZE.parse("--max-output", output));
        }
        if (timeout != null) {
            long nanos = Quantity.NANOSECONDS.parse("--timeout", timeout);
            limits = limits.withTimeout(nanos == Limits.UNLIMITED ? null : Duration.ofNanos(nanos));
        }
        if (depth != null) {
            long calls = Quantity.COUNT.parse("--max-depth", depth);
            if (calls == 0) {
                throw Failure.usage("--max-depth is at least 1, since the program itself is a call");
            }
            limits = limits.withCallDepth((int) Math.min(calls, Integer.MAX_VALUE));
        }
        return limits;
    }

    private Map<String, String> named() {
        Map<String, String> named = new LinkedHashMap<>();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            String name = setting.substring(0, Math.max(equals, 0)).strip();
            if (name.isEmpty()) {
                throw Failure.usage("--set takes NAME=VALUE, not '" + setting + "'");
            }
            named.put(name, setting.substring(equals + 1));
        }
        return named;
    }
}
