package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.tclweb.page.Change;
import dev.bobbin.tclweb.page.Event;
import dev.bobbin.tclweb.page.EventType;
import dev.bobbin.tclweb.page.WidgetType;
import dev.bobbin.vm.Sized;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A widget, and what of it has yet to be shown. Its texts count in full even where they share memory, since each is
 * sent to the page in full.
 */
class Widget implements Sized {
    /** With its tables and its place on the page. */
    static final int BYTES = 1024;

    final String name;
    final WidgetType type;
    final @Nullable Widget parent;

    /** The variable that it is tied to, or empty. */
    String variable = "";

    boolean isShown;
    boolean isRemoved;

    private final Page page;
    private final Map<Option, String> options = new EnumMap<>(Option.class);
    private final Set<Option> unshownOptions = EnumSet.noneOf(Option.class);
    private final Map<EventType, Block> handlers = new EnumMap<>(EventType.class);
    private Set<Widget> children = Collections.emptySet();
    private Set<EventType> shownEvents = Set.of();
    private Change.@Nullable Layout layout;
    private boolean isLayoutShown = true;

    Widget(Page page, String name, WidgetType type, @Nullable Widget parent) {
        this.page = page;
        this.name = name;
        this.type = type;
        this.parent = parent;
    }

    final Set<Widget> children() {
        return children;
    }

    final void adopt(Widget child) {
        children = children.isEmpty() ? new LinkedHashSet<>() : children;
        children.add(child);
    }

    final void touch() {
        page.touch(this);
    }

    final String get(Option option) {
        return options.getOrDefault(option, "");
    }

    /** Gives an option a value that has been checked. */
    void put(Option option, String value) {
        if (!State.isSame(get(option), value)) {
            Ambient.charge(0, 2L * value.length());
            options.put(option, value);
            markUnshown(option);
        }
    }

    final void markUnshown(Option option) {
        unshownOptions.add(option);
        touch();
    }

    /** What a variable that is tied to it holds. */
    Value value() {
        return switch (type) {
            case INPUT -> Value.of(get(Option.VALUE));
            case CHECKBOX -> Value.of(get(Option.VALUE).equals("1"));
            default -> Value.of(get(Option.TEXT));
        };
    }

    /** Shows the value of a variable that is tied to it. */
    void show(Value value) {
        if (type == WidgetType.INPUT || type == WidgetType.CHECKBOX) {
            put(Option.VALUE, type == WidgetType.INPUT ? value.text() : isTrue(value) ? "1" : "0");
            if (!listensFor(EventType.CHANGE)) {
                // The page has not been saying what it holds.
                markUnshown(Option.VALUE);
            }
        } else {
            put(Option.TEXT, value.text());
        }
    }

    private static boolean isTrue(Value value) {
        return (value.number() != null || Numbers.booleanWord(value.text()) != null) && value.asBoolean();
    }

    /** Takes the value of an event, which the page shows already. */
    void edit(String value) {
        options.put(Option.VALUE, value);
    }

    final void place(boolean isGrid, TclDict given) {
        Map<String, String> merged = new TreeMap<>();
        if (layout != null && layout.isGrid() == isGrid) {
            merged.putAll(layout.options());
        }
        (isGrid ? OptionSet.GRID : OptionSet.PACK)
                .read(given)
                .forEach((option, value) -> merged.put(option.key, option.check(value)));
        merged.values().removeIf(String::isEmpty);
        Change.Layout next = new Change.Layout(name, isGrid, Collections.unmodifiableMap(merged));
        if (!next.equals(layout)) {
            layout = next;
            isLayoutShown = false;
            touch();
        }
    }

    final void bind(EventType event, Block handler) {
        boolean isPossible = switch (event) {
            case CHANGE -> type == WidgetType.INPUT || type == WidgetType.CHECKBOX;
            case ENTER -> type == WidgetType.INPUT;
            case SELECT -> type == WidgetType.LISTBOX;
            default -> true;
        };
        if (!isPossible) {
            throw new TclError(this + " has no ." + event.word() + " event");
        }
        handlers.put(event, handler);
        touch();
    }

    final @Nullable Block handlerOf(EventType event) {
        return handlers.get(event);
    }

    private boolean listensFor(EventType event) {
        // An .enter block is given the text, so the page must say what that is.
        boolean isValueWanted = !variable.isEmpty() || handlers.containsKey(EventType.ENTER);
        return handlers.containsKey(event)
                || switch (type) {
                    case INPUT, CHECKBOX -> event == EventType.CHANGE && isValueWanted;
                    case LISTBOX -> event == EventType.SELECT && isValueWanted;
                    default -> false;
                };
    }

    /** Whether a user could have done this. */
    final boolean takes(Event event) {
        boolean isEdit = event.type() == EventType.CHANGE || event.type() == EventType.SELECT;
        if (!listensFor(event.type()) || (isEdit && !isValue(event.value()))) {
            return false;
        }
        for (Widget outer = this; outer != null; outer = outer.parent) {
            String state = outer.get(Option.STATE);
            if (state.equals("disabled")
                    || (isEdit && state.equals("readonly"))
                    || outer.get(Option.VISIBLE).equals("0")) {
                return false;
            }
        }
        return true;
    }

    /** Whether an event may give it this value. */
    boolean isValue(String value) {
        return type == WidgetType.INPUT || value.equals("0") || value.equals("1");
    }

    /** Adds what has changed; or if it is new to the page, all of it. */
    void flush(List<Change> out, boolean isNew) {
        if (isNew) {
            out.add(new Change.Create(name, type, parent == null ? null : parent.name));
            shownEvents = Set.of();
        }
        flushItems(out, isNew);
        for (Option option : isNew ? options.keySet() : unshownOptions) {
            out.add(new Change.Configure(name, option.key, get(option)));
        }
        if (layout != null && (isNew || !isLayoutShown)) {
            out.add(layout);
        }
        Set<EventType> events = EnumSet.noneOf(EventType.class);
        events.addAll(handlers.keySet());
        EventType edit = type == WidgetType.LISTBOX ? EventType.SELECT : EventType.CHANGE;
        if (listensFor(edit)) {
            events.add(edit);
        }
        if (!events.equals(shownEvents)) {
            shownEvents = Collections.unmodifiableSet(events);
            out.add(new Change.Listen(name, shownEvents));
        }
        unshownOptions.clear();
        isLayoutShown = true;
        isShown = true;
    }

    /** Adds the changes that must come before those of its options. */
    void flushItems(List<Change> out, boolean isNew) {}

    final TclError isNo(WidgetType wanted) {
        return new TclError(this + " is no " + wanted.name().toLowerCase(Locale.ROOT));
    }

    @Override
    public long ownBytes() {
        long bytes = BYTES + 2L * (name.length() + variable.length());
        for (String value : options.values()) {
            bytes += 2L * value.length();
        }
        return bytes;
    }

    @Override
    public final void forEachPart(Consumer<@Nullable Object> visitor) {
        handlers.values().forEach(visitor);
    }

    @Override
    public final String toString() {
        return "the " + type.name().toLowerCase(Locale.ROOT) + " '" + name + "'";
    }
}
