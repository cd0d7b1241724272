package dev.bobbin.tcl.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words that an option or subcommand may be. A unique start of one is enough. */
public final class Choices {
    private final String what;
    private final List<String> words;

    /** Those that Tcl 8.6 has. */
    private final List<String> older;

    private record Chosen(Choices among, String word) {}

    /** Choices that errors call {@code what}, such as {@code option}, in their order and with spaces between. */
    public Choices(String what, String words) {
        this(what, List.of(words.split(" ", -1)));
    }

    /** Choices that errors call {@code what}. */
    public Choices(String what, List<String> words) {
        this(what, words, words);
    }

    private Choices(String what, List<String> words, List<String> older) {
        this.what = what;
        this.words = words;
        this.older = older;
    }

    /**
     * These choices, of which some are new in Tcl 9. Under 8.6's rules those can be chosen too, but they make no
     * abbreviation ambiguous, and errors leave them out.
     */
    public Choices addedIn9(String... additions) {
        List<String> rest = new ArrayList<>(words);
        rest.removeAll(List.of(additions));
        return new Choices(what, words, rest);
    }

    /** The words that an error lists. */
    public List<String> listed() {
        return Ambient.isTcl9() ? words : older;
    }

    /** The whole word that a value stands for. */
    public String match(Value given) {
        String word = find(given);
        if (word == null) {
            throw error(fitting(listed(), given.text()).size() > 1 ? "ambiguous " : "bad ", given);
        }
        return word;
    }

    /** The word that a value is, with no abbreviation. */
    public String matchExactly(Value given) {
        if (!words.contains(given.text())) {
            throw error("bad ", given);
        }
        return given.text();
    }

    /** The whole word that a value stands for, or null. */
    public @Nullable String find(Value given) {
        if (given.form instanceof Chosen chosen && chosen.among.equals(this)) {
            return chosen.word;
        }
        String text = given.text();
        int exact = words.indexOf(text);
        if (exact >= 0) {
            return given.remember(new Chosen(this, words.get(exact))).word;
        }
        List<String> fitting = fitting(listed(), text);
        fitting = fitting.isEmpty() ? fitting(words, text) : fitting;
        return fitting.size() != 1 || text.isEmpty() ? null : given.remember(new Chosen(this, fitting.get(0))).word;
    }

    private static List<String> fitting(List<String> among, String start) {
        List<String> fitting = new ArrayList<>();
        for (String word : among) {
            if (word.startsWith(start)) {
                fitting.add(word);
            }
        }
        return fitting;
    }

    /** Some words as {@code a, b, or c}. */
    public static String enumerate(List<String> words) {
        int last = words.size() - 1;
        return last <= 0
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + (last > 1 ? ", or " : " or ") + words.get(last);
    }

    private TclError error(String adjective, Value given) {
        // Tcl leaves out empty words, but for the last.
        List<String> shown = new ArrayList<>(listed());
        shown.subList(0, Math.max(0, shown.size() - 1)).removeIf(String::isEmpty);
        String choices = enumerate(shown);
        String message = adjective + what + " \"" + given
                + (choices.isEmpty() ? "\": no valid options" : "\": must be " + choices);
        return new TclError(message, "TCL", "LOOKUP", "INDEX", what, given.text());
    }
}
