package dev.bobbin.jmh.gate;

import dev.bobbin.vm.AtomicFile;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** The {@code bench} command: runs the contests that the command line selects, and reports on them. */
public final class Gate {
    private static final int PASSED = 0;
    private static final int FAILED = 1;
    private static final int USAGE = 2;

    private final List<Contest<?>> contests;
    private final PrintStream out;
    private final PrintStream err;

    /** A gate that writes its report to {@code out}, and progress and errors to {@code err}. */
    public Gate(List<Contest<?>> contests, PrintStream out, PrintStream err) {
        this.contests = List.copyOf(contests);
        this.out = out;
        this.err = err;
    }

    /** Runs the command and gives its exit code. */
    public int run(String... words) {
        return run(JmhStopwatch::new, words);
    }

    int run(Function<Arguments, Stopwatch> stopwatches, String... words) {
        Arguments arguments;
        try {
            arguments = Arguments.parse(words);
        } catch (IllegalArgumentException e) {
            return refuse(e.getMessage() + "; see --help");
        }
        StringBuilder listing = new StringBuilder();
        boolean selectsAny = false;
        for (Setting setting : Setting.values()) {
            for (Contest<?> contest : contests) {
                for (String name : contest.rowNames(setting)) {
                    listing.append("\n  ").append(name);
                    selectsAny |= arguments.selects(setting, name);
                }
            }
        }
        if (arguments.help()) {
            out.println(Arguments.USAGE + "\nBenchmarks:" + listing);
            return PASSED;
        }
        if (!selectsAny) {
            return refuse("no benchmark matches '" + arguments.pattern() + "'; there are:" + listing);
        }
        try {
            Files.createDirectories(arguments.folder());
        } catch (IOException e) {
            return refuse("cannot make the folder " + arguments.folder());
        }
        return judge(arguments, stopwatches.apply(arguments));
    }

    private int refuse(String reason) {
        err.println("bench: " + reason);
        return USAGE;
    }

    private int judge(Arguments arguments, Stopwatch stopwatch) {
        Report report = new Report(arguments.quick());
        boolean finished = true;
        for (Contest<?> contest : contests) {
            try {
                new Judge<>(contest, arguments, stopwatch, report, err).run();
            } catch (RuntimeException e) {
                // The other contests have taken minutes, or will, so their figures are still reported.
                report.fail(contest.name() + " did not finish: " + e.getMessage());
                finished = false;
            }
        }
        finished &= write(arguments.folder().resolve("results.json"), stopwatch.json());
        finished &= write(arguments.folder().resolve("ratios.svg"), report.svg());
        out.print(report.text());
        return finished && (report.passed() || !arguments.check()) ? PASSED : FAILED;
    }

    private boolean write(Path file, String text) {
        try {
            AtomicFile.write(file, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
            err.println("Wrote " + file);
            return true;
        } catch (IOException e) {
            err.println("bench: cannot write " + file + ": " + e.getMessage());
            return false;
        }
    }
}
