package dev.bobbin.tcl.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word of a command.
 *
 * @param start with {@code end}, where its value stands in the text, to be read as a script; or -1 if it does not
 * @param expands whether {@code {*}} comes before it
 */
public record Word(List<Part> parts, int start, int end, boolean expands) {
    /** A piece of a word. */
    public sealed interface Part {}

    /** Characters, with their backslashes substituted. */
    public record Literal(String text) implements Part {}

    /** {@code $name}, or {@code $name(index)}. */
    public record Variable(String name, @Nullable List<Part> index) implements Part {}

    /** {@code [script]}. */
    public record Bracket(Script script) implements Part {}

    /** A value that the code is passed. */
    public record Parameter(int slot) implements Part {}

    /** A word with no substitution. */
    public static Word literal(String text, int start, int end) {
        return new Word(List.of(new Literal(text)), start, end, false);
    }

    /** Its value if it has no substitution, or null. */
    public @Nullable String constant() {
        return parts.size() == 1 && parts.get(0) instanceof Literal literal
                ? literal.text
                : parts.isEmpty() ? "" : null;
    }

    /** Whether its value can be read in place. */
    public boolean isInPlace() {
        return start >= 0;
    }
}
