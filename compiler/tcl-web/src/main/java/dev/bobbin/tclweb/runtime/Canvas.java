package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tclweb.page.Change;
import dev.bobbin.tclweb.page.Shape;
import dev.bobbin.tclweb.page.WidgetType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A drawing surface. It keeps its latest shapes, to draw them again on a new page or at a new size. */
final class Canvas extends Widget {
    private static final int MOST_SHAPES = 20_000;
    private static final int MOST_PIXELS = 8192;
    private static final int BYTES_PER_SHAPE = 128;

    private final Deque<Shape> shapes = new ArrayDeque<>(0);
    private int unshownShapes;
    private boolean needsWiping;

    Canvas(Page page, String name, @Nullable Widget parent) {
        super(page, name, WidgetType.CANVAS, parent);
    }

    void add(Shape shape) {
        if (shapes.size() == MOST_SHAPES) {
            shapes.removeFirst();
        }
        shapes.addLast(shape);
        unshownShapes = Math.min(unshownShapes + 1, MOST_SHAPES);
        touch();
    }

    /** Pays for shapes that are about to be added. */
    static void payFor(int count) {
        Ambient.charge(32L * count, Math.max(256, (long) BYTES_PER_SHAPE * Math.min(count, MOST_SHAPES)));
    }

    void clear() {
        shapes.clear();
        redraw();
    }

    private void redraw() {
        unshownShapes = shapes.size();
        needsWiping = true;
        touch();
    }

    @Override
    void put(Option option, String value) {
        if (option != Option.WIDTH && option != Option.HEIGHT) {
            super.put(option, value);
            return;
        }
        String size = value.isEmpty() ? "" : pixelsOf(value) + "px";
        if (!size.equals(get(option))) {
            super.put(option, size);
            redraw();
        }
    }

    private static long pixelsOf(String length) {
        long pixels = length.endsWith("px") ? Math.round(Double.parseDouble(length.replace("px", ""))) : 0;
        if (pixels < 1 || pixels > MOST_PIXELS) {
            throw new TclError("a canvas is from 1 to " + MOST_PIXELS + " pixels wide and high, not " + length);
        }
        return pixels;
    }

    @Override
    void flush(List<Change> out, boolean isNew) {
        super.flush(out, isNew);
        if (needsWiping && !isNew) {
            out.add(new Change.Clear(name));
        }
        Shape[] unshown = new Shape[isNew ? shapes.size() : unshownShapes];
        Iterator<Shape> latestFirst = shapes.descendingIterator();
        for (int i = unshown.length - 1; i >= 0; i--) {
            unshown[i] = latestFirst.next();
        }
        if (unshown.length > 0) {
            out.add(new Change.Draw(name, List.of(unshown)));
        }
        unshownShapes = 0;
        needsWiping = false;
    }

    @Override
    public long ownBytes() {
        return super.ownBytes() + (long) BYTES_PER_SHAPE * shapes.size();
    }
}
