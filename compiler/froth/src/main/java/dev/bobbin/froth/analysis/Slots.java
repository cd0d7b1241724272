package dev.bobbin.froth.analysis;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Nil;
import dev.bobbin.vm.Meter;
import java.util.ArrayDeque;
import java.util.Deque;

/** The fourth pass, left to right: a frame slot for each binding, the one most recently freed if there is any. */
public final class Slots {
    private final Deque<Object> freed = new ArrayDeque<>();
    private FrothMap slotsByName = FrothMap.EMPTY;
    private long count;
    private Object contextSlot = Nil.NIL;
    private Object returnSlot = Nil.NIL;

    private Slots() {}

    /** Fills in a function's node, after {@link Liveness}. */
    public static void run(Node function, Meter meter) {
        Slots pass = new Slots();
        for (Node node : function.steps()) {
            switch (node.term.kind) {
                case IDENTIFIER -> pass.identifier(node);
                case BINDER -> pass.binder(node);
                case FUNCTION -> {
                    meter.charge(node.map(Key.DEAD_SET).size(), 0);
                    node.set(Key.OUTER_BOUND_VARS_MAP, pass.slotsByName);
                    node.names(Key.DEAD_SET).forEach(pass::release);
                }
                case APPLY -> pass.call(node, function.is(Key.NEEDS_CTX_SAVE));
                default -> {}
            }
        }
        function.set(Key.MAX_SLOTS, pass.count);
    }

    private void identifier(Node node) {
        Object slot = slotsByName.get(node.term.symbol());
        if (slot != null && node.is(Key.IS_BOUND) && !node.is(Key.IS_OPERATOR)) {
            node.set(Key.SLOT, slot);
            if (!node.is(Key.IS_LIVE)) {
                release(node.term.symbol());
            }
        }
    }

    private void binder(Node node) {
        if (node.is(Key.IS_USED)) {
            Object slot = allocate();
            node.set(Key.SLOT, slot);
            slotsByName = slotsByName.with(node.term.symbol(), slot);
        }
    }

    private void call(Node node, boolean savesContext) {
        if (savesContext && contextSlot == Nil.NIL) {
            contextSlot = allocate();
            node.setFlag(Key.SAVE_CONTEXT, true);
        }
        if (!node.is(Key.IS_TAIL_CALL) && returnSlot == Nil.NIL) {
            returnSlot = allocate();
            node.setFlag(Key.SAVE_RETURN, true);
        }
        if (node.is(Key.SAVE_CONTEXT) || node.is(Key.RESTORE_CONTEXT)) {
            node.set(Key.CTX_SAVE_SLOT, contextSlot);
        }
        if (node.is(Key.SAVE_RETURN) || node.is(Key.RESTORE_RETURN)) {
            node.set(Key.RP_SAVE_SLOT, returnSlot);
        }
    }

    private Object allocate() {
        return freed.isEmpty() ? (Object) count++ : freed.pop();
    }

    private void release(Symbol name) {
        Object slot = slotsByName.get(name);
        if (slot != null) {
            freed.push(slot);
            slotsByName = slotsByName.without(name);
        }
    }
}
