package dev.bobbin.template;

import dev.bobbin.template.runtime.Markup;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Renders strings. The formats are {@code upper}, {@code lower}, {@code cap}, {@code url-encode}, {@code xml-encode},
 * {@code html-encode}, which escapes quotes too, and any pattern of {@link String#format}. It has no state, so threads
 * may share it.
 */
public class StringRenderer implements AttributeRenderer<Object> {
    private static final int LAST_PLAIN = 126;

    /** The renderer. */
    public StringRenderer() {}

    @Override
    public String toString(Object value, @Nullable String format, Locale locale) {
        return toString((String) value, format, locale);
    }

    /** The text of a string. */
    public String toString(String value, @Nullable String format, Locale locale) {
        if (format == null) {
            return value;
        }
        return switch (format) {
            case "upper" -> value.toUpperCase(locale);
            case "lower" -> value.toLowerCase(locale);
            case "cap" -> value.isEmpty() ? value : Character.toUpperCase(value.charAt(0)) + value.substring(1);
            case "url-encode" -> URLEncoder.encode(value, StandardCharsets.UTF_8);
            case "xml-encode" -> encodeXml(value);
            case "html-encode" -> Markup.escape(value);
            default -> String.format(locale, format, value);
        };
    }

    /** Escapes {@code & < >}, controls and all that is not ASCII. It leaves quotes, so it is unsafe in attributes. */
    public static @Nullable String escapeHTML(@Nullable String text) {
        return text == null ? null : encodeXml(text);
    }

    private static String encodeXml(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '\t', '\r', '\n' -> escaped.append((char) c);
                default -> escaped.append(c < ' ' || c > LAST_PLAIN ? "&#" + c + ";" : Character.toString(c));
            }
        });
        return escaped.toString();
    }
}
