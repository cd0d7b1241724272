package dev.bobbin.tcl.value;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A dictionary, in the order in which its keys were added. It changes in the way that a {@link TclList} does. */
public final class TclDict extends Value {
    /** The empty dictionary. */
    public static final TclDict EMPTY = new TclDict(new Table(0), 0, 0);

    private static final int FIXED_BYTES = 48;
    private static final int BYTES_PER_PLACE = 24;
    private static final int FEW = 8;

    private final int size;

    /** How many places are in use, those of removed entries included. */
    private final int used;

    /** Null once a successor has taken it. */
    private @Nullable Table table;

    private @Nullable TclDict successor;
    private int undoPlace;
    private @Nullable Value undoValue;

    /** Entries in the order of their places, and a chained index. A removed entry keeps its key and has no value. */
    private static final class Table {
        final Value[] keys;
        final @Nullable Value[] values;
        final int[] hashes;

        // Both hold a place plus one, and 0 for none.
        final int[] heads;
        final int[] links;
        int changes;

        Table(int capacity) {
            Ambient.charge(capacity, (long) capacity * BYTES_PER_PLACE);
            keys = new Value[capacity];
            values = new Value[capacity];
            hashes = new int[capacity];
            links = new int[capacity];
            heads = new int[Integer.highestOneBit(Math.max(1, capacity)) * 2];
        }

        int find(String key) {
            int hash = key.hashCode();
            int steps = 0;
            for (int place = heads[bucket(hash)] - 1; place >= 0; place = links[place] - 1) {
                if (hashes[place] == hash && values[place] != null && Collation.areEqual(keys[place].text(), key)) {
                    return place;
                }
                Ambient.step(steps++);
            }
            return -1;
        }

        void add(int place, Value key, int hash, Value value) {
            keys[place] = key;
            values[place] = value;
            hashes[place] = hash;
            links[place] = heads[bucket(hash)];
            heads[bucket(hash)] = place + 1;
        }

        /** Takes a place out of the index, so that a key which comes and goes does not lengthen its chain. */
        void unlink(int place) {
            int bucket = bucket(hashes[place]);
            if (heads[bucket] == place + 1) {
                heads[bucket] = links[place];
                return;
            }
            int before = heads[bucket] - 1;
            while (links[before] != place + 1) {
                before = links[before] - 1;
            }
            links[before] = links[place];
        }

        private int bucket(int hash) {
            return (hash ^ (hash >>> 15)) & (heads.length - 1);
        }
    }

    private TclDict(Table table, int size, int used) {
        this.table = table;
        this.size = size;
        this.used = used;
    }

    /** The dictionary of a list of keys and values. */
    public static TclDict ofPairs(TclList pairs) {
        if (pairs.size() % 2 != 0) {
            throw new TclError("missing value to go with key", "TCL", "VALUE", "DICTIONARY");
        }
        Table table = new Table(pairs.size() / 2);
        int size = 0;
        for (int i = 0; i < pairs.size(); i += 2) {
            String key = pairs.get(i).text();
            int place = table.find(key);
            if (place >= 0) {
                table.values[place] = pairs.get(i + 1);
            } else {
                table.add(size++, pairs.get(i), key.hashCode(), pairs.get(i + 1));
            }
        }
        return size == 0 ? EMPTY : new TclDict(table, size, size);
    }

    /** How many entries it has. */
    public int size() {
        return size;
    }

    /** The value of a key, or null. */
    public @Nullable Value get(String key) {
        Table entries = table();
        int place = entries.find(key);
        return place < 0 ? null : entries.values[place];
    }

    /** The value of a key, which must be there. */
    public Value require(Value key) {
        Value value = get(key.text());
        if (value == null) {
            throw new TclError("key \"" + key + "\" not known in dictionary", "TCL", "LOOKUP", "DICT", key.text());
        }
        return value;
    }

    /** This dictionary with an entry added or replaced. */
    public TclDict with(Value key, Value value) {
        return withAt(placeOf(key), key, value);
    }

    /** Where a key's entry is, or -1. It lets an entry be read and then replaced with one search. */
    public int placeOf(Value key) {
        return table().find(key.text());
    }

    /** The value at what {@link #placeOf} gave, or null. */
    public @Nullable Value valueAt(int place) {
        return place < 0 ? null : table().values[place];
    }

