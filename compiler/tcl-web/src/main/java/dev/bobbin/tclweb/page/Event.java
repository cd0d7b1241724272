package dev.bobbin.tclweb.page;

/**
 * Something that a user did to a widget. Immutable.
 *
 * @param x with {@code y}, where the pointer was, in pixels from the widget's top left corner
 * @param value for {@code CHANGE} an input's whole text, or a checkbox's 1 or 0; for {@code SELECT} the item's index
 */
public record Event(String widget, EventType type, int x, int y, String value) {
    /** A click with no particular place. */
    public static Event click(String widget) {
        return at(widget, EventType.CLICK, 0, 0);
    }

    /** An event of the pointer. */
    public static Event at(String widget, EventType type, int x, int y) {
        return new Event(widget, type, x, y, "");
    }

    /** An input now holds this text. */
    public static Event type(String input, String text) {
        return new Event(input, EventType.CHANGE, 0, 0, text);
    }

    /** The Enter key in an input. */
    public static Event enter(String input) {
        return at(input, EventType.ENTER, 0, 0);
    }

    /** A checkbox has been ticked or cleared. */
    public static Event check(String checkbox, boolean isTicked) {
        return type(checkbox, isTicked ? "1" : "0");
    }

    /** The item of a listbox at an index from 0 has been chosen. */
    public static Event select(String listbox, int index) {
        return new Event(listbox, EventType.SELECT, 0, 0, Integer.toString(index));
    }
}
