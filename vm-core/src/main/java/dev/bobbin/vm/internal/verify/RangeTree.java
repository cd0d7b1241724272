package dev.bobbin.vm.internal.verify;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.ExceptionRange;
import java.util.ArrayList;
import java.util.List;

/** A function's exception ranges by ascending start, outer before inner, each with its parent. Immutable. */
public final class RangeTree {
    /** No range. */
    public static final int NONE = -1;

    private static final RangeTree EMPTY = new RangeTree(List.of());

    private final List<ExceptionRange> ranges;
    private final int[] parents;

    private RangeTree(List<ExceptionRange> ranges) {
        this.ranges = ranges;
        this.parents = new int[ranges.size()];
    }

    static RangeTree of(Subject subject, Layout layout) {
        if (subject.function().ranges().isEmpty()) {
            return EMPTY;
        }
        List<ExceptionRange> sorted = new ArrayList<>();
        for (ExceptionRange range : subject.function().ranges()) {
            check(range, subject, layout);
            if (range.start() < range.end()) {
                sorted.add(range);
            }
        }
        sorted.sort(RangeOrder.OUTER_FIRST);
        RangeTree tree = new RangeTree(sorted);
        for (int i = 0; i < sorted.size(); i++) {
            int parent = tree.enclosing(i - 1, sorted.get(i).start());
            if (parent != NONE && sorted.get(parent).end() < sorted.get(i).end()) {
                throw subject.error(
                        ErrorCode.BAD_RANGE, sorted.get(i).start(), "two exception ranges overlap without nesting");
            }
            tree.parents[i] = parent;
        }
        return tree;
    }

    private static void check(ExceptionRange range, Subject subject, Layout layout) {
        boolean continues = range.continueTarget() != ExceptionRange.NONE;
        if (layout.indexAt(range.start()) < 0
                || layout.indexAt(range.end()) < layout.indexAt(range.start())
                || layout.indexAt(range.handler()) < 0
                || (continues && layout.indexAt(range.continueTarget()) < 0)
                || (continues && range.kind() == ExceptionRange.Kind.CATCH)) {
            throw subject.error(
                    ErrorCode.BAD_RANGE,
                    Math.max(0, range.start()),
                    "the exception range from " + range.start() + " to " + range.end()
                            + " needs bounds in order and targets that land on instructions");
        }
    }

    /** How many ranges there are. */
    public int size() {
        return parents.length;
    }

    /** A range. */
    public ExceptionRange get(int index) {
        return ranges.get(index);
    }

    /** The range just outside another, or {@link #NONE}. */
    public int parent(int index) {
        return parents[index];
    }

    /** The last range that starts at or before a byte offset. Every range around the offset is it or an ancestor. */
    public int lastStartingBy(int offset) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ranges.get(middle).start() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    /** The first of a range and its ancestors that has not ended by a byte offset. */
    int enclosing(int index, int offset) {
        int found = index;
        while (found != NONE && ranges.get(found).end() <= offset) {
            found = parents[found];
        }
        return found;
    }
}
