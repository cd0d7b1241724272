package dev.bobbin.froth.runtime;

import dev.bobbin.froth.syntax.Operator;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Cons;
import dev.bobbin.froth.value.Env;
import dev.bobbin.froth.value.Equality;
import dev.bobbin.froth.value.Faults;
import dev.bobbin.froth.value.FrothArray;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Nil;
import dev.bobbin.froth.value.Printer;
import dev.bobbin.froth.value.Stacks;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueKind;
import dev.bobbin.vm.dialect.ValueStack;

/** The operators that need no environment, on whichever stack holds their operands. Those have been counted. */
final class Operators {
    private static final String INDEXABLE = "array, map, or quoted function/generator";
    private static final long NANOS_PER_TICK = 1000;

    private Operators() {}

    static void apply(Operator operator, ValueStack stack, Engine engine, Machine machine) {
        switch (operator) {
            case ADD, SUBTRACT, MULTIPLY, GREATER, LESS, AT_LEAST, AT_MOST -> onInts(operator, stack);
            case EQUAL -> stack.pushLong(Stacks.flag(popEqual(stack, engine, machine)));
            case CHOOSE -> {
                int chosen = Stacks.intAt(stack, 2) == 0 ? 1 : 0;
                if (stack.kindAt(chosen) == ValueKind.INTEGER) {
                    replace(3, stack, stack.longAt(chosen));
                } else {
                    replace(3, stack, Stacks.at(stack, chosen));
                }
            }
            case GET -> get(stack);
            case NIL -> stack.pushReference(Nil.NIL);
            case CONS -> {
                machine.charge(0, 2 * Cons.BYTES);
                replace(2, stack, new Cons(Stacks.at(stack, 0), Stacks.at(stack, 1)));
            }
            case HEAD -> replace(1, stack, Faults.as(Cons.class, "cons", Stacks.at(stack, 0)).head);
            case TAIL -> replace(1, stack, Faults.as(Cons.class, "cons", Stacks.at(stack, 0)).tail);
            case IS_INT -> replace(1, stack, Stacks.flag(stack.kindAt(0) == ValueKind.INTEGER));
            case IS_STRING,
                    IS_ARRAY,
                    IS_MAP,
                    IS_NIL,
                    IS_CONS,
                    IS_CLOSURE,
                    IS_IDENT,
                    IS_BINDER,
                    IS_FUNC,
                    IS_GEN,
                    IS_QUOTE,
                    IS_APPLY,
                    IS_VALUE ->
                replace(
                        1,
                        stack,
                        Stacks.flag(stack.kindAt(0) != ValueKind.INTEGER && is(operator, Stacks.at(stack, 0))));
            case SIZE -> replace(1, stack, sizeOf(Stacks.at(stack, 0)));
            default -> other(operator, stack, engine, machine);
        }
    }

    private static void other(Operator operator, ValueStack stack, Engine engine, Machine machine) {
        switch (operator) {
            case PRINT, WRITE -> {
                Printer.print(
                        Stacks.at(stack, 0), operator == Operator.WRITE, engine.routines, machine, machine::write);
                stack.drop(1);
            }
            case WRITE_FILE -> {
                engine.files.write(Stacks.at(stack, 1), Stacks.at(stack, 0), machine);
                stack.drop(2);
            }
            case EMPTY_MAP -> stack.pushReference(FrothMap.EMPTY);
            case KEYS, PUT, HAS, DELETE -> replace(operator.arity, stack, onMap(operator, stack, machine));
            case STACK -> stack.pushReference(FrothArray.popFrom(stack, stack.size(), machine));
            case TIME -> stack.pushLong((System.nanoTime() - engine.startNanos) / NANOS_PER_TICK);
            case CLOSE -> replace(2, stack, close(stack, engine, machine));
            case OPEN -> open(stack, engine, machine);
            case PEEK -> replace(1, stack, engine.stores.peek(Stacks.intAt(stack, 0)));
            case POKE -> {
                engine.stores.poke(Stacks.intAt(stack, 0), Stacks.intAt(stack, 1), machine);
                stack.drop(2);
            }
            case REF -> replace(1, stack, engine.stores.ref(Stacks.at(stack, 0), machine));
            case DEREF -> replace(1, stack, engine.stores.deref(Stacks.intAt(stack, 0)));
            case ENV, IMPORT, RESTORE, APPLY_OPERATOR -> throw Handlers.malformed();
            default -> replace(1, stack, TermOperators.apply(operator, Stacks.at(stack, 0), engine.symbols, machine));
        }
    }

    static boolean popEqual(ValueStack stack, Engine engine, Meter meter) {
        boolean leftIsInt = stack.kindAt(1) == ValueKind.INTEGER;
        boolean equal = (leftIsInt || stack.kindAt(0) == ValueKind.INTEGER)
                ? stack.kindAt(0) == stack.kindAt(1) && stack.longAt(0) == stack.longAt(1)
                : Equality.holds(Stacks.at(stack, 1), Stacks.at(stack, 0), engine.routines, meter);
        stack.drop(2);
        return equal;
    }

