package dev.bobbin.template.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * What came of a case.
 *
 * @param output the text, or null if there was no template to render
 * @param count what {@code write} returned
 * @param thrown what reached the caller, or null
 */
public record Outcome(String output, int count, List<Report> reports, Throwable thrown) {
    private static final Set<String> SYNTAX = Set.of("SYNTAX_ERROR", "LEXER_ERROR");

    private static final String LIST_CLASS =
            "(?<![\\w.$])[\\w.$]+\\b(ArrayList|ObjectList|ValueList|EmptyList|ListN|LinkedList|SubList|Slice)";

    /** One call of the listener, by the name of its method. */
    public record Report(String channel, String kind, String text) {
        @Override
        public String toString() {
            return channel + " " + kind + (channel.equals("run") ? " " + steady(text) : "");
        }
    }

    /**
     * {@code text} without what differs between runs: the numbers of subtemplates, the classes of lists, and Java's
     * stack traces.
     */
    public static String steady(String text) {
        return ChangedImports.renamed(text)
                .replaceAll("_sub\\d+", "_subN")
                .replaceAll(LIST_CLASS, "List")
                .replaceAll("(?s)\\RCaused by: .*", " CAUSE");
    }

    public List<String> kinds() {
        return reports.stream().map(Report::kind).toList();
    }

    public boolean hasSyntaxError() {
        return kinds().stream().anyMatch(SYNTAX::contains);
    }

    /** Whether a Java exception cut the work short, other than the one that follows a syntax error. */
    public boolean aborted() {
        return kinds().contains("INTERNAL_ERROR")
                || thrown != null && !thrown.getClass().getSimpleName().equals("STException");
    }

    /** Fails unless {@code ours} agrees with this outcome of ST4's. */
    public void check(Outcome ours, String where) {
        Supplier<String> both = () -> where + "\nST4:    " + this + "\nBobbin: " + ours + "\n";
        if (hasSyntaxError()) {
            assertEquals(kinds().get(0), ours.kinds().stream().findFirst().orElse("no error"), both);
            if (output != null) {
                assertEquals(output, ours.output, both);
            }
        } else {
            assertEquals(output, ours.output, both);
            assertEquals(reports.toString(), ours.reports.toString(), both);
            assertEquals(count, ours.count, both);
            assertEquals(ChangedImports.renamed(String.valueOf(thrown)), String.valueOf(ours.thrown), both);
        }
    }

    /** Fails unless {@code saved}, from a group that was compiled earlier, agrees with this outcome of ST4's. */
    public void checkRun(Outcome saved, String where) {
        new Outcome(
                        output,
                        count,
                        reports.stream().filter(r -> r.channel.equals("run")).toList(),
                        thrown)
                .check(saved, where);
    }

    @Override
    public String toString() {
        List<String> texts = reports.stream()
                .map(r -> r.kind + " " + steady(r.text).lines().limit(2).collect(Collectors.joining(" ")))
                .limit(12)
                .toList();
        return ((output == null ? "no output" : "«" + output + "»") + " " + texts + (thrown == null ? "" : thrown))
                .replace('\n', '⏎')
                .replace('\r', '␍');
    }
}
