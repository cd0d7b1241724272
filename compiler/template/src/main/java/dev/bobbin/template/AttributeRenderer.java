package dev.bobbin.template;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns one type of value into text. Every thread that renders calls it, so it must be thread-safe. */
public interface AttributeRenderer<T> {
    /** The text of a value. {@code format} is the option of that name, or null. */
    String toString(T value, @Nullable String format, Locale locale);
}
