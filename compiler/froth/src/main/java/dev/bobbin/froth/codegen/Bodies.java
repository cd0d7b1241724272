package dev.bobbin.froth.codegen;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.bobbin.backend.Label;
import dev.bobbin.froth.analysis.Key;
import dev.bobbin.froth.analysis.Node;
import dev.bobbin.froth.syntax.Operator;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Nil;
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

    /** The two values that a flag chooses between, with the terms that say so and the {@code !} after those, if any. */
    private record Choice(Value yes, Value no, @Nullable Node apply, int termsBeforeApply) {
        int length() {
            return termsBeforeApply + (apply == null ? 0 : 1);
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
        unit.withinCall(() -> {
            if (block(function.body(), new Run(function, scope, exit))) {
                exit.arrive();
            }
        });
    }

    /** Says whether a path runs off the end. */
    private boolean block(List<Node> nodes, Run run) {
        unit.openBlocks++;
        boolean ends = terms(nodes, run);
        unit.openBlocks--;
        return ends;
    }

    private boolean terms(List<Node> nodes, Run run) {
        for (int i = 0; i < nodes.size(); ) {
            Node node = nodes.get(i);
            unit.spend(1);
            unit.place(code, node.term);
            if (stack.values.size() > MOST_HELD) {
                stack.spill(MOST_HELD / 2);
            }
            Operator operator = operatorOf(node, run.scope);
            List<Node> rest = nodes.subList(i, nodes.size());
            int count;
            if (node.term.kind == Term.Kind.APPLY) {
                count = call(rest, 1, run, calls::apply);
            } else if (operator == Operator.CHOOSE || Operations.comparison(operator) != null) {
                count = branch(rest, run);
            } else {
                count = plain(node, operator, run) ? 1 : 0;
            }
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
        } else {
            return generator(node, run);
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
        if (unit.spillingGenerators.contains(node.term) || !unit.mayGuess()) {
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
                unit.spillingGenerators.add(node.term);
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
        Choice choice;
        Label otherwise;
        if (first == Operator.CHOOSE) {
            stack.need(3, first.text);
            stack.settleTop(2);
            Value no = stack.pop();
            choice = new Choice(stack.pop(), no, applyAt(nodes, 1), 0);
            otherwise = operations.test();
        } else {
            choice = requireNonNullElseGet(
                    choiceAt(nodes, 1, run),
                    () -> new Choice(new Value.Known(0L), new Value.Known(1L), applyAt(nodes, 1), 0));
            otherwise = operations.compare(first);
        }
        return call(nodes, 1 + choice.length(), run, exit -> {
            VirtualStack.State start = stack.save();
            arm(choice.yes, choice.apply, exit);
            code.bind(otherwise);
            stack.restore(start);
            arm(choice.no, choice.apply, exit);
        });
    }

    /** The choice that {@code x y ?} makes, if those terms start at an index and x and y take no code; or null. */
    private static @Nullable Choice choiceAt(List<Node> nodes, int index, Run run) {
        if (index + 2 >= nodes.size() || operatorOf(nodes.get(index + 2), run.scope) != Operator.CHOOSE) {
            return null;
        }
        Value yes = valueOf(nodes.get(index), run);
        Value no = valueOf(nodes.get(index + 1), run);
        return yes == null || no == null ? null : new Choice(yes, no, applyAt(nodes, index + 3), 3);
    }

    private static @Nullable Node applyAt(List<Node> nodes, int index) {
        return index < nodes.size() && nodes.get(index).term.kind == Term.Kind.APPLY ? nodes.get(index) : null;
    }

    private void arm(Value chosen, @Nullable Node apply, Exit exit) {
        stack.push(chosen);
        if (apply == null) {
            exit.arrive();
        } else {
            unit.place(code, apply.term);
            calls.apply(exit);
        }
    }

    /**
     * Compiles the paths through the first {@code count} terms, and any choice that their flag goes on to make. Gives
     * how many terms that was, or 0 if no path goes on after them.
     */
    private int call(List<Node> nodes, int count, Run run, Consumer<Exit> paths) {
        Choice choice = choiceAt(nodes, count, run);
        if (choice == null) {
            return meet(nodes, count, run, paths);
        }
        Fork fork = new Fork(code, stack, operations, () -> unit.place(code, nodes.get(count + 2).term));
        paths.accept(fork);
        return meet(nodes, count + choice.length(), run, exit -> {
            // The path that has just ended is most often the one for false, which then needs no jump.
            if (fork.no.finish()) {
                arm(choice.no, choice.apply, exit);
            }
            if (fork.yes.finish()) {
                arm(choice.yes, choice.apply, exit);
            }
        });
    }

    /** As {@link #call}. The paths end where the function does if they are its tail call, and otherwise meet here. */
    private int meet(List<Node> nodes, int count, Run run, Consumer<Exit> paths) {
        Node apply = applyAt(nodes, count - 1);
        if (apply != null && apply.is(Key.IS_TAIL_CALL)) {
            paths.accept(run.exit);
            return 0;
        }
        Join join = new Join(code, stack);
        paths.accept(join);
        return join.finish() ? count : 0;
    }
}
