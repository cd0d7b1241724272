package dev.bobbin.tcl.regex;

import dev.bobbin.tcl.value.Ambient;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A list of ints that pays as it grows. It may be the key of a map while it does not change. */
final class IntList {
    private int[] items;
    private int size;

    IntList() {
        items = new int[8];
    }

    private IntList(int[] items) {
        this.items = items;
        this.size = items.length;
    }

    void add(int item) {
        if (size == items.length) {
            Ambient.charge(0, 8L * size);
            items = Arrays.copyOf(items, 2 * size + 1);
        }
        items[size++] = item;
    }

    int get(int index) {
        return items[index];
    }

    void set(int index, int item) {
        items[index] = item;
    }

    int size() {
        return size;
    }

    int removeLast() {
        return items[--size];
    }

    void truncate(int newSize) {
        size = newSize;
    }

    /** Puts the items from an index on in order, and drops repeats among them. */
    void makeSetFrom(int from) {
        Arrays.sort(items, from, size);
        int kept = from;
        for (int i = from; i < size; i++) {
            if (kept == from || items[i] != items[kept - 1]) {
                items[kept++] = items[i];
            }
        }
        size = kept;
    }

    IntList copy() {
        return new IntList(Arrays.copyOf(items, size));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntList list && Arrays.equals(items, 0, size, list.items, 0, list.size);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < size; i++) {
            hash = (hash + items[i]) * 0x9E3779B1 + 1;
        }
        return hash;
    }
}
