package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tclweb.page.Change;
import dev.bobbin.tclweb.page.WidgetType;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Sized;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A tab's widgets, and which of them have changed since they were last shown. */
final class Page implements Sized {
    private static final int MOST_WIDGETS = 10_000;
    private static final int MOST_NESTING = 64;
    private static final int LONGEST_NAME = 200;

    private final State state;

    /** In the order made, so a parent comes before its children. */
    private final Map<String, Widget> widgets = new LinkedHashMap<>();

    private final Set<Widget> touched = new LinkedHashSet<>();
    private final List<String> removed = new ArrayList<>(0);
    private String parentName = "";

    Page(State state) {
        this.state = state;
    }

    @Nullable
    Widget find(String name) {
        return widgets.get(name);
    }

    Widget require(String name) {
        Widget widget = widgets.get(name);
        if (widget == null) {
            throw new TclError("there is no widget '" + name + "'" + Session.hint(name, widgets.keySet()));
        }
        return widget;
    }

    /** Says which container new widgets go in, and gives the one that they went in before. Empty is the page. */
    String swapParent(String name) {
        String previous = parentName;
        parentName = name;
        return previous;
    }

    /** A widget that is made again keeps its place and options, and a container loses its children. */
    Widget create(String name, WidgetType type) {
        Widget parent = parentName.isEmpty() ? null : require(parentName);
        Widget old = widgets.get(name);
        checkPlace(name, parent, old);
        if (old != null && old.type == type && (parent == null || parent.equals(old.parent))) {
            List.copyOf(old.children()).forEach(this::remove);
            return old;
        } else if (old != null) {
            remove(old);
        }
        if (widgets.size() == MOST_WIDGETS) {
            throw new LimitException(ErrorCode.MEMORY, "widget limit reached: a page may have " + MOST_WIDGETS);
        }
        Ambient.charge(Session.ENTRY_BYTES, Widget.BYTES + 2L * name.length());
        Widget widget = switch (type) {
            case LISTBOX -> new Listbox(this, name, parent);
            case CANVAS -> new Canvas(this, name, parent);
            default -> new Widget(this, name, type, parent);
        };
        widgets.put(name, widget);
        if (parent != null) {
            parent.adopt(widget);
        }
        touch(widget);
        return widget;
    }

    private static void checkPlace(String name, @Nullable Widget parent, @Nullable Widget old) {
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new TclError("a widget's name has from 1 to " + LONGEST_NAME + " characters");
        } else if (parent != null && parent.type != WidgetType.CONTAINER) {
            throw parent.isNo(WidgetType.CONTAINER);
        }
        int depth = 0;
        for (Widget outer = parent; outer != null; outer = outer.parent) {
            if (outer.equals(old)) {
                throw new TclError("'" + name + "' cannot be made inside itself; give it another name");
            } else if (++depth == MOST_NESTING) {
                throw new TclError("widgets may nest " + MOST_NESTING + " deep");
            }
        }
    }

    /** As in Tk, it is no error if there is no such widget. */
    void destroy(String name) {
        Widget widget = widgets.get(name);
        if (widget != null) {
            remove(widget);
        }
    }

    private void remove(Widget widget) {
        if (widget.isShown) {
            removed.add(widget.name);
        }
        if (widget.parent != null) {
            widget.parent.children().remove(widget);
        }
        Deque<Widget> doomed = new ArrayDeque<>(List.of(widget));
        List<Widget> gone = new ArrayList<>();
        while (!doomed.isEmpty()) {
            Widget next = doomed.pop();
            doomed.addAll(next.children());
            widgets.remove(next.name);
            touched.remove(next);
            next.isRemoved = true;
            gone.add(next);
        }
        // This can reach a limit, so it comes once the page is whole again.
        gone.forEach(each -> state.tie(each, ""));
    }

    void touch(Widget widget) {
        if (!widget.isRemoved) {
            touched.add(widget);
        }
    }

    void flush(List<Change> out, boolean isWhole) {
        if (isWhole) {
            widgets.values().forEach(widget -> widget.flush(out, true));
        } else {
            removed.forEach(name -> out.add(new Change.Remove(name)));
            touched.forEach(widget -> widget.flush(out, !widget.isShown));
        }
        removed.clear();
        touched.clear();
    }

    @Override
    public long ownBytes() {
        return 0;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        widgets.values().forEach(visitor);
    }
}
