package dev.bobbin.jmh.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Rows of text in aligned columns. */
final class Table {
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Boolean> alignedRight;

    /** A heading that starts with {@code >} aligns its column to the right. */
    Table(String... headings) {
        alignedRight =
                Stream.of(headings).map(heading -> heading.startsWith(">")).toList();
        rows.add(Stream.of(headings).map(heading -> heading.replace(">", "")).toList());
    }

    void add(String... cells) {
        rows.add(List.of(cells));
    }

    String text() {
        int[] widths = new int[alignedRight.size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.add(alignedRight.get(column) ? padding + cell : cell + padding);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
