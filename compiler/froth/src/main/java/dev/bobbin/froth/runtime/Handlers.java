package dev.bobbin.froth.runtime;

import dev.bobbin.froth.codegen.Instructions;
import dev.bobbin.froth.syntax.Operator;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.value.Env;
import dev.bobbin.froth.value.Faults;
import dev.bobbin.froth.value.FrothArray;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.Plan;
import dev.bobbin.froth.value.Stacks;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueStack;
import org.jspecify.annotations.Nullable;

/** The handler of each instruction. */
final class Handlers {
    private static final Operator[] OPERATORS = Operator.values();

    private Handlers() {}

    /** The commonest are told apart here, in a method small enough for HotSpot to compile in line. */
    static void execute(int opcode, Machine machine, Engine engine) {
        ValueStack stack = machine.stack();
        switch (opcode) {
            case Instructions.GET_AT -> Operators.getAt(machine.operand(0), stack);
            case Instructions.GET -> Operators.get(stack);
            case Instructions.SPILL -> spill((int) machine.operand(0), stack, machine.data());
            case Instructions.OP, Instructions.EFFECT -> {
                Operator operator = operator(machine);
                if (operator.arity != machine.operand(1) || operator.results != (opcode == Instructions.OP ? 1 : 0)) {
                    throw malformed();
                }
                Operators.apply(operator, stack, engine, machine);
            }
            case Instructions.ARRAY ->
                stack.pushReference(FrothArray.popFrom(stack, (int) machine.operand(0), machine));
            default -> other(opcode, machine, engine);
        }
    }

    private static void spill(int count, ValueStack stack, ValueStack data) {
        for (int depth = count - 1; depth >= 0; depth--) {
            Stacks.copy(stack, depth, data);
        }
        stack.drop(count);
    }

    private static void other(int opcode, Machine machine, Engine engine) {
        ValueStack stack = machine.stack();
        ValueStack data = machine.data();
        switch (opcode) {
            case Instructions.TAKE -> {
                if (data.size() == 0) {
                    Stacks.need(data, 1, (String) machine.constant(0));
                }
                Stacks.copy(data, 0, stack);
                data.drop(1);
            }
            case Instructions.FREE -> {
                Symbol name = (Symbol) machine.constant(0);
                if (!environment(stack.pop()).push(name, stack)) {
                    throw Faults.undefined(name);
                }
            }
            case Instructions.APPLY -> machine.call(engine.tiers.entryOf(callee(stack), machine), 1);
            case Instructions.TAIL_APPLY -> machine.tailCall(engine.tiers.entryOf(callee(stack), machine), 1);
            case Instructions.BIND -> bind((FrothArray) machine.constant(0), (int) machine.operand(1), machine);
            case Instructions.CLOSE -> {
                Plan plan = (Plan) machine.constant(0);
                machine.charge(0, FrothClosure.BYTES);
                FrothClosure closure = new FrothClosure(plan.function, environment(stack.pop()), plan.isSealed);
                closure.plan = plan;
                stack.pushReference(closure);
            }
            case Instructions.EVALUATE -> Evaluation.start(stack.pop(), engine, machine);
            case Instructions.DEPTH -> stack.pushLong(data.size());
            case Instructions.COLLECT -> {
                long mark = Stacks.intAt(stack, 0);
                stack.drop(1);
                stack.pushReference(collect(mark, machine));
            }
            case Instructions.DATA_OP -> {
                Operator operator = operator(machine);
                Stacks.need(data, operator.arity, operator.text);
                Operators.apply(operator, data, engine, machine);
            }
            case Instructions.EXTENSION -> {
                Symbol name = (Symbol) machine.constant(0);
                if (!environment(stack.pop()).push(name, data)) {
                    runExtension(name, machine);
                }
            }
            default -> throw malformed();
        }
    }

    /** Ends a generator. One that has popped below where it began gives an empty array. */
    static FrothArray collect(long mark, Machine machine) {
        ValueStack data = machine.data();
        return FrothArray.popFrom(data, (int) Math.max(0, data.size() - Math.max(0, mark)), machine);
    }

    static void runExtension(Symbol name, Machine machine) {
        Symbol.Extension extension = name.extension;
        if (extension == null) {
            throw Faults.undefined(name);
        }
        Stacks.need(machine.data(), extension.arity(), name.text);
        extension.action().accept(machine);
    }

    static FrothClosure callee(ValueStack stack) {
        return Faults.as(FrothClosure.class, "closure", Stacks.at(stack, 0));
    }

    private static void bind(FrothArray names, int count, Machine machine) {
        if (names.size() != count) {
            throw malformed();
        }

        ValueStack stack = machine.stack();
        Env env = environment(stack.valueAt(count));
        machine.charge(count, env.costOfBinding(count));
        for (int i = 0; i < count; i++) {
            env = env.with((Symbol) names.get(i), stack, count - 1 - i);
        }
        stack.drop(count + 1);
        stack.pushReference(env);
    }

    private static Env environment(@Nullable Object holder) {
        if (holder instanceof Env env) {
            return env;
        } else if (holder instanceof FrothClosure closure) {
            return closure.env;
        }
        throw malformed();
    }

    private static Operator operator(Machine machine) {
        long number = machine.operand(0);
        if (number >= OPERATORS.length) {
            throw malformed();
        }
        return OPERATORS[(int) number];
    }

    /** For the caller to throw, at code that verifies but that the compiler would never emit. */
    static RunException malformed() {
        return new RunException(ErrorCode.BAD_OPERAND, "this instruction is not valid Froth code");
    }
}
