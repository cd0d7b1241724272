package dev.bobbin.template.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a template. {@code at} is an offset in its {@link Passage}. */
public sealed interface Element {
    /** Literal text, with no source newline in it. */
    record Text(int at, String text) implements Element {}

    /** A source newline. */
    record Newline(int at) implements Element {}

    /** {@code <value; options>}. */
    record Write(int at, Expression value, List<Option> options) implements Element {}

    /** At most one element, under the blanks that start its line. */
    record Indented(int at, String blanks, List<Element> content) implements Element {}

    /** The branches of an {@code if} and its {@code elseif}s, and the {@code else} or null. */
    record Conditional(
            int at, List<Branch> branches, @Nullable List<Element> otherwise) implements Element {}

    /** {@code <@name>content<@end>}. */
    record Region(int at, String name, List<Element> content) implements Element {}

    /** A condition and what it guards. */
    record Branch(int at, Expression condition, List<Element> content) {}

    /** An option, by its index in {@link #NAMES}. */
    record Option(int index, Expression value) {
        /** The options, in the order of their indices in bytecode. */
        public static final List<String> NAMES = List.of("anchor", "format", "null", "separator", "wrap");
    }
}
