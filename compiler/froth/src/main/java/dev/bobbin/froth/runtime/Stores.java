package dev.bobbin.froth.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Bytecodes;
import dev.bobbin.froth.value.Cons;
import dev.bobbin.froth.value.Equality;
import dev.bobbin.froth.value.Faults;
import dev.bobbin.froth.value.FrothArray;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Nil;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Sized;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The two global stores: the words of {@code peek} and {@code poke}, and the pool of {@code ref} and {@code deref}. */
final class Stores implements Sized {
    private static final long NOT_POOLED = -1;
    private static final long FIRST_STORE_SIZE = 1024;
    private static final int BYTES_PER_WORD = 96;
    private static final int BYTES_PER_ENTRY = 160;

    private final Bytecodes bytecodes;
    private final Map<Long, Long> words = new HashMap<>();
    private final List<Object> pool = new ArrayList<>();

    /** The indices of the entries with each hash. A value's hash is made from the indices of its parts. */
    private final Map<Long, List<Integer>> byHash = new HashMap<>();

    private final IdentityHashMap<Object, Integer> indices = new IdentityHashMap<>();

    /** For each entry, what stands for each of its parts, so that comparing it takes one step a part. */
    private final List<List<Object>> partsByEntry = new ArrayList<>();

    Stores(Bytecodes bytecodes) {
        this.bytecodes = bytecodes;
    }

    long peek(long address) {
        return words.getOrDefault(checked(address), 0L);
    }

    void poke(long address, long word, Meter meter) {
        meter.charge(0, BYTES_PER_WORD);
        words.put(checked(address), word);
    }

    private static long checked(long address) {
        if (address < 0) {
            throw Faults.outOfBounds(address, FIRST_STORE_SIZE);
        }
        return address;
    }

    Object deref(long index) {
        return index >= 0 && index < pool.size() ? pool.get((int) index) : Nil.NIL;
    }

    /** A value whose parts are being pooled, and what stands for each in the pool. */
    private record Pending(Object value, Iterator<Object> parts, List<Object> pooled) {}

    long ref(Object value, Meter meter) {
        if (!isPoolable(value)) {
            return NOT_POOLED;
        }
        IdentityHashMap<Object, Object> done = new IdentityHashMap<>();
        Deque<Pending> open = new ArrayDeque<>();
        open.push(new Pending(Nil.NIL, List.of(value).iterator(), new ArrayList<>()));
        while (open.size() > 1 || open.element().parts.hasNext()) {
            meter.charge(1, 0);
            Pending top = open.element();
            if (top.parts.hasNext()) {
                Object part = top.parts.next();
                Object known = !isPoolable(part) || indices.containsKey(part) ? part : done.get(part);
                if (known != null) {
                    top.pooled.add(known);
                } else {
                    open.push(new Pending(part, partsOf(part, meter).iterator(), new ArrayList<>()));
                }
            } else {
                Object entry = entryFor(open.pop(), meter);
                done.put(top.value, entry);
                open.element().pooled.add(entry);
            }
        }
        return requireNonNull(indices.get(open.element().pooled.get(0)));
    }

    private Object entryFor(Pending whole, Meter meter) {
        long hash = whole.value instanceof Term term
                ? term.hash
                : whole.value.getClass().getName().hashCode();
        for (Object part : whole.pooled) {
            hash = (hash + hashOf(part)) * 0x9E3779B97F4A7C15L;
        }
        for (int index : byHash.getOrDefault(hash, List.of())) {
            if (matches(pool.get(index), whole, meter)) {
                return pool.get(index);
            }
        }
        meter.charge(0, BYTES_PER_ENTRY);
        byHash.computeIfAbsent(hash, absent -> new ArrayList<>(1)).add(pool.size());
        indices.put(whole.value, pool.size());
        pool.add(whole.value);
        partsByEntry.add(whole.pooled);
        return whole.value;
    }

    private boolean matches(Object entry, Pending whole, Meter meter) {
        if (!(entry instanceof Cons || entry instanceof FrothArray) || entry.getClass() != whole.value.getClass()) {
            return Equality.holds(entry, whole.value, bytecodes, meter);
        }
        List<Object> parts = partsByEntry.get(requireNonNull(indices.get(entry)));
        return Equality.holds(FrothArray.of(parts), FrothArray.of(whole.pooled), bytecodes, meter);
    }

    private long hashOf(Object part) {
        if (part instanceof FrothClosure closure && !closure.isSealed) {
            return closure.function.hash;
        }
        return part instanceof Long number
                ? number
                : part instanceof Symbol string ? string.id : ~indices.getOrDefault(part, -1);
    }

    private List<Object> partsOf(Object value, Meter meter) {
        if (value instanceof FrothArray array) {
            return array.asList();
        } else if (value instanceof FrothMap map) {
            return map.entries().stream().map(FrothMap.Entry::value).toList();
        } else if (value instanceof Cons cons) {
            return List.of(cons.head, cons.tail);
        }
        return value instanceof FrothClosure sealed ? List.of(bytecodes.contextOf(sealed, meter)) : List.of();
    }

    private static boolean isPoolable(Object value) {
        return value instanceof FrothClosure closure
                ? closure.isSealed
                : !(value instanceof Long || value instanceof Symbol || value instanceof Nil);
    }

    @Override
    public long ownBytes() {
        return (long) words.size() * BYTES_PER_WORD + (long) pool.size() * BYTES_PER_ENTRY;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        pool.forEach(visitor);
    }
}
