package dev.bobbin.tcl.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words that an option or subcommand may be. A unique start of one is enough. */
public final class Choices {
    private final String what;
    private final List<String> words;

    private record Chosen(Choices among, String word) {}

    /** Choices that errors call {@code what}, such as {@code option}, in their order and with spaces between. */
    public Choices(String what, String words) {
        this(what, List.of(words.split(" ", -1)));
    }

    /** Choices that errors call {@code what}. */
    public Choices(String what, List<String> words) {
        this.what = what;
        this.words = words;
    }

    /** The whole word that a value stands for. */
    public String match(Value given) {
        String word = find(given);
        if (word == null) {
            boolean isAmbiguous = words.stream()
                            .filter(choice -> choice.startsWith(given.text()))
                            .count()
                    > 1;
            throw error(isAmbiguous ? "ambiguous " : "bad ", given);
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
        List<String> fitting = words.contains(text)
                ? List.of(words.get(words.indexOf(text)))
                : words.stream().filter(choice -> choice.startsWith(text)).toList();
        return fitting.size() != 1 || text.isEmpty() ? null : given.remember(new Chosen(this, fitting.get(0))).word;
    }

    /** Some words as {@code a, b, or c}. */
    public static String enumerate(List<String> words) {
        int last = words.size() - 1;
        return last <= 0
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + (last > 1 ? ", or " : " or ") + words.get(last);
    }

    private TclError error(String adjective, Value given) {
        String message = adjective + what + " \"" + given + "\": must be " + enumerate(words);
        return new TclError(message, "TCL", "LOOKUP", "INDEX", what, given.text());
    }
}