    /** As {@link #with}, given what {@link #placeOf} gave for the key. */
    public TclDict withAt(int found, Value key, Value value) {
        String name = key.text();
        TclDict base = found < 0 && used == table().keys.length ? copy(size + size / 2 + 2) : fresh();
        Table entries = base.table();
        int place = found < 0 ? base.used : base.used == used ? found : entries.find(name);
        boolean isNew = place == base.used;
        TclDict next = base.handOver(place, isNew ? size + 1 : size, isNew ? place + 1 : base.used);
        if (isNew) {
            entries.add(place, key, name.hashCode(), value);
        } else {
            entries.values[place] = value;
        }
        return next;
    }

    /** This dictionary with an entry added or replaced. */
    public TclDict with(String key, Value value) {
        return with(of(key), value);
    }

    /** This dictionary without a key. */
    public TclDict without(String key) {
        if (get(key) == null || size == 1) {
            return get(key) == null ? this : EMPTY;
        }
        TclDict base = fresh();
        Table entries = base.table();
        int place = entries.find(key);
        TclDict next = base.handOver(place, size - 1, base.used);
        entries.unlink(place);
        entries.values[place] = null;
        return next;
    }

    /** Itself, unless its table has had so many changes that the notes of an old version could far outgrow it. */
    private TclDict fresh() {
        return table().changes > 4L * size + FEW ? copy(size + size / 2 + 2) : this;
    }

    private TclDict copy(int capacity) {
        Table from = table();
        Table to = new Table(capacity);
        for (int place = 0, count = 0; place < used; place++) {
            Value value = from.values[place];
            if (value != null) {
                to.add(count++, from.keys[place], from.hashes[place], value);
            }
        }
        return new TclDict(to, size, size);
    }

    private TclDict handOver(int place, int newSize, int newUsed) {
        Table entries = table();
        entries.changes++;
        TclDict next = new TclDict(entries, newSize, newUsed);
        undoPlace = place;
        undoValue = entries.values[place];
        successor = next;
        table = null;
        return next;
    }

    /** The keys and values in its first few places; none if a successor has taken the table. It changes nothing. */
    List<Value> peek(int places) {
        List<Value> pairs = new ArrayList<>();
        for (int place = 0; table != null && place < Math.min(used, places); place++) {
            Value value = table.values[place];
            if (value != null) {
                pairs.add(table.keys[place]);
                pairs.add(value);
            }
        }
        return pairs;
    }

    private Table table() {
        Table entries = table;
        return entries != null ? entries : restore();
    }

    /** Undoes every later change on a copy, whose places are the same, since older versions may lead here. */
    private Table restore() {
        List<TclDict> older = new ArrayList<>();
        TclDict newest = this;
        for (; newest.table == null; newest = requireNonNull(newest.successor)) {
            older.add(newest);
        }
        Ambient.charge(older.size(), 0);
        Table entries = newest.table;
        @Nullable Value[] values = Arrays.copyOf(entries.values, used);
        for (int i = older.size() - 1; i >= 0; i--) {
            if (older.get(i).undoPlace < used) {
                values[older.get(i).undoPlace] = older.get(i).undoValue;
            }
        }
        Table own = new Table(used);
        for (int place = 0; place < used; place++) {
            Value value = values[place];
            own.keys[place] = entries.keys[place];
            own.hashes[place] = entries.hashes[place];
            if (value != null) {
                own.add(place, entries.keys[place], entries.hashes[place], value);
            }
        }
        table = own;
        successor = null;
        undoValue = null;
        return own;
    }

    @Override
    public TclList asList() {
        if (form instanceof TclList list) {
            return list;
        }
        TclList.payFor(2L * size);
        Table entries = table();
        Value[] pairs = new Value[2 * size];
        for (int place = 0, count = 0; place < used; place++) {
            Value value = entries.values[place];
            if (value != null) {
                pairs[count++] = entries.keys[place];
                pairs[count++] = value;
            }
        }
        return remember(TclList.of(pairs));
    }

    @Override
    public TclDict asDict() {
        return this;
    }

    @Override
    public String text() {
        return asList().text();
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public @Nullable Value number() {
        return null;
    }

    @Override
    boolean isUniversal() {
        return size == 0;
    }

    @Override
    public long ownBytes() {
        return FIXED_BYTES + (table == null ? 0 : (long) BYTES_PER_PLACE * table.keys.length);
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(form);
        visitor.accept(successor);
        visitor.accept(undoValue);
        for (int place = 0; table != null && place < used; place++) {
            visitor.accept(table.keys[place]);
            visitor.accept(table.values[place]);
        }
    }
}
