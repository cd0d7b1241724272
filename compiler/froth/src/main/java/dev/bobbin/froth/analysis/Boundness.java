package dev.bobbin.froth.analysis;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.FrothArray;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Nil;
import dev.bobbin.vm.Meter;
import java.util.ArrayList;
import java.util.List;

/**
 * The second pass, left to right: whether each identifier is bound, free or an operator, and the context slot of each
 * free name. A generator's bindings outlive it, as they do in the evaluator.
 */
public final class Boundness {
    private final Meter meter;
    private final long shadowed;
    private final List<Term> freeInOrder = new ArrayList<>();
    private FrothMap free = FrothMap.EMPTY;
    private FrothMap bound = FrothMap.EMPTY;

    private Boundness(long shadowed, Meter meter) {
        this.shadowed = shadowed;
        this.meter = meter;
    }

    /** Fills in a function's node. */
    public static void run(Node function, Meter meter) {
        Boundness pass = new Boundness(function.map(Key.OUTER_SHADOWED_OPS).operators(), meter);
        pass.block(function);
        FrothArray names = FrothArray.of(pass.freeInOrder);
        function.set(Key.BOUND_SET, pass.bound);
        function.set(Key.FREE_VARS_MAP, pass.free);
        function.set(Key.FREE_VARS_ARRAY, names);
        function.set(Key.FREE_VARS, names);
    }

    private void block(Node block) {
        FrothMap own = FrothMap.EMPTY;
        for (Node node : block.body()) {
            switch (node.term.kind) {
                case IDENTIFIER -> identifier(node, node.term.symbol());
                case BINDER -> {
                    own = own.with(node.term.symbol(), Nil.NIL);
                    bound = bound.with(node.term.symbol(), Nil.NIL);
                }
                case FUNCTION -> {
                    int captured = node.map(Key.FREE_VARS_MAP).size();
                    meter.charge(captured, 2L * captured * Node.BYTES_PER_KEY);
                    node.names(Key.FREE_VARS_MAP).stream()
                            .filter(name -> bound.get(name) == null)
                            .forEach(this::slotOf);
                    node.set(Key.OUTER_FREE_VARS_MAP, free);
                }
                case GENERATOR -> block(node);
                default -> {}
            }
        }
        block.set(Key.BOUND_SET, own);
    }

    private void identifier(Node node, Symbol name) {
        if (bound.get(name) != null) {
            return;
        }
        if (name.id < 0 || (name.bit & ~shadowed) != 0) {
            node.setFlag(Key.IS_OPERATOR, true);
        } else {
            node.setFlag(Key.IS_BOUND, false);
            node.set(Key.SLOT, slotOf(name));
        }
    }

    private Object slotOf(Symbol name) {
        Object slot = free.get(name);
        if (slot == null) {
            slot = (long) freeInOrder.size();
            free = free.with(name, slot);
            freeInOrder.add(name.identifier());
        }
        return slot;
    }
}
