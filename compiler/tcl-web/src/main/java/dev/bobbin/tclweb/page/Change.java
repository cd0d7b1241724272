package dev.bobbin.tclweb.page;

import dev.bobbin.vm.Position;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One step in bringing a page up to date. Apply the changes of a batch in order. Each is immutable. */
public interface Change {
    /** A new widget, as the last child of a container; or of the page, if {@code parent} is null. */
    record Create(String widget, WidgetType type, @Nullable String parent) implements Change {}

    /** A widget has gone, with all that it contained. */
    record Remove(String widget) implements Change {}

    /**
     * An option has a new value, which has been checked. An empty value means the default.
     *
     * <ul>
     *   <li>{@code text}, {@code placeholder}: any text
     *   <li>{@code value}: an input's text, a checkbox's 1 or 0, or the index of a listbox's chosen item
     *   <li>{@code bg}, {@code fg}: a CSS colour
     *   <li>{@code font}: a value for the CSS property {@code font}
     *   <li>{@code width}, {@code height}: a CSS length, which for a canvas is a whole number of {@code px}
     *   <li>{@code state}: {@code normal}, {@code disabled} or {@code readonly}
     *   <li>{@code visible}: 1 or 0
     * </ul>
     */
    record Configure(String widget, String option, String value) implements Change {}

    /**
     * A widget's whole place in its parent, by {@code pack} or else by {@code grid}. Options that were never given are
     * absent.
     *
     * <ul>
     *   <li>for {@code pack}, {@code side}, {@code anchor} and {@code fill} as in source, and {@code expand}: 1 or 0
     *   <li>for {@code grid}, {@code row} and {@code col} from 0, {@code rowspan}, {@code colspan}, and {@code sticky}:
     *       some of the letters {@code nsew}
     *   <li>for both, {@code padx}, {@code pady}, {@code ipadx} and {@code ipady}: a CSS length
     * </ul>
     */
    record Layout(String widget, boolean isGrid, Map<String, String> options) implements Change {}

    /** All the events that a widget now takes. Any other is refused. */
    record Listen(String widget, Set<EventType> events) implements Change {}

    /** In a listbox, {@code removed} items from index {@code from} give way to others. */
    record Items(String widget, int from, int removed, List<String> inserted) implements Change {}

    /** A canvas is wiped. */
    record Clear(String widget) implements Change {}

    /** Shapes are drawn on a canvas, over what is there. */
    record Draw(String widget, List<Shape> shapes) implements Change {}

    /** A message for the user. */
    record Alert(String text) implements Change {}

    /**
     * A block has failed or reached a limit. The app goes on.
     *
     * @param report the message with its place, the source line and a caret, as far as those are known
     */
    record Failure(String message, @Nullable Position position, String report) implements Change {}
}
