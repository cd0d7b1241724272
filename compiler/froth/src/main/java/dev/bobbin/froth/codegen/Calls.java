package dev.bobbin.froth.codegen;

import dev.bobbin.backend.Label;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.Plan;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compiles {@code !}. A closure whose function is known is compiled in line. One that is passed to itself becomes a
 * loop where it calls itself last, and a function of the core where it does so earlier. Any other call goes through
 * the data stack.
 */
final class Calls {
    private static final int MOST_NESTED = 48;
    private static final int MOST_REPEATS = 3;

    private final Unit unit;
    private final Code code;
    private final VirtualStack stack;
    private final Bodies bodies;
    private final Deque<Term> open = new ArrayDeque<>();
    private final Deque<Loop> loops = new ArrayDeque<>();

    /** The start of a closure's body, where the stack's values are in {@code places}. */
    private record Loop(Value callee, Exit exit, Label start, List<Value> places, int takesBefore) {}

    Calls(Unit unit, Code code, VirtualStack stack, Bodies bodies) {
        this.unit = unit;
        this.code = code;
        this.stack = stack;
        this.bodies = bodies;
    }

    /** Calls the closure on top of the stack, and then goes to {@code exit}. */
    void apply(Exit exit) {
        stack.need(1, "!");
        Value callee = stack.peek(0);
        if (!callee.isKnownClosure()) {
            dynamic(exit);
            return;
        }
        stack.pop();
        int selfDepth = selfDepth(callee);
        List<Loop> own =
                loops.stream().filter(loop -> Value.same(loop.callee, callee)).toList();
        boolean isRecursive = selfDepth != Plan.NO_SELF && !own.isEmpty();
        if (isRecursive && !own.get(0).exit.equals(exit)) {
            if (callDirectly(callee, selfDepth, exit)) {
                return;
            }
        } else if (isRecursive && goRound(own)) {
            return;
        } else if (mayInline(callee)) {
            if (selfDepth != Plan.NO_SELF) {
                startLoop(callee, exit, isRecursive ? value -> Value.same(value, callee) : Value::isKnownClosure);
            } else {
                inline(callee, exit);
            }
            return;
        }
        stack.push(callee);
        dynamic(exit);
    }

    private int selfDepth(Value callee) {
        return IntStream.range(0, Math.min(stack.available(), Plan.SELF_WINDOW))
                .filter(depth -> Value.same(stack.peek(depth), callee))
                .findFirst()
                .orElse(Plan.NO_SELF);
    }

    private boolean mayInline(Value callee) {
        Term function = functionOf(callee);
        return open.size() < MOST_NESTED
                && Collections.frequency(open, function) < MOST_REPEATS
                && unit.mayInline(function, callee instanceof Value.Virtual);
    }

    private void inline(Value callee, Exit exit) {
        open.push(functionOf(callee));
        if (callee instanceof Value.Virtual closure) {
            bodies.function(closure.function, closure.scope, exit);
        } else if (callee instanceof Value.Shaped closure) {
            bodies.function(closure.shape.function(), closure.shape.scopeOf(closure), exit);
        } else {
            FrothClosure closure = closureOf(callee);
            bodies.function(unit.nodeOf(closure.function, closure.env.shadowed), Scope.of(closure), exit);
        }
        open.pop();
    }

    /** Compiles a closure in line, with all but the fixed values in locals that a later turn can fill again. */
    void startLoop(Value callee, Exit exit, Predicate<Value> isFixed) {
        List<Value> places = new ArrayList<>();
        stack.values.forEach(value -> places.add(isFixed.test(value) ? value : code.newLocal()));
        Join.moveInto(places, code, stack);
        enterLoop(callee, exit);
    }

    /** As {@link #startLoop}, with the values in their places already. */
    void enterLoop(Value callee, Exit exit) {
        Label start = code.out.newLabel();
        code.bind(start);
        loops.push(new Loop(callee, exit, start, List.copyOf(stack.values), stack.takes));
        inline(callee, exit);
        loops.pop();
    }

    /** Jumps back to the start of a loop, unless another copy of its body would suit the stack better. */
    private boolean goRound(List<Loop> copies) {
        Loop loop = copies.get(0);
        int surplus = stack.values.size() - loop.places.size();
        // A first turn that took its state from the data stack would put it back for every later one.
        if (surplus < 0 || (surplus > 0 && copies.size() == 1 && stack.takes > loop.takesBefore)) {
            return false;
        }
        for (int i = 0; i < loop.places.size(); i++) {
            Value place = loop.places.get(i);
            if (!(place instanceof Value.Local) && !Value.same(place, stack.values.get(surplus + i))) {
                return false;
            }
        }
        Join.moveInto(loop.places, code, stack);
        code.out.emit(Opcode.JUMP, loop.start);
        return true;
    }

    private boolean callDirectly(Value callee, int selfDepth, Exit exit) {
        Signature signature = callee instanceof Value.Known ? signatureFor(closureOf(callee), selfDepth) : null;
        if (signature == null || stack.available() < signature.takes) {
            return false;
        }
        for (int depth = signature.takes - 1; depth >= 0; depth--) {
            if (!signature.isParameter(depth)) {
                stack.values.remove(stack.values.size() - 1 - depth);
            }
        }
        stack.load(signature.parameterCount());
        code.out.emit(Opcode.CALL, unit.functionFor(signature).index());
        if (signature.results == 0) {
            code.out.emit(Opcode.POP);
        } else {
            stack.pushResult();
        }
        exit.arrive();
        return true;
    }

    /** The guess that fixes the closures among the arguments, or failing that only the callee. */
    private @Nullable Signature signatureFor(FrothClosure callee, int selfDepth) {
        Map<Integer, Object> onlySelf = Map.of(selfDepth, callee);
        Map<Integer, Object> fixed = new HashMap<>(onlySelf);
        for (int depth = Math.min(stack.available(), Signature.bindersOf(callee)) - 1; depth >= 0; depth--) {
            Value argument = stack.peek(depth);
            if (argument instanceof Value.Virtual closure) {
                fixed.put(depth, Shape.of(closure));
            } else if (argument instanceof Value.Shaped closure) {
                fixed.put(depth, closure.shape);
            } else if (argument.isKnownClosure()) {
                fixed.put(depth, closureOf(argument));
            }
        }
        Signature signature = unit.signatureOf(callee, fixed);
        return signature != null ? signature : unit.signatureOf(callee, onlySelf);
    }

    private void dynamic(Exit exit) {
        stack.expose(1);
        stack.load(1);
        if (exit instanceof Join || exit instanceof Fork) {
            code.emit(Instructions.APPLY);
            code.out.emit(Opcode.POP);
            exit.arrive();
        } else {
            code.emit(Instructions.TAIL_APPLY);
        }
    }

    private static Term functionOf(Value callee) {
        if (callee instanceof Value.Shaped closure) {
            return closure.shape.function().term;
        }
        return callee instanceof Value.Virtual closure ? closure.function.term : closureOf(callee).function;
    }

    private static FrothClosure closureOf(Value known) {
        return (FrothClosure) ((Value.Known) known).value;
    }
}
