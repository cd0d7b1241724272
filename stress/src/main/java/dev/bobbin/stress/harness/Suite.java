package dev.bobbin.stress.harness;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Carries out {@code bobbin stress}: starts a JVM for each scenario, or is that JVM. */
public final class Suite {
    private static final String JOURNAL_PROPERTY = "bobbin.stress.journal";

    private final Class<?> mainClass;
    private final List<Scenario> scenarios;
    private final PrintStream out;
    private final PrintStream err;

    /** {@code mainClass} must make a suite of the same scenarios, since each child JVM starts there. */
    public Suite(Class<?> mainClass, List<Scenario> scenarios, PrintStream out, PrintStream err) {
        this.mainClass = mainClass;
        this.scenarios = List.copyOf(scenarios);
        this.out = out;
        this.err = err;
    }

    /** Gives the exit code: 0, 1 if a scenario failed, or 2 if the arguments make no sense. */
    public int run(String... arguments) {
        if (List.of(arguments).contains("-h") || List.of(arguments).contains("--help")) {
            out.print(Options.USAGE);
            return 0;
        }
        Options options;
        List<Scenario> chosen;
        try {
            options = Options.parse(arguments);
            chosen = choose(options);
        } catch (IllegalArgumentException e) {
            err.print("bobbin stress: " + e.getMessage() + "\n" + Options.USAGE);
            return 2;
        }
        try {
            String journal = System.getProperty(JOURNAL_PROPERTY);
            return journal == null ? supervise(chosen, options) : work(chosen.get(0), options, Path.of(journal));
        } catch (IOException | InterruptedException e) {
            err.println("bobbin stress: " + e);
            return 1;
        }
    }

    private List<Scenario> choose(Options options) {
        List<Scenario> chosen = scenarios.stream().filter(options::selects).toList();
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException("no scenario '" + options.name() + "'; there are "
                    + scenarios.stream().map(Scenario::name).collect(Collectors.joining(", ")));
        }
        if (options.onlyCase() != null && chosen.size() > 1) {
            throw new IllegalArgumentException("--case needs the full NAME of one scenario");
        }
        return chosen;
    }

    private int supervise(List<Scenario> chosen, Options options) throws IOException, InterruptedException {
        out.println("Seed " + options.seed() + (options.quick() ? ", quick" : "") + ", Java " + Runtime.version());
        Report report = new Report(options);
        for (Scenario scenario : chosen) {
            err.println("running " + scenario.name());
            try (Scratch scratch = new Scratch()) {
                runChild(scenario, options, scratch.folder(), report);
            }
        }
        out.print(report.text());
        return report.passed() ? 0 : 1;
    }

    private void runChild(Scenario scenario, Options options, Path folder, Report report)
            throws IOException, InterruptedException {
        Journal journal = new Journal(folder);
        List<String> flags = new ArrayList<>(scenario.jvmFlags());
        flags.add("-D" + JOURNAL_PROPERTY + "=" + folder);
        long start = System.nanoTime();
        ChildJvm.Ending ending = ChildJvm.run(
                flags,
                mainClass.getName(),
                options.wordsFor(scenario, options.onlyCase()),
                folder.resolve("output.log"),
                scenario.patience(options));
        String failure = journal.failure();
        if (failure == null && !(ending.succeeded() && journal.isFinished())) {
            failure = "its JVM " + ending.describe();
        }
        report.add(scenario, journal.rows(), System.nanoTime() - start, failure == null);
        if (failure != null) {
            report.explain(scenario, failure, journal.currentCase());
        }
    }

    private static int work(Scenario scenario, Options options, Path folder) throws IOException {
        Journal journal = new Journal(folder);
        try {
            Trial trial = new Trial(options, journal, folder);
            scenario.run(trial);
            trial.finish();
            return 0;
        } catch (Throwable thrown) {
            journal.fail(Failure.describe(thrown));
            return 1;
        }
    }
}
