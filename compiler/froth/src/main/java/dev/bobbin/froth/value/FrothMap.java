package dev.bobbin.froth.value;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Sized;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An immutable map from names to values: a trie on the intern id, so its keys come in that order. */
public final class FrothMap implements Sized {
    /** The one with no entries. */
    public static final FrothMap EMPTY = new FrothMap(Branch.NONE, 0, 0, 0);

    /** About what one change allocates. */
    public static final int BYTES_PER_CHANGE = 256;

    private static final int BITS = 4;
    private static final int WIDTH = 1 << BITS;

    private final Branch root;

    /** How far an id is shifted to index the root. */
    private final int shift;

    private final int size;
    private final long operators;

    /** A key and its value. */
    public record Entry(Symbol key, Object value) implements Sized {
        @Override
        public long ownBytes() {
            return Cons.BYTES;
        }

        @Override
        public void forEachPart(Consumer<@Nullable Object> visitor) {
            visitor.accept(value);
        }
    }

    /** Holds only the children that are there: entries at the lowest level, and branches above. */
    private static final class Branch implements Sized {
        static final Branch NONE = new Branch(0, new Object[0]);

        final int present;
        final Object[] children;

        Branch(int present, Object[] children) {
            this.present = present;
            this.children = children;
        }

        @Nullable
        Object child(int index) {
            int bit = 1 << index;
            return (present & bit) == 0 ? null : children[Integer.bitCount(present & (bit - 1))];
        }

        Branch with(int id, int shift, @Nullable Entry entry) {
            int index = (id >>> shift) & (WIDTH - 1);
            Object old = child(index);
            Object fresh = shift == 0 ? entry : (old == null ? NONE : (Branch) old).with(id, shift - BITS, entry);
            boolean keeps = fresh != null && !(fresh instanceof Branch branch && branch.present == 0);
            int place = Integer.bitCount(present & ((1 << index) - 1));
            int after = place + (old == null ? 0 : 1);
            Object[] copy = Arrays.copyOf(children, place + (keeps ? 1 : 0) + children.length - after);
            System.arraycopy(children, after, copy, place + (keeps ? 1 : 0), children.length - after);
            if (keeps) {
                copy[place] = fresh;
            }
            return new Branch(keeps ? present | 1 << index : present & ~(1 << index), copy);
        }

        void addTo(List<Entry> entries) {
            for (Object child : children) {
                if (child instanceof Branch branch) {
                    branch.addTo(entries);
                } else {
                    entries.add((Entry) child);
                }
            }
        }

        @Override
        public long ownBytes() {
            return 40 + (long) Integer.BYTES * children.length;
        }

        @Override
        public void forEachPart(Consumer<@Nullable Object> visitor) {
            Arrays.asList(children).forEach(visitor);
        }
    }

    private FrothMap(Branch root, int shift, int size, long operators) {
        this.root = root;
        this.shift = shift;
        this.size = size;
        this.operators = operators;
    }

    /** How many entries it has. */
    public int size() {
        return size;
    }

    /** The operators whose names are among its keys. */
    public long operators() {
        return operators;
    }

    /** The value of a key, or null. */
    public @Nullable Object get(Symbol key) {
        if (key.id >>> shift >= WIDTH || key.id < 0) {
            return null;
        }
        Object node = root;
        for (int level = shift; node instanceof Branch branch; level -= BITS) {
            node = branch.child((key.id >>> level) & (WIDTH - 1));
        }
        return node == null ? null : ((Entry) node).value;
    }

    /** This map with an entry added or replaced. */
    public FrothMap with(Symbol key, Object value) {
        Branch top = root;
        int level = shift;
        for (; key.id >>> level >= WIDTH; level += BITS) {
            top = top.present == 0 ? top : new Branch(1, new Object[] {top});
        }
        int count = size + (get(key) == null ? 1 : 0);
        return new FrothMap(top.with(key.id, level, new Entry(key, value)), level, count, operators | key.bit);
    }

    /** This map without a key. */
    public FrothMap without(Symbol key) {
        return get(key) == null
                ? this
                : new FrothMap(root.with(key.id, shift, null), shift, size - 1, operators & ~key.bit);
    }

    /** Its entries, by the intern id of their keys. */
    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>(size);
        root.addTo(entries);
        return entries;
    }

    /** Each key and then its value, in the order of {@link #entries}. */
    public List<Object> keysAndValues(Meter meter) {
        meter.charge(size, 0);
        List<Object> flat = new ArrayList<>(2 * size);
        for (Entry entry : entries()) {
            flat.add(entry.key);
            flat.add(entry.value);
        }
        return flat;
    }

    @Override
    public long ownBytes() {
        return 32;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(root);
    }
}
