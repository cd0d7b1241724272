package dev.bobbin.jmh.template;

import static java.util.Objects.requireNonNull;

import dev.bobbin.jmh.gate.Resources;
import dev.bobbin.jmh.gate.Task;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** What is rendered. Each has a template of its own name in the resources. */
public enum Page implements Task {
    /** An HTML table of 20 beans. */
    TABLE(
            "table",
            -1,
            Map.of(
                    "title",
                    "Spare parts",
                    "parts",
                    IntStream.range(0, 20).mapToObj(Part::new).toList())),
    /** A class of nested statements, indented and wrapped. */
    CODE(
            "unit",
            60,
            Map.of(
                    "name",
                    "Walker",
                    "methods",
                    IntStream.range(0, 4).mapToObj(Routine::new).toList())),
    /** One line with three values. */
    MESSAGE("message", -1, Map.of("name", "Ada", "count", 12, "folder", "Inbox"));

    final String template;
    final int lineWidth;

    @SuppressWarnings("ImmutableEnumChecker") // Nothing changes the data.
    final Map<String, Object> attributes;

    Page(String template, int lineWidth, Map<String, Object> attributes) {
        this.template = template;
        this.lineWidth = lineWidth;
        this.attributes = attributes;
    }

    @Override
    public Object expected() {
        return HandWritten.of(this).get();
    }

    @Override
    public OptionalLong allowedBytes() {
        return OptionalLong.empty();
    }

    /** The text of its template for an engine. */
    String source(String extension) {
        return Resources.read("templates/" + id() + extension);
    }

    <T> T attribute(String name, Class<T> type) {
        return type.cast(requireNonNull(attributes.get(name)));
    }

    <T> List<T> list(String name, Class<T> type) {
        List<?> list = attribute(name, List.class);
        return list.stream().map(type::cast).toList();
    }
}
