package dev.bobbin.froth.value;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.vm.Meter;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares values by structure. */
public final class Equality {
    /** From here on, pairs are remembered, so that shared parts cost no more than their size. */
    private static final int STEPS_WITHOUT_MEMORY = 256;

    private static final int BYTES_PER_REMEMBERED_PAIR = 32;
    private static final int BYTES_PER_LEVEL = 96;

    private final Bytecodes bytecodes;
    private final Meter meter;
    private final Scratch scratch;
    private final Deque<Parts> open = new ArrayDeque<>(4);
    private @Nullable IdentityHashMap<Object, Object> compared;
    private long steps;

    /** The parts of two values, as many of each, that are still to be compared. */
    private record Parts(Iterator<?> some, Iterator<?> others, long bytes) {}

    private Equality(Bytecodes bytecodes, Meter meter) {
        this.bytecodes = bytecodes;
        this.meter = meter;
        this.scratch = new Scratch(meter);
    }

    /** Whether two values are equal. */
    public static boolean holds(Object a, Object b, Bytecodes bytecodes, Meter meter) {
        if (isPlain(a, b)) {
            return a.equals(b);
        } else if (a instanceof Term term && term.body.length == 0) {
            return term.matchesShallowly((Term) b);
        }
        Equality walk = new Equality(bytecodes, meter);
        boolean equal = walk.expand(a, b);
        while (equal && !walk.open.isEmpty()) {
            equal = walk.step();
        }
        return equal;
    }

    private static boolean isPlain(Object a, Object b) {
        return a.equals(b) || a instanceof Long || a instanceof Symbol || a.getClass() != b.getClass();
    }

    private boolean step() {
        Parts parts = open.element();
        Object a = parts.some.next();
        Object b = parts.others.next();
        if (!parts.some.hasNext()) {
            scratch.release(open.pop().bytes);
        }
        return expand(a, b);
    }

    /** Compares two values but for their parts, which it leaves to be compared. */
    private boolean expand(Object a, Object b) {
        meter.charge(1, 0);
        if (isPlain(a, b)) {
            return a.equals(b);
        } else if (wasCompared(a, b)) {
            return true;
        } else if (a instanceof Cons x && b instanceof Cons y) {
            return later(List.of(x.head, x.tail), List.of(y.head, y.tail), 0);
        } else if (a instanceof FrothArray x && b instanceof FrothArray y) {
            return later(x.asList(), y.asList(), 0);
        } else if (a instanceof Term x && b instanceof Term y) {
            return x.matchesShallowly(y) && later(Arrays.asList(x.body), Arrays.asList(y.body), 0);
        } else if (a instanceof FrothMap x && b instanceof FrothMap y) {
            return x.size() == y.size() && later(x.keysAndValues(meter), y.keysAndValues(meter), 4L * x.size());
        } else if (a instanceof FrothClosure x && b instanceof FrothClosure y && x.isSealed == y.isSealed) {
            long contexts =
                    x.isSealed ? 2L * bytecodes.routineOf(x, meter).freeNames().size() : 0;
            return later(partsOf(x), partsOf(y), contexts);
        }
        return false;
    }

    private boolean wasCompared(Object a, Object b) {
        if (++steps <= STEPS_WITHOUT_MEMORY) {
            return false;
        }
        scratch.charge(1, BYTES_PER_REMEMBERED_PAIR);
        compared = compared == null ? new IdentityHashMap<>() : compared;
        Object earlier = compared.put(a, b);
        scratch.release(earlier == null ? 0 : BYTES_PER_REMEMBERED_PAIR);
        return b.equals(earlier);
    }

    private List<Object> partsOf(FrothClosure closure) {
        if (closure.isSealed) {
            return List.of(
                    bytecodes.routineOf(closure, meter).address(),
                    closure.function,
                    bytecodes.contextOf(closure, meter));
        }
        meter.charge(0, closure.env.costOfMap());
        return List.of(closure.function, closure.env.asMap());
    }

    /** {@code copied} is how many references the two lists hold that are not just a view of a value. */
    private boolean later(List<?> some, List<?> others, long copied) {
        if (some.size() == others.size() && !some.isEmpty()) {
            long bytes = BYTES_PER_LEVEL + copied * Integer.BYTES;
            scratch.charge(0, bytes);
            open.push(new Parts(some.iterator(), others.iterator(), bytes));
        }
        return some.size() == others.size();
    }
}
