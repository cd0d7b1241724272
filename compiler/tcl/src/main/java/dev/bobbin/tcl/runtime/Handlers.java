package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.codegen.Instructions;
import dev.bobbin.tcl.math.Arithmetic;
import dev.bobbin.tcl.math.MathFunction;
import dev.bobbin.tcl.syntax.Operator;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Indices;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.dialect.Coroutine;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueKind;
import dev.bobbin.vm.dialect.ValueStack;
import org.jspecify.annotations.Nullable;

/** The handlers of the instructions that call commands, reach variables and build values. */
final class Handlers {
    /** What an instruction pays for the small objects that it makes. */
    static final int BYTES = 80;

    private static final Value[] NO_WORDS = {};

    /** Takes the branch of a {@code recheck} once the rest of its script has been evaluated. */
    private static final class Rechecked extends Callback {
        @Override
        protected Value succeed(Interp in, Value result) {
            in.machine().branch();
            return result;
        }

        @Override
        protected Value fail(Interp in, Completion completion) {
            completion.isLogged = completion.isError();
            throw completion;
        }
    }

    private Handlers() {}

    static void execute(int opcode, Machine machine, Interp in, @Nullable Unit unit) {
        ValueStack stack = machine.stack();
        switch (opcode) {
            case Instructions.INVOKE -> invokeNamed(machine, in);
            case Instructions.RECHECK -> {
                if (unit == null || unit.holdsIn(in.frame.namespace.scope, in)) {
                    stack.pushLong(0);
                } else {
                    evaluate((Value) machine.constant(0), new Rechecked(), in, machine);
                }
            }
            case Instructions.UPDATE, Instructions.UPDATE_ELEMENT, Instructions.CHANGE ->
                Changes.execute(opcode, machine, in);
            case Instructions.GET, Instructions.GET_ELEMENT -> get(opcode == Instructions.GET_ELEMENT, machine, in);
            case Instructions.FOREACH_STEP -> ((Iteration) requireNonNull(stack.valueAt(0))).step(machine);
            case Instructions.LINDEX -> {
                Value index = Stacks.pop(stack);
                Stacks.push(stack, Updates.index(Stacks.pop(stack), index));
            }
            default -> build(opcode, machine, in);
        }
    }

    private static void build(int opcode, Machine machine, Interp in) {
        ValueStack stack = machine.stack();
        switch (opcode) {
            case Instructions.LLENGTH ->
                stack.pushLong(Stacks.pop(stack).asList().size());
            case Instructions.STRING_LENGTH ->
                stack.pushLong(Stacks.pop(stack).asText().length());
            case Instructions.STRING_INDEX -> {
                Text text = Stacks.at(stack, 1).asText();
                long at = stack.kindAt(0) == ValueKind.INTEGER
                        ? stack.longAt(0)
                        : Indices.resolve(Stacks.at(stack, 0), text.length() - 1);
                stack.drop(2);
                stack.pushReference(text.characterAt(at));
            }
            case Instructions.DICT_GET -> {
                Value key = Stacks.pop(stack);
                Stacks.push(stack, Stacks.pop(stack).asDict().require(key));
            }
            case Instructions.OPERATE -> {
                Operator operator = Operator.ALL.get((int) machine.operand(0));
                if (machine.operand(1) == 2) {
                    Operations.binary(operator, stack);
                } else {
                    Stacks.push(stack, Arithmetic.unary(operator, Stacks.pop(stack)));
                }
            }
            case Instructions.NUMERIC -> Operations.numeric(stack);
            case Instructions.MATH ->
                Operations.math((MathFunction) machine.constant(0), (int) machine.operand(1), stack, in);
            case Instructions.JOIN -> join((int) machine.operand(0), machine);
            case Instructions.LIST -> {
                machine.charge(0, BYTES + machine.operand(0) * Long.BYTES);
                stack.pushReference(TclList.of(Stacks.pop(stack, (int) machine.operand(0), 0)));
            }
            case Instructions.EXISTS, Instructions.ELEMENT_EXISTS ->
                exists(opcode == Instructions.ELEMENT_EXISTS, machine, in);
            default -> other(opcode, machine, in);
        }
    }

