package dev.bobbin.template.runtime;

import dev.bobbin.vm.Sized;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Text that is HTML already, in a render that escapes values: the template's own, or what it has rendered early. */
public record Markup(String text) implements Sized {
    private static final String SPECIAL = "&<>\"'";
    private static final List<String> ENTITIES = List.of("&amp;", "&lt;", "&gt;", "&quot;", "&#39;");

    /** Text with the five characters that HTML gives a meaning replaced. */
    public static String escape(String text) {
        StringBuilder escaped = null;
        int run = 0;
        for (int i = 0; i < text.length(); i++) {
            int special = text.charAt(i) > '>' ? -1 : SPECIAL.indexOf(text.charAt(i));
            if (special >= 0) {
                escaped = escaped == null ? new StringBuilder(text.length() + 16) : escaped;
                escaped.append(text, run, i).append(ENTITIES.get(special));
                run = i + 1;
            }
        }
        return escaped == null ? text : escaped.append(text, run, text.length()).toString();
    }

    /** A value as HTML, after its renderer, with nothing escaped twice. */
    static String escapeOnce(Object value, Options options, BiFunction<Object, @Nullable String, String> renderer) {
        boolean asksForEscape = "xml-encode".equals(options.format) || "html-encode".equals(options.format);
        if (value instanceof Markup markup) {
            return renderer.apply(markup.text, asksForEscape ? null : options.escapedFormat);
        }
        return escape(renderer.apply(value, asksForEscape ? null : options.format));
    }

    /** A value as a name or a key, in which an entity would be wrong. */
    static @Nullable String plain(@Nullable Object value) {
        if (!(value instanceof Markup markup)) {
            return Objects.toString(value, null);
        }
        String plain = markup.text;
        for (int i = ENTITIES.size() - 1; i >= 0; i--) {
            plain = plain.replace(ENTITIES.get(i), SPECIAL.substring(i, i + 1));
        }
        return plain;
    }

    @Override
    public long ownBytes() {
        return 2L * text.length();
    }

    @Override
    public String toString() {
        return text;
    }
}
