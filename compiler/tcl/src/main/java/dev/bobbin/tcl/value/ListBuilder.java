package dev.bobbin.tcl.value;

import java.util.Arrays;

/** Collects the elements of a list, and pays for them as it grows. */
public final class ListBuilder {
    /** An element that a command has just made is held by nothing that the memory limit can see. */
    private static final int BYTES_PER_NEW_STRING = 80;

    private Value[] items = new Value[8];
    private int size;
    private long newBytes;
    private long paidFor = 1024;

    /** Adds an element. */
    public ListBuilder add(Value item) {
        if (size == items.length) {
            TclList.payFor(2L * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
        return this;
    }

    /** Adds a string. */
    public ListBuilder add(String item) {
        return addNew(Value.of(item), item.length() <= 1 ? 0 : BYTES_PER_NEW_STRING + 2L * item.length());
    }

    /** Adds an element that was made for this list, and holds that many bytes. */
    public ListBuilder addNew(Value item, long bytes) {
        newBytes += bytes;
        if (newBytes > paidFor) {
            paidFor = newBytes + newBytes / 4;
            Ambient.charge(paidFor / 64, paidFor);
        }
        return add(item);
    }

    /** Adds the elements of a list. */
    public ListBuilder addAll(TclList list) {
        for (Value item : list) {
            add(item);
        }
        return this;
    }

    /** How many it has. */
    public int size() {
        return size;
    }

    /** The list. The builder may not be used afterwards. */
    public TclList toList() {
        return TclList.wrap(items, size);
    }
}
