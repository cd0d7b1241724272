package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.Meter;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.code.ExceptionRange;
import dev.bobbin.vm.dialect.LoopSignal;
import dev.bobbin.vm.internal.verify.RangeTree;
import org.jspecify.annotations.Nullable;

/** The linked exception ranges of one function. */
public final class Handlers {
    private final RangeTree ranges;

    /** Per range, its handler and then its continue target. */
    private final @Nullable Entry[] entries;

    Handlers(RangeTree ranges, @Nullable Entry[] entries) {
        this.ranges = ranges;
        this.entries = entries;
    }

    /**
     * A way into a handler.
     *
     * @param word its place in the program's linked code
     * @param top the slot to which the stack is cut
     * @param cost the fuel for going there from anywhere in the range
     * @param kind the kind of its range
     */
    public record Entry(int word, int top, int cost, ExceptionRange.Kind kind) {}

    /** Where an error at a byte offset of the source code goes, or null. Each range tried costs a unit of fuel. */
    public @Nullable Entry find(int codeOffset, RunException error, Meter meter) {
        for (int i = ranges.lastStartingBy(codeOffset); i != RangeTree.NONE; i = ranges.parent(i)) {
            meter.charge(1, 0);
            ExceptionRange range = ranges.get(i);
            Entry entry = null;
            if (range.kind() == ExceptionRange.Kind.CATCH) {
                entry = entries[2 * i];
            } else if (error instanceof LoopSignal signal) {
                entry = entries[signal.isBreak() ? 2 * i : 2 * i + 1];
            }
            if (entry != null && codeOffset < range.end()) {
                return entry;
            }
        }
        return null;
    }
}
