package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.Sized;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Counts the bytes that a run can still reach, each object once. */
final class HeapWalk {
    private static final int HEADER_BYTES = 16;
    private static final int STRING_BYTES = 40;
    private static final int STEPS_PER_POLL = 1 << 12;

    private final Budget budget;
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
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
        if (value == null || !seen.add(value)) {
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
}
