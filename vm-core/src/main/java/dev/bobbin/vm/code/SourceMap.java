package dev.bobbin.vm.code;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The source line and column of each stretch of a function's code. Immutable. */
public final class SourceMap {
    /** The map of code whose source is unknown. */
    public static final SourceMap EMPTY = new SourceMap(new int[0]);

    private static final int FIELDS = 3;

    private final int[] entries;

    private SourceMap(int[] entries) {
        this.entries = entries;
    }

    /** A map from triples of byte offset, line and column, with the offsets ascending. The array is copied. */
    public static SourceMap of(int... triples) {
        if (triples.length % FIELDS != 0) {
            throw new IllegalArgumentException("a source map is made of triples");
        }
        for (int i = 0; i < triples.length; i += FIELDS) {
            if (triples[i] <= (i == 0 ? -1 : triples[i - FIELDS]) || triples[i + 1] < 1 || triples[i + 2] < 1) {
                throw new IllegalArgumentException("offsets must ascend, and lines and columns count from 1");
            }
        }
        return new SourceMap(triples.clone());
    }

    /** How many entries there are. */
    public int size() {
        return entries.length / FIELDS;
    }

    /** The byte offset from which an entry holds. */
    public int offset(int entry) {
        return entries[entry * FIELDS];
    }

    /** An entry's line. */
    public int line(int entry) {
        return entries[entry * FIELDS + 1];
    }

    /** An entry's column. */
    public int column(int entry) {
        return entries[entry * FIELDS + 2];
    }

    /** The entry that holds at a byte offset, or -1. */
    public int entryAt(int codeOffset) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (offset(middle) <= codeOffset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SourceMap that && Arrays.equals(entries, that.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(entries);
    }
}
