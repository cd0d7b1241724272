package dev.bobbin.froth.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Bytecodes;
import dev.bobbin.froth.value.Cons;
import dev.bobbin.froth.value.Equality;
import dev.bobbin.froth.value.FrothArray;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Nil;
import dev.bobbin.froth.value.Scratch;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Sized;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The constant pool of {@code ref} and {@code deref}. A value's parts are pooled before it is, so it is hashed and
 * compared by their indices, in one step a part.
 */
final class Pool implements Sized {
    private static final int ABSENT = -1;
    private static final int BYTES_PER_ENTRY = 80;
    private static final int BYTES_PER_INDEX = 24;
    private static final int BYTES_PER_LEVEL = 48;
    private static final int FUEL_PER_VALUE = 8;

    private final Bytecodes bytecodes;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Long, Entry> latestByHash = new HashMap<>();
    /** The entry of each pooled value, and of each of their parts. */
    private final IdentityHashMap<Object, Entry> byIdentity = new IdentityHashMap<>();

    private record Entry(Object value, int index, long hash, int earlierWithHash) {}

    /** A value whose parts are being pooled. */
    private static final class Pending {
        final Object value;
        final List<Object> parts;
        int next;

        Pending(Object value, List<Object> parts) {
            this.value = value;
            this.parts = parts;
        }

        long bytes() {
            return BYTES_PER_LEVEL + (value instanceof FrothArray ? 0 : (long) Integer.BYTES * parts.size());
        }
    }

    Pool(Bytecodes bytecodes) {
        this.bytecodes = bytecodes;
    }

    int size() {
        return entries.size();
    }

    /** Forgets the entries from an index on. */
    void truncate(int size) {
        if (entries.size() > size) {
            byIdentity.values().removeIf(entry -> entry.index >= size);
        }
        while (entries.size() > size) {
            Entry last = entries.remove(entries.size() - 1);
            latestByHash.compute(last.hash, (hash, old) -> entryAt(last.earlierWithHash));
        }
    }

    Object deref(long index) {
        return index >= 0 && index < entries.size() ? entries.get((int) index).value : Nil.NIL;
    }

    long ref(Object value, Meter meter) {
        return isPoolable(value) ? new Walk(meter).pool(value).index : ABSENT;
    }

    private @Nullable Entry entryAt(int index) {
        return index == ABSENT ? null : entries.get(index);
    }

    private static boolean isPoolable(Object value) {
        return value instanceof FrothClosure closure
                ? closure.isSealed
                : !(value instanceof Long || value instanceof Symbol || value instanceof Nil);
    }

    /** One {@code ref}. */
    private final class Walk {
        private final Meter meter;
        private final Scratch scratch;
        /** The values that were found equal to an entry. The pool has no reason to keep them alive. */
        private final IdentityHashMap<Object, Entry> duplicates = new IdentityHashMap<>(0);

        Walk(Meter meter) {
            this.meter = meter;
            this.scratch = new Scratch(meter);
        }

        Entry pool(Object root) {
            Deque<Pending> open = new ArrayDeque<>();
            begin(root, open);
            while (!open.isEmpty()) {
                meter.charge(1, 0);
                Pending top = open.element();
                if (top.next < top.parts.size()) {
                    begin(top.parts.get(top.next++), open);
                } else {
                    finish(open.pop());
                    scratch.release(top.bytes());
                }
            }
            return requireNonNull(entryOf(root));
        }

        private void begin(Object value, Deque<Pending> open) {
            if (isPoolable(value) && entryOf(value) == null) {
                Pending pending = new Pending(value, partsOf(value));
                scratch.charge(FUEL_PER_VALUE, pending.bytes());
                open.push(pending);
            }
        }

        private void finish(Pending whole) {
            long hash = whole.value instanceof Term term
                    ? term.hash
                    : whole.value.getClass().getName().hashCode();
            for (Object part : whole.parts) {
                hash = (hash + hashOf(part)) * 0x9E3779B97F4A7C15L;
            }
            Entry latest = latestByHash.get(hash);
            for (Entry alike = latest; alike != null; alike = entryAt(alike.earlierWithHash)) {
                if (matches(alike.value, whole)) {
                    scratch.charge(0, BYTES_PER_INDEX);
                    duplicates.put(whole.value, alike);
                    return;
                }
            }
            meter.charge(0, BYTES_PER_ENTRY + BYTES_PER_INDEX);
            for (Object part : whole.parts) {
                if (isPoolable(part) && !byIdentity.containsKey(part)) {
                    meter.charge(1, BYTES_PER_INDEX);
                    byIdentity.put(part, duplicates.get(part));
                }
            }
            Entry entry = new Entry(whole.value, entries.size(), hash, latest == null ? ABSENT : latest.index);
            entries.add(entry);
            latestByHash.put(hash, entry);
            byIdentity.put(whole.value, entry);
        }

        @SuppressWarnings("ReferenceEquality")
        private boolean matches(Object pooled, Pending whole) {
            meter.charge(1L + whole.parts.size(), 0);
            if (pooled instanceof Term
                    || pooled instanceof FrothClosure
                    || pooled.getClass() != whole.value.getClass()) {
                return Equality.holds(pooled, whole.value, bytecodes, meter);
            }
            List<Object> parts = partsOf(pooled);
            boolean same = parts.size() == whole.parts.size();
            for (int i = 0; same && i < parts.size(); i++) {
                Object part = whole.parts.get(i);
                same = isPoolable(part)
                        ? entryOf(part) == entryOf(parts.get(i))
                        : Equality.holds(part, parts.get(i), bytecodes, meter);
            }
            return same;
        }

        private @Nullable Entry entryOf(Object value) {
            Entry entry = byIdentity.get(value);
            return entry != null ? entry : duplicates.get(value);
        }

        private long hashOf(Object part) {
            if (isPoolable(part)) {
                return ~requireNonNull(entryOf(part)).index;
            } else if (part instanceof FrothClosure closure) {
                return closure.function.hash;
            }
            return part instanceof Long number ? number : part instanceof Symbol string ? string.id : 0;
        }

        private List<Object> partsOf(Object value) {
            if (value instanceof FrothArray array) {
                return array.asList();
            } else if (value instanceof FrothMap map) {
                return map.keysAndValues(meter);
            } else if (value instanceof Cons cons) {
                return List.of(cons.head, cons.tail);
            }
            return value instanceof FrothClosure sealed ? List.of(bytecodes.contextOf(sealed, meter)) : List.of();
        }
    }

    @Override
    public long ownBytes() {
        return (long) entries.size() * BYTES_PER_ENTRY + (long) byIdentity.size() * BYTES_PER_INDEX;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        byIdentity.keySet().forEach(visitor);
    }
}
