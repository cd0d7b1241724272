package dev.bobbin.froth.codegen;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Label;
import dev.bobbin.froth.analysis.Key;
import dev.bobbin.froth.analysis.Node;
import dev.bobbin.froth.syntax.Operator;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Nil;
import dev.bobbin.froth.value.Notes;
import dev.bobbin.vm.code.Opcode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Compiles the terms of one function of the core, and of all that is compiled in line within it. */
final class Bodies {
    /** Beyond this, a closure is made when it is bound, which keeps the compiler's own recursion shallow. */
    private static final int MOST_NESTED_CLOSURES = 24;

    /** Beyond this, the deepest values go to the data stack, which keeps each step of the compiler cheap. */
    private static final int MOST_HELD = 256;

    final VirtualStack stack;
    final Calls calls;

    private final Unit unit;
    private final Code code;
    private final Operations operations;

    /** One function's run through its terms. */
    private static final class Run {
        final Exit exit;

        /** Whether a closure might see a binding that the function itself has done with. */
        final boolean keepsAll;

        /** The local of each of the slots pass's slots, and what it holds. */
        final Map<Integer, Value.Local> slots = new HashMap<>();

        Scope scope;

        Run(Node function, Scope scope, Exit exit) {
            this.exit = exit;
            this.scope = scope;
            this.keepsAll = !scope.isSealed && function.makesClosures();
        }
    }

    Bodies(Unit unit, Code code) {
        this.unit = unit;
        this.code = code;
        this.stack = new VirtualStack(code, unit);
        this.operations = new Operations(code, stack);
        this.calls = new Calls(unit, code, stack, this);
    }

    /** Compiles a function's body, each path of which then goes to {@code exit}. */
    void function(Node function, Scope scope, Exit exit) {
        if (block(function.body(), new Run(function, scope, exit))) {
            exit.arrive();
        }
    }

    /** Says whether a path runs off the end. */
    private boolean block(List<Node> nodes, Run run) {
        for (int i = 0; i < nodes.size(); ) {
            Node node = nodes.get(i);
            unit.spend(1);
            unit.place(code, node.term);
            if (stack.values.size() > MOST_HELD) {
                stack.spill(MOST_HELD / 2);
            }
            Operator operator = operatorOf(node, run.scope);
            int count = operator == Operator.CHOOSE || Operations.comparison(operator) != null
                    ? branch(nodes.subList(i, nodes.size()), run)
                    : plain(node, operator, run) ? 1 : 0;
            if (count == 0) {
                return false;
            }
            i += count;
        }
        return true;
    }

    private boolean plain(Node node, @Nullable Operator operator, Run run) {
        Value value = valueOf(node, run);
        if (value != null) {
            stack.push(value);
        } else if (operator != null) {
            operations.operate(operator);
        } else if (node.term.kind == Term.Kind.IDENTIFIER) {
            lookUp(node.term.symbol(), run.scope);
        } else if (node.term.kind == Term.Kind.BINDER) {
            bind(node, run);
        } else if (node.term.kind == Term.Kind.GENERATOR) {
            return generator(node, run);
        } else {
            return call(node, run, calls::apply);
        }
        return true;
    }

    private static @Nullable Operator operatorOf(Node node, Scope scope) {
        return node.term.kind == Term.Kind.IDENTIFIER ? scope.operator(node.term.symbol()) : null;
    }

    /** What a term pushes, if that takes no code and cannot fail; or null. */
    private static @Nullable Value valueOf(Node node, Run run) {
        return switch (node.term.kind) {
            case LITERAL, QUOTE -> new Value.Known(node.term.unwrapped());
            case IDENTIFIER -> run.scope.find(node.term.symbol());
            case FUNCTION -> {
                // It may read them after the slots pass has freed them.
                run.slots.clear();
                yield new Value.Virtual(node, run.scope);
            }
            default -> null;
        };
    }

    private void lookUp(Symbol name, Scope scope) {
        if (name.extension != null) {
            stack.expose(0);
            stack.load(scope.holder);
            code.emit(Instructions.EXTENSION, code.constant(name));
        } else {
            stack.load(scope.holder);
            code.emit(Instructions.FREE, code.constant(name));
            stack.pushResult();
        }
    }

