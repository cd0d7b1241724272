package dev.bobbin.stress.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The table of results, and what failed with the commands that replay it. */
final class Report {
    private final Options options;
    private final List<List<String>> rows = new ArrayList<>();
    private final StringBuilder failures = new StringBuilder();

    Report(Options options) {
        this.options = options;
        rows.add(List.of("Scenario", "Result", "Check", "Figures"));
    }

    void add(Scenario scenario, List<Journal.Row> checks, long nanos, boolean passed) {
        String result = (passed ? "ok" : "FAILED") + String.format(Locale.ROOT, ", %.1f s", nanos / 1e9);
        String name = scenario.name();
        for (Journal.Row row : checks.isEmpty() ? List.of(new Journal.Row("", "")) : checks) {
            rows.add(List.of(name, result, row.check(), row.figures()));
            name = "";
            result = "";
        }
    }

    void explain(Scenario scenario, String failure, @Nullable String failedCase) {
        failures.append("\n" + scenario.name() + " failed: " + failure.stripTrailing() + "\n");
        failures.append("Replay: " + command(scenario, options.onlyCase()));
        if (failedCase != null && options.onlyCase() == null) {
            failures.append("That case alone: " + command(scenario, failedCase));
        }
    }

    private String command(Scenario scenario, @Nullable String oneCase) {
        return options.wordsFor(scenario, oneCase).stream()
                .map(word -> word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "./bobbin stress ", "\n"));
    }

    boolean passed() {
        return failures.isEmpty();
    }

    String text() {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            String line = IntStream.range(0, widths.length)
                    .mapToObj(
                            i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                    .collect(Collectors.joining("  "));
            text.append(line.stripTrailing()).append('\n');
        }
        return text.append(failures).toString();
    }
}
