package dev.bobbin.template;

import java.util.Formatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Renders numbers with a pattern of {@link Formatter}, in the render's locale. It has no state, so threads may share
 * it.
 */
public class NumberRenderer implements AttributeRenderer<Object> {
    /** The renderer. */
    public NumberRenderer() {}

    @Override
    public String toString(Object value, @Nullable String format, Locale locale) {
        return format == null ? value.toString() : String.format(locale, format, value);
    }
}
