package dev.bobbin.tclweb;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.tclweb.page.Change;
import dev.bobbin.tclweb.page.Event;
import dev.bobbin.tclweb.page.EventType;
import dev.bobbin.tclweb.page.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A page that applies changes as a browser would, and fails at any that make no sense. */
final class Screen {
    final List<String> messages = new ArrayList<>();

    private final Map<String, Element> elements = new HashMap<>();
    private final List<Element> top = new ArrayList<>();

    private static final class Element {
        final Change.Create made;
        final Map<String, String> options = new TreeMap<>();
        final List<Element> children = new ArrayList<>();
        final List<String> items = new ArrayList<>();
        final List<Shape> shapes = new ArrayList<>();
        String layout = "";
        Set<EventType> events = Set.of();

        Element(Change.Create made) {
            this.made = made;
        }
    }

    Screen apply(List<Change> changes) {
        changes.forEach(this::apply);
        return this;
    }

    /** Sends an event, as a page would after showing it. */
    void send(Tab tab, Event event) {
        if (!tab.send(event)) {
            messages.add("refused");
        } else if (event.type() == EventType.CHANGE || event.type() == EventType.SELECT) {
            elements.get(event.widget()).options.put("value", event.value());
        }
        apply(tab.changes());
    }

    private void apply(Change change) {
        if (change instanceof Change.Create create) {
            Element element = new Element(create);
            assertNull(elements.put(create.widget(), element));
            siblingsOf(element).add(element);
        } else if (change instanceof Change.Remove remove) {
            Element element = elements.get(remove.widget());
            assertTrue(siblingsOf(element).remove(element));
            forget(element);
        } else if (change instanceof Change.Configure set) {
            elements.get(set.widget()).options.put(set.option(), set.value());
        } else if (change instanceof Change.Layout layout) {
            elements.get(layout.widget()).layout = (layout.isGrid() ? " grid" : " pack") + layout.options();
        } else if (change instanceof Change.Listen listen) {
            elements.get(listen.widget()).events = listen.events();
        } else if (change instanceof Change.Items splice) {
            List<String> items = elements.get(splice.widget()).items;
            items.subList(splice.from(), splice.from() + splice.removed()).clear();
            items.addAll(splice.from(), splice.inserted());
        } else if (change instanceof Change.Clear clear) {
            elements.get(clear.widget()).shapes.clear();
        } else if (change instanceof Change.Draw draw) {
            elements.get(draw.widget()).shapes.addAll(draw.shapes());
        } else if (change instanceof Change.Alert alert) {
            messages.add("alert " + alert.text());
        } else {
            Change.Failure failure = (Change.Failure) change;
            messages.add("line "
                    + (failure.position() == null ? 0 : failure.position().line()) + ": " + failure.message());
        }
    }

    private List<Element> siblingsOf(Element element) {
        return element.made.parent() == null ? top : elements.get(element.made.parent()).children;
    }

    private void forget(Element element) {
        elements.remove(element.made.widget());
        element.children.forEach(this::forget);
    }

    /** A line for each widget and each shape. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        top.forEach(element -> describe(element, "", lines));
        return lines;
    }

    private static void describe(Element element, String indent, List<String> lines) {
        StringBuilder line = new StringBuilder(indent + lower(element.made.type()) + " " + element.made.widget());
        element.options.forEach((option, value) -> line.append(value.isEmpty() ? "" : " " + option + "=" + value));
        line.append(element.items.isEmpty() ? "" : " " + element.items).append(element.layout);
        element.events.forEach(event -> line.append(" .").append(event.word()));
        lines.add(line.toString());
        for (Shape shape : element.shapes) {
            String numbers = shape.x1() + " " + shape.y1() + " " + shape.x2() + " " + shape.y2() + " " + shape.width();
            lines.add(indent + "  " + lower(shape.kind()) + " " + (numbers + " ").replace(".0 ", " ") + shape.fill()
                    + "/" + shape.stroke());
        }
        element.children.forEach(child -> describe(child, indent + "  ", lines));
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
