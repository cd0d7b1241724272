package dev.bobbin.tclweb.page;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a user can do to a widget. */
public enum EventType {
    CLICK,
    DBLCLICK,
    MOUSEOVER,
    MOUSEOUT,
    MOUSEDOWN,
    MOUSEUP,
    /** A move with the button down. */
    MOUSEDRAG,
    /** An input has a new text, or a checkbox a new state. */
    CHANGE,
    /** The Enter key, in an input. */
    ENTER,
    /** An item of a listbox has been chosen. */
    SELECT;

    private static final EventType[] ALL = values();

    private final String word = name().toLowerCase(Locale.ROOT);

    /** The type whose {@link #word()} this is, or null. */
    public static @Nullable EventType named(String word) {
        for (EventType type : ALL) {
            if (type.word.equals(word)) {
                return type;
            }
        }
        return null;
    }

    /** Its name in source, without the dot. */
    public String word() {
        return word;
    }
}