    private static void other(int opcode, Machine machine, Interp in) {
        ValueStack stack = machine.stack();
        switch (opcode) {
            case Instructions.INVOKE_WORDS -> invoke(Stacks.pop(stack, (int) machine.operand(0) + 1, 0), in, machine);
            case Instructions.INVOKE_LIST -> invoke(Stacks.pop(stack).asList().toArray(), in, machine);
            case Instructions.SPLICE -> {
                ListBuilder both = new ListBuilder()
                        .addAll(Stacks.at(stack, 1).asList())
                        .addAll(Stacks.at(stack, 0).asList());
                stack.drop(2);
                stack.pushReference(both.toList());
            }
            case Instructions.FOREACH_START -> {
                int[][] groups = Iteration.groupsOf((AuxData.SlotGroups) machine.auxData(0));
                Value[] lists = Stacks.pop(stack, (int) machine.operand(2), 0);
                stack.pushReference(new Iteration(groups, lists, machine.operand(1) == 1, machine));
            }
            case Instructions.FOREACH_COLLECT -> {
                Value[] results = Stacks.pop(stack, (int) machine.operand(0), 0);
                ((Iteration) requireNonNull(stack.valueAt(0))).collect(results, machine);
            }
            case Instructions.FOREACH_END -> stack.pushReference(((Iteration) requireNonNull(stack.pop())).collected());
            case Instructions.FAIL -> throw new TclError(machine.constant(0).toString());
            case Instructions.EVALUATE -> evaluate(Stacks.pop(stack), null, in, machine);
            case Instructions.ENTER -> in.enter(machine);
            case Instructions.RESUME -> {
                Value value = Stacks.pop(stack);
                Coroutine coroutine = (Coroutine) requireNonNull(stack.pop());
                Stacks.push(stack, value);
                machine.resume(coroutine);
            }
            case Instructions.SUSPEND -> machine.suspend();
            case Instructions.MATCH -> stack.pushLong(Matches.test(machine, in) ? 1 : 0);
            default -> Outcomes.execute(opcode, machine, in);
        }
    }

    private static void invokeNamed(Machine machine, Interp in) {
        CallSite site = (CallSite) machine.constant(0);
        Value[] words = Stacks.pop(machine.stack(), (int) machine.operand(1), 1);
        words[0] = site.shown;
        in.driver.invoke(site.command(in), words, machine);
    }

    private static void invoke(Value[] words, Interp in, Machine machine) {
        if (words.length == 0) {
            machine.stack().pushReference(Text.EMPTY);
        } else {
            in.driver.invoke(CallSite.commandOf(words[0], in), words, machine);
        }
    }

    private static void evaluate(Value script, @Nullable Callback then, Interp in, Machine machine) {
        in.driver.invoke(
                (caller, none) -> {
                    if (then != null) {
                        in.then(then);
                    }
                    return in.evalLater(script);
                },
                NO_WORDS,
                machine);
    }

    private static void get(boolean isElement, Machine machine, Interp in) {
        VariableSite site = (VariableSite) machine.constant(0);
        String key = isElement ? Stacks.pop(machine.stack()).text() : null;
        int slot = isElement ? -1 : site.plainSlot(in, machine);
        if (slot >= 0) {
            in.frame.slots(machine).load(slot);
        } else {
            Stacks.push(machine.stack(), in.variables.get(site.find(in, machine), site.name, key));
        }
    }

    private static void exists(boolean isElement, Machine machine, Interp in) {
        VariableSite site = (VariableSite) machine.constant(0);
        String key = isElement ? Stacks.pop(machine.stack()).text() : null;
        int slot = isElement ? -1 : site.plainSlot(in, machine);
        boolean exists = slot >= 0
                ? in.frame.slots(machine).isSet(slot)
                : in.variables.locate(site.find(in, machine), site.name, key) != null;
        machine.stack().pushLong(exists ? 1 : 0);
    }

    private static void join(int count, Machine machine) {
        ValueStack stack = machine.stack();
        long length = 0;
        for (int depth = 0; depth < count; depth++) {
            length += stack.kindAt(depth) == ValueKind.REFERENCE
                    ? Stacks.at(stack, depth).text().length()
                    : Long.BYTES;
        }
        machine.charge(0, BYTES);
        TextBuilder.payFor(length);
        StringBuilder text = new StringBuilder((int) length);
        for (int depth = count - 1; depth >= 0; depth--) {
            if (stack.kindAt(depth) == ValueKind.INTEGER) {
                text.append(stack.longAt(depth));
            } else {
                text.append(Stacks.at(stack, depth).text());
            }
        }
        stack.drop(count);
        stack.pushReference(Value.of(text.toString()));
    }
}
