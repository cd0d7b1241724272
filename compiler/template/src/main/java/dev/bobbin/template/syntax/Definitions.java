package dev.bobbin.template.syntax;

import dev.bobbin.vm.Position;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes what a group file defines, in the order of the file. */
public interface Definitions extends Problems {
    /** The delimiters that hold at this point. */
    Delimiters delimiters();

    /** {@code delimiters "a", "b"}. */
    void setDelimiters(Delimiters delimiters);

    /** {@code import "path"}. */
    void importFrom(Position at, String path);

    /** {@code name(parameters) ::= body}. */
    void template(Position at, String name, List<Formal> parameters, Passage body);

    /** {@code @template.name() ::= body}. */
    void region(Position at, String template, String name, Passage body);

    /** {@code name ::= target}. */
    void alias(Position at, String name, String target);

    /** {@code name ::= [entries]}. */
    void dictionary(Position at, String name, Map<String, Value> entries);

    /** A parameter, with its default or null. */
    record Formal(String name, @Nullable Value fallback) {}

    /** A default or a dictionary's value. */
    sealed interface Value {}

    /** A string, a boolean, the empty list, or the mark that stands for the key asked for. */
    record Plain(Object value) implements Value {}

    /** A template. */
    record Code(Passage body) implements Value {}
}