    private void bind(Node binder, Run run) {
        stack.need(1, "binder");
        if (stack.peek(0) instanceof Value.Virtual closure && closure.scope.nesting >= MOST_NESTED_CLOSURES) {
            stack.load(1);
            stack.pushResult();
        }
        Value value = stack.pop();
        if (value instanceof Value.Local local) {
            local.isAliased = true;
        } else if (value instanceof Value.Stacked && (run.keepsAll || binder.is(Key.IS_USED))) {
            value = code.store(localFor(binder, run));
        } else if (value instanceof Value.Stacked) {
            code.out.emit(Opcode.POP);
            value = new Value.Known(Nil.NIL);
        }
        run.scope = run.scope.with(binder.term.symbol(), value);
    }

    /** The local of the slot that the slots pass chose, unless the value in that is still wanted after all. */
    private Value.Local localFor(Node binder, Run run) {
        if (run.keepsAll) {
            return code.newLocal();
        }
        Value.Local old = run.slots.get(binder.number(Key.SLOT));
        boolean isFree = old != null && !old.isAliased && !stack.values.contains(old);
        Value.Local local = isFree ? new Value.Local(requireNonNull(old).slot) : code.newLocal();
        run.slots.put(binder.number(Key.SLOT), local);
        return local;
    }

    /** Guesses that a generator's values can all be held here, until it is seen that they cannot. */
    private boolean generator(Node node, Run run) {
        Notes notes = Notes.of(node.term);
        if (notes.usesDataStack || !unit.mayGuess()) {
            stack.expose(0);
            code.emit(Instructions.DEPTH);
            Value.Local mark = code.store();
            if (!block(node.body(), run)) {
                return false;
            }
            stack.expose(0);
            stack.load(mark);
            code.emit(Instructions.COLLECT);
        } else {
            VirtualStack.Guess outer = stack.guess;
            int floor = stack.floor;
            stack.floor = stack.values.size();
            stack.guess = wantsValue -> {
                notes.usesDataStack = true;
                return new Restart();
            };
            boolean ends = block(node.body(), run);
            int count = stack.available();
            stack.guess = outer;
            stack.floor = floor;
            if (!ends) {
                return false;
            }
            stack.load(count);
            code.emit(Instructions.ARRAY, count);
        }
        stack.pushResult();
        return true;
    }

    /**
     * Compiles a comparison or {@code ?}, taking along as much of {@code < x y ? !} as follows. Gives how many terms
     * that was, or 0 if no path goes on after them.
     */
    private int branch(List<Node> nodes, Run run) {
        Operator first = requireNonNull(operatorOf(nodes.get(0), run.scope));
        Value yes = new Value.Known(0L);
        Value no = new Value.Known(1L);
        int count = 1;
        Label otherwise;
        if (first == Operator.CHOOSE) {
            stack.need(3, first.text);
            stack.settle();
            no = stack.pop();
            yes = stack.pop();
            otherwise = operations.test();
        } else {
            boolean chooses = nodes.size() > 3 && operatorOf(nodes.get(3), run.scope) == Operator.CHOOSE;
            Value x = chooses ? valueOf(nodes.get(1), run) : null;
            Value y = chooses ? valueOf(nodes.get(2), run) : null;
            if (x != null && y != null) {
                yes = x;
                no = y;
                count = 4;
            }
            otherwise = operations.compare(first);
        }
        Node apply = count < nodes.size() && nodes.get(count).term.kind == Term.Kind.APPLY ? nodes.get(count) : null;
        List<Value> choices = List.of(yes, no);
        Consumer<Exit> arms = exit -> arms(choices, otherwise, apply, exit);
        return !call(apply, run, arms) ? 0 : apply == null ? count : count + 1;
    }

    private void arms(List<Value> choices, Label otherwise, @Nullable Node apply, Exit exit) {
        VirtualStack.State start = stack.save();
        for (int arm = 0; arm < 2; arm++) {
            if (arm == 1) {
                code.bind(otherwise);
                stack.restore(start);
            }
            stack.push(choices.get(arm));
            if (apply == null) {
                exit.arrive();
            } else {
                unit.place(code, apply.term);
                calls.apply(exit);
            }
        }
    }

    /** Compiles paths that end where the function does if they are its tail call, and otherwise meet again here. */
    private boolean call(@Nullable Node apply, Run run, Consumer<Exit> paths) {
        if (apply != null && apply.is(Key.IS_TAIL_CALL)) {
            paths.accept(run.exit);
            return false;
        }
        Join join = new Join(code, stack);
        paths.accept(join);
        return join.finish();
    }
}
