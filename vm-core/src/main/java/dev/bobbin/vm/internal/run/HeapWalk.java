package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.Sized;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Counts the bytes that a run can still reach, each object once. */
final class HeapWalk {
    private static final int HEADER_BYTES = 16;
    private static final int STRING_BYTES = 40;
    private static final int STEPS_PER_POLL = 1 << 12;
    private static final int OBJECTS_IN_ONE_SET = 1 << 14;
    private static final int SET_BITS = 8;
    private static final int HASH_MIXER = 0x9E3779B9;

    private final Budget budget;
    private final Set<Object> seenFirst = newSet();

    /** Many sets, since no deadline is noticed while one grows, and with millions of objects that takes long. */
    private final List<Set<Object>> seenLater = new ArrayList<>();

    private final Deque<Sized> unvisited = new ArrayDeque<>();
    private long bytes;
    private int steps;

    private HeapWalk(Budget budget) {
        this.budget = budget;
    }

    /** The bytes reachable from {@code roots}, or some number above {@code enough} once they are known to pass it. */
    static long heldBytes(Sized roots, long enough, Budget budget) {
        HeapWalk walk = new HeapWalk(budget);
        Consumer<@Nullable Object> visitor = walk::count;
        walk.count(roots);
        while (!walk.unvisited.isEmpty() && walk.bytes <= enough) {
            walk.unvisited.pop().forEachPart(visitor);
        }
        return walk.bytes;
    }

    private void count(@Nullable Object value) {
        if (++steps % STEPS_PER_POLL == 0) {
            budget.poll();
        }
        if (value == null || !isNew(value)) {
            return;
        }
        if (value instanceof Sized sized) {
            bytes += sized.ownBytes();
            unvisited.push(sized);
        } else if (value instanceof String text) {
            bytes += STRING_BYTES + 2L * text.length();
        } else if (value instanceof byte[] array) {
            bytes += HEADER_BYTES + array.length;
        } else if (value instanceof BigInteger number) {
            bytes += STRING_BYTES + number.bitLength() / Byte.SIZE;
        } else {
            bytes += HEADER_BYTES;
        }
    }

    private boolean isNew(Object value) {
        if (seenFirst.size() < OBJECTS_IN_ONE_SET) {
            return seenFirst.add(value);
        }
        while (seenLater.size() < 1 << SET_BITS) {
            seenLater.add(newSet());
        }
        int set = (System.identityHashCode(value) * HASH_MIXER) >>> (Integer.SIZE - SET_BITS);
        return !seenFirst.contains(value) && seenLater.get(set).add(value);
    }

    private static Set<Object> newSet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }
}
