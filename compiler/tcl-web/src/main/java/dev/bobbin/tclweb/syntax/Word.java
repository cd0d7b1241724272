package dev.bobbin.tclweb.syntax;

import dev.bobbin.tcl.syntax.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A word of a command, or a piece of one. */
public sealed interface Word {
    /** Its offset in the source. */
    int at();

    /** Its value if it has no substitution, or null. */
    default @Nullable String constant() {
        return this instanceof Literal literal ? literal.text() : null;
    }

    /** Text, which is bare if it stood in neither quotes nor braces. */
    record Literal(int at, String text, boolean isBare) implements Word {}

    /**
     * A variable, and the fields that dots reach in it.
     *
     * @param fallback what stands for it if it has no value; or null if that is an error
     */
    record Variable(
            int at,
            String name,
            List<String> fields,
            @Nullable String fallback) implements Word {}

    /** A command in brackets. */
    record Call(int at, Statement command) implements Word {}

    /** Pieces whose texts are joined. */
    record Joined(int at, List<Word> pieces) implements Word {}

    /** An expression of Tcl's, in which the variable {@code $0} stands for the first operand, and so on. */
    record Formula(int at, Expression expression, List<Word> operands) implements Word {}
}