    private static void onInts(Operator operator, ValueStack stack) {
        long b = Stacks.intAt(stack, 0);
        long a = Stacks.intAt(stack, 1);
        replace(
                2,
                stack,
                switch (operator) {
                    case ADD -> a + b;
                    case SUBTRACT -> a - b;
                    case MULTIPLY -> a * b;
                    case GREATER -> Stacks.flag(a > b);
                    case LESS -> Stacks.flag(a < b);
                    case AT_LEAST -> Stacks.flag(a >= b);
                    default -> Stacks.flag(a <= b);
                });
    }

    static void getAt(long key, ValueStack stack) {
        if (stack.valueAt(0) instanceof FrothArray array) {
            int index = Faults.index(key, array.size());
            stack.drop(1);
            array.push(index, stack);
        } else {
            stack.pushLong(key);
            get(stack);
        }
    }

    static void get(ValueStack stack) {
        Object container = Stacks.at(stack, 1);
        if (container instanceof FrothArray array) {
            int index = Faults.index(Stacks.intAt(stack, 0), array.size());
            stack.drop(2);
            array.push(index, stack);
        } else if (container instanceof FrothMap map) {
            Symbol key = Faults.name("term", Stacks.at(stack, 0));
            Object value = map.get(key);
            if (value == null) {
                throw Faults.undefined(key);
            }
            replace(2, stack, value);
        } else if (container instanceof Term block && block.isBlock() && stack.kindAt(0) == ValueKind.INTEGER) {
            replace(2, stack, block.body[Faults.index(stack.longAt(0), block.body.length)]);
        } else {
            throw Faults.type(INDEXABLE, container);
        }
    }

    private static long sizeOf(Object container) {
        if (container instanceof FrothArray array) {
            return array.size();
        } else if (container instanceof FrothMap map) {
            return map.size();
        } else if (container instanceof Term block && block.isBlock()) {
            return block.body.length;
        }
        throw Faults.type(INDEXABLE, container);
    }

    private static boolean is(Operator test, Object value) {
        return switch (test) {
            case IS_STRING -> value instanceof Symbol;
            case IS_ARRAY -> value instanceof FrothArray;
            case IS_MAP -> value instanceof FrothMap;
            case IS_NIL -> value == Nil.NIL;
            case IS_CONS -> value instanceof Cons;
            case IS_CLOSURE -> value instanceof FrothClosure;
            default -> value instanceof Term term && term.kind == TermOperators.kindTestedBy(test);
        };
    }

    private static Object onMap(Operator operator, ValueStack stack, Meter meter) {
        FrothMap map = Faults.as(FrothMap.class, "map", Stacks.at(stack, operator.arity - 1));
        if (operator == Operator.KEYS) {
            meter.charge(map.size(), FrothArray.bytesFor(map.size()));
            return FrothArray.of(map.entries().stream()
                    .map(entry -> entry.key().identifier())
                    .toList());
        }
        Symbol key = Faults.name("term", Stacks.at(stack, 0));
        if (operator == Operator.HAS) {
            return Stacks.flag(map.get(key) != null);
        }
        meter.charge(0, FrothMap.BYTES_PER_CHANGE);
        return operator == Operator.PUT ? map.with(key, Stacks.at(stack, 1)) : map.without(key);
    }

    private static FrothClosure close(ValueStack stack, Engine engine, Meter meter) {
        meter.charge(0, FrothClosure.BYTES + Env.BYTES);
        if (Stacks.at(stack, 1) instanceof FrothMap map) {
            return new FrothClosure(
                    Faults.term(Term.Kind.FUNCTION, "function", Stacks.at(stack, 0)), Env.of(map), false);
        }
        FrothArray context = Faults.as(FrothArray.class, "map or array", Stacks.at(stack, 1));
        return engine.routines.close(context, Stacks.intAt(stack, 0), meter);
    }

    private static void open(ValueStack stack, Engine engine, Meter meter) {
        FrothClosure closure = Faults.as(FrothClosure.class, "closure or bytecode", Stacks.at(stack, 0));
        if (closure.isSealed) {
            long address = engine.routines.routineOf(closure, meter).address();
            replace(1, stack, engine.routines.contextOf(closure, meter));
            stack.pushLong(address);
        } else {
            meter.charge(0, closure.env.costOfMap());
            replace(1, stack, closure.env.asMap());
            stack.pushReference(closure.function);
        }
    }

    private static void replace(int count, ValueStack stack, long result) {
        stack.drop(count);
        stack.pushLong(result);
    }

    static void replace(int count, ValueStack stack, Object result) {
        stack.drop(count);
        Stacks.push(stack, result);
    }
}
