package dev.bobbin.tcl.value;

import static java.util.Objects.requireNonNull;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A list. A change gives a new list that takes over the array, and leaves the old one a note of how to undo it. The old
 * one makes its own copy only if it is used again. So a change takes constant amortised time with no count of
 * references, even just after the list was passed to a procedure.
 */
public final class TclList extends Value implements Iterable<Value> {
    private static final Value[] NO_ITEMS = {};

    /** The empty list. */
    public static final TclList EMPTY = new TclList(NO_ITEMS, 0, 0);

    private static final int FIXED_BYTES = 64;
    private static final int MOST_ITEMS = 1 << 29;

    /** Up to this many items, copying is as cheap as taking over. */
    private static final int FEW = 8;

    private final int size;

    /** Null once a successor has taken it. */
    private Value @Nullable [] items;

    /** How many changes the array has had. It is copied now and then, so that no chain of notes outgrows it. */
    private int changes;

    private @Nullable TclList successor;
    private int undoIndex;
    private @Nullable Value undoValue;

    @Nullable
    String text;

    private TclList(Value[] items, int size, int changes) {
        this.items = items;
        this.size = size;
        this.changes = changes;
    }

    /** A list that takes over an array. */
    public static TclList of(Value... items) {
        return wrap(items, items.length);
    }

    static TclList wrap(Value[] items, int size) {
        return size == 0 ? EMPTY : new TclList(items, size, 0);
    }

    /** A list of part of an array, which is copied. */
    public static TclList copyOf(Value[] items, int from, int to) {
        payFor(to - from);
        return of(Arrays.copyOfRange(items, from, to));
    }

    /** A list of values. */
    public static TclList copyOf(Collection<? extends Value> items) {
        payFor(items.size());
        return of(items.toArray(NO_ITEMS));
    }

    /** A list of strings. */
    public static TclList ofStrings(Iterable<String> strings) {
        ListBuilder list = new ListBuilder();
        for (String string : strings) {
            list.add(string);
        }
        return list.toList();
    }

    /** Pays for an array of that many items, which is about to be made. */
    public static void payFor(long count) {
        Ambient.charge(0, (count < 0 || count > MOST_ITEMS ? MOST_ITEMS : count) * Integer.BYTES);
        if (count < 0 || count > MOST_ITEMS) {
            throw new LimitException(ErrorCode.MEMORY, "memory limit reached: a list holds at most 2^29 elements");
        }
        Ambient.charge(count / 4, 0);
    }

    /** How many elements it has. */
    public int size() {
        return size;
    }

    /** The element at an index from 0 to below {@link #size()}. */
    public Value get(int index) {
        return items()[index];
    }

    /** Its elements, in an array that is the caller's. */
    public Value[] toArray() {
        payFor(size);
        return Arrays.copyOf(items(), size);
    }

    /** Copies the elements from one index up to another into an array. */
    public void copyTo(int from, int to, Value[] target, int at) {
        System.arraycopy(items(), from, target, at, to - from);
    }

    /** The elements from one index up to another. */
    public TclList slice(int from, int to) {
        return copyOf(items(), from, to);
    }

    /** This list with one element replaced. */
    @SuppressWarnings("ReferenceEquality")
    public TclList with(int index, Value item) {
        // A list that has a text may be spelt in its own way, which a change must lose.
        return text == null && peek(index) == item ? this : changed(index, item, size);
    }

    /** This list with an element after its last. */
    public TclList append(Value item) {
        return changed(size, item, size + 1);
    }

    /** This list, which is not empty, without its last element. */
    public TclList withoutLast() {
        return size == 1 ? EMPTY : changed(size - 1, Text.EMPTY, size - 1);
    }

    private TclList changed(int index, Value item, int newSize) {
        Value[] array = items();
        if (index >= array.length || size <= FEW || changes > size + FEW) {
            int capacity = newSize > size && size > FEW ? newSize + newSize / 2 : Math.max(size, newSize);
            payFor(capacity);
            Value[] copy = Arrays.copyOf(array, capacity);
            copy[index] = item;
            return new TclList(copy, newSize, 0);
        }
        TclList next = new TclList(array, newSize, changes + 1);
        undoIndex = index;
        undoValue = array[index];
        successor = next;
        items = null;
        array[index] = item;
        return next;
    }

    /** An element; or null if a successor has taken the array, since to restore it would be a change. */
    @Nullable
    Value peek(int index) {
        return items == null ? null : items[index];
    }

    private Value[] items() {
        Value[] array = items;
        return array != null ? array : restore();
    }

    private Value[] restore() {
        List<TclList> older = new ArrayList<>();
        TclList newest = this;
        for (; newest.items == null; newest = requireNonNull(newest.successor)) {
            older.add(newest);
        }
        payFor((long) size + older.size());
        Value[] array = Arrays.copyOf(newest.items, size);
        for (int i = older.size() - 1; i >= 0; i--) {
            TclList version = older.get(i);
            if (version.undoIndex < size && version.undoValue != null) {
                array[version.undoIndex] = version.undoValue;
            }
        }
        items = array;
        changes = 0;
        // Older versions that lead here need only what this one now holds.
        successor = null;
        undoValue = null;
        return array;
    }

    @Override
    public Iterator<Value> iterator() {
        Ambient.charge(size, 0);
        return new Iterator<>() {
            private int index;

            @Override
            public boolean hasNext() {
                return index < size;
            }

            @Override
            public Value next() {
                return get(index++);
            }
        };
    }

    @Override
    public String text() {
        return text != null ? text : ListSyntax.format(this);
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public @Nullable Value number() {
        return size == 1 ? super.number() : null;
    }

    @Override
    public TclList asList() {
        return this;
    }

    @Override
    public TclDict asDict() {
        return form instanceof TclDict dict ? dict : remember(TclDict.ofPairs(this));
    }

    @Override
    boolean isUniversal() {
        return size == 0;
    }

    @Override
    public long ownBytes() {
        return FIXED_BYTES + (items == null ? 0 : (long) Integer.BYTES * items.length);
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(form);
        visitor.accept(text);
        visitor.accept(successor);
        visitor.accept(undoValue);
        for (int i = 0; items != null && i < size; i++) {
            visitor.accept(items[i]);
        }
    }
}
