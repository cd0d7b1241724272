package dev.bobbin.froth.analysis;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Nil;
import dev.bobbin.vm.Meter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The third pass, right to left: last uses, unused binders, tail calls, and what must outlive each call. */
public final class Liveness {
    private final Set<Symbol> liveBound = new HashSet<>();
    private final Set<Symbol> liveFree = new HashSet<>();
    private boolean usesContextBeforeNextCall;
    private boolean callsLater;
    private boolean restoresContext;
    private boolean needsFrame;

    private Liveness() {}

    /** Fills in a function's node, after {@link Boundness}. */
    public static void run(Node function, Meter meter) {
        List<Node> steps = function.steps();
        Map<Symbol, Integer> firstBinder = new HashMap<>();
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i).term.kind == Term.Kind.BINDER) {
                firstBinder.putIfAbsent(steps.get(i).term.symbol(), i);
            }
        }
        boolean endsInCall =
                !steps.isEmpty() && function.body().get(function.body().size() - 1).term.kind == Term.Kind.APPLY;
        Liveness pass = new Liveness();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Node node = steps.get(i);
            int here = i;
            switch (node.term.kind) {
                case IDENTIFIER -> pass.identifier(node);
                case BINDER -> node.setFlag(Key.IS_USED, pass.liveBound.remove(node.term.symbol()));
                case FUNCTION -> pass.closure(node, name -> firstBinder.getOrDefault(name, here) < here, meter);
                case APPLY -> pass.call(node, endsInCall && i == steps.size() - 1);
                default -> {}
            }
        }
        function.setFlag(Key.NEEDS_FRAME, pass.needsFrame);
        function.setFlag(Key.NEEDS_CTX_SAVE, pass.restoresContext);
    }

    private void identifier(Node node) {
        if (!node.is(Key.IS_OPERATOR)) {
            node.setFlag(Key.IS_LIVE, !isLastUse(node, node.term.symbol(), node.is(Key.IS_BOUND)));
        }
    }

    private void closure(Node node, Predicate<Symbol> isBound, Meter meter) {
        FrothMap dead = FrothMap.EMPTY;
        for (Symbol name : node.names(Key.FREE_VARS_MAP)) {
            meter.charge(1, 0);
            dead = isLastUse(node, name, isBound.test(name)) ? dead.with(name, Nil.NIL) : dead;
        }
        node.set(Key.DEAD_SET, dead);
    }

    private boolean isLastUse(Node user, Symbol name, boolean isBound) {
        if (isBound) {
            needFrame(user);
        } else {
            usesContextBeforeNextCall = true;
        }
        return (isBound ? liveBound : liveFree).add(name);
    }

    private void call(Node node, boolean isTail) {
        node.setFlag(Key.IS_TAIL_CALL, isTail);
        if (isTail) {
            return;
        }
        node.setFlag(Key.RESTORE_CONTEXT, usesContextBeforeNextCall);
        node.setFlag(Key.RESTORE_RETURN, !callsLater);
        if (usesContextBeforeNextCall || !callsLater) {
            needFrame(node);
        }
        restoresContext |= usesContextBeforeNextCall;
        usesContextBeforeNextCall = false;
        callsLater = true;
    }

    private void needFrame(Node user) {
        if (!needsFrame) {
            user.setFlag(Key.LEAVE_FRAME, true);
            needsFrame = true;
        }
    }
}
