package dev.bobbin.vm.watch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts by function, by instruction and by pair of instructions that ran one after the other. */
final class Profile {
    /** A script can make new functions for ever. Those past this many share a row. */
    static final int MOST_ROUTINES = 50_000;

    private static final Routine OTHERS = new Routine("(others)", "", 0, 0);

    private final boolean isOfDispatches;
    private final Map<Routine, Calls> routines = new HashMap<>();
    private final Map<String, Kind> kinds = new HashMap<>();
    private @Nullable Kind last;
    private long total;

    private static final class Calls {
        long instructions;
        long calls;
    }

    /** One mnemonic, with how often each other came next. */
    private static final class Kind {
        final Map<String, long[]> followers = new HashMap<>();
        long count;
    }

    private record Row(long count, String rest) {}

    Profile(boolean isOfDispatches) {
        this.isOfDispatches = isOfDispatches;
    }

    void countCall(Routine routine) {
        callsOf(routine).calls++;
    }

    void count(Routine routine, String mnemonic) {
        total++;
        callsOf(routine).instructions++;
        if (last != null) {
            last.followers.computeIfAbsent(mnemonic, absent -> new long[1])[0]++;
        }
        last = kinds.computeIfAbsent(mnemonic, absent -> new Kind());
        last.count++;
    }

    private Calls callsOf(Routine routine) {
        Calls known = routines.get(routine);
        return known != null
                ? known
                : routines.computeIfAbsent(routines.size() < MOST_ROUTINES ? routine : OTHERS, absent -> new Calls());
    }

    String report(int mostRows) {
        if (total == 0) {
            return "";
        }
        List<Row> functions = new ArrayList<>();
        routines.forEach((routine, counts) -> functions.add(new Row(
                counts.instructions,
                format("%,11d  %s  %s", counts.calls, routine.shownName(), routine.place())
                        .stripTrailing())));
        List<Row> singles = new ArrayList<>();
        List<Row> pairs = new ArrayList<>();
        kinds.forEach((name, kind) -> {
            singles.add(new Row(kind.count, name));
            kind.followers.forEach((next, count) -> pairs.add(new Row(count[0], name + ", " + next)));
        });
        String unit = isOfDispatches ? "dispatches" : "instructions";
        return format("Profile: %,d %s\n", total, total > 1 ? unit : isOfDispatches ? "dispatch" : "instruction")
                + table(format("%11s  function", "calls"), functions, mostRows)
                + table(isOfDispatches ? "dispatch" : "instruction", singles, mostRows)
                + table("pair", pairs, mostRows);
    }

    private String table(String heading, List<Row> rows, int mostRows) {
        if (rows.isEmpty()) {
            return "";
        }
        rows.sort(Comparator.comparingLong(Row::count).reversed().thenComparing(Row::rest));
        StringBuilder text = new StringBuilder(format("\n%13s  %6s  %s\n", "count", "share", heading));
        for (Row row : rows.subList(0, Math.min(mostRows, rows.size()))) {
            text.append(format("%,13d  %5.1f%%  %s\n", row.count(), 100.0 * row.count() / total, row.rest()));
        }
        if (rows.size() > mostRows) {
            text.append(format("%21s  and %,d more\n", "", rows.size() - mostRows));
        }
        return text.toString();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }
}
