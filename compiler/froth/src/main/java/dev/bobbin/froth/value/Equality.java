package dev.bobbin.froth.value;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.vm.Meter;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/** Compares values by structure. */
public final class Equality {
    /** From here on, pairs are remembered, so that shared parts cost no more than their size. */
    private static final int STEPS_WITHOUT_MEMORY = 256;

    private final Bytecodes bytecodes;
    private final Meter meter;
    private final Deque<Object> pairs = new ArrayDeque<>();
    private final IdentityHashMap<Object, Object> compared = new IdentityHashMap<>(0);
    private long steps;

    private Equality(Bytecodes bytecodes, Meter meter) {
        this.bytecodes = bytecodes;
        this.meter = meter;
    }

    /** Whether two values are equal. */
    public static boolean holds(Object a, Object b, Bytecodes bytecodes, Meter meter) {
        if (a.equals(b) || isAtom(a) || a.getClass() != b.getClass()) {
            return a.equals(b);
        } else if (a instanceof Term term && term.body.length == 0) {
            return term.matchesShallowly((Term) b);
        }
        Equality walk = new Equality(bytecodes, meter);
        boolean equal = walk.expand(a, b);
        while (equal && !walk.pairs.isEmpty()) {
            equal = walk.expand(walk.pairs.pop(), walk.pairs.pop());
        }
        return equal;
    }

    private static boolean isAtom(Object value) {
        return value instanceof Long || value instanceof Symbol || value instanceof Nil;
    }

    /** Compares two values but for their parts, which it leaves to be compared. */
    private boolean expand(Object a, Object b) {
        meter.charge(1, 0);
        if (a.equals(b) || isAtom(a) || a.getClass() != b.getClass()) {
            return a.equals(b);
        } else if (++steps > STEPS_WITHOUT_MEMORY && b.equals(compared.put(a, b))) {
            return true;
        } else if (a instanceof Cons x && b instanceof Cons y) {
            return later(List.of(x.tail, x.head), List.of(y.tail, y.head));
        } else if (a instanceof FrothArray x && b instanceof FrothArray y) {
            return later(x.asList(), y.asList());
        } else if (a instanceof Term x && b instanceof Term y) {
            return x.matchesShallowly(y) && later(Arrays.asList(x.body), Arrays.asList(y.body));
        } else if (a instanceof FrothMap x && b instanceof FrothMap y) {
            return x.size() == y.size() && later(x.entries(), y.entries());
        } else if (a instanceof FrothClosure x && b instanceof FrothClosure y) {
            return x.isSealed == y.isSealed && later(partsOf(x), partsOf(y));
        }
        return a instanceof FrothMap.Entry x
                && b instanceof FrothMap.Entry y
                && x.key().equals(y.key())
                && later(List.of(x.value()), List.of(y.value()));
    }

    private List<Object> partsOf(FrothClosure closure) {
        if (closure.isSealed) {
            return List.of(
                    bytecodes.contextOf(closure, meter),
                    closure.function,
                    bytecodes.routineOf(closure, meter).address());
        }
        meter.charge(0, closure.env.costOfMap());
        return List.of(closure.env.asMap(), closure.function);
    }

    private boolean later(List<?> some, List<?> others) {
        if (some.size() != others.size()) {
            return false;
        }
        meter.charge(some.size(), 0);
        for (int i = 0; i < some.size(); i++) {
            pairs.push(others.get(i));
            pairs.push(some.get(i));
        }
        return true;
    }
}
