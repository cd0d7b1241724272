package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.internal.value.Tag;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows a dialect where the arguments of its instructions lie. A register counts from the stack's base. */
final class Binding implements FastPath.Instruction {
    private final FunctionCode function;
    private final DeferredStack stack;
    private final List<Object> constants;
    private @Nullable Map<String, Integer> slots;
    private @Nullable Site site;
    private int arguments;

    Binding(FunctionCode function, DeferredStack stack, List<Object> constants) {
        this.function = function;
        this.stack = stack;
        this.constants = constants;
    }

    /** This, for an instruction whose arguments are the top of the stack. */
    Binding of(Site instruction, int pops) {
        site = instruction;
        arguments = pops;
        return this;
    }

    @Override
    public Operation operation() {
        return Objects.requireNonNull(site).operation;
    }

    @Override
    public long operand(int index) {
        return Objects.requireNonNull(site).operands[index];
    }

    @Override
    public Object resolved(int index) {
        return Objects.requireNonNull(site).resolved[index];
    }

    @Override
    public int arguments() {
        return arguments;
    }

    @Override
    public @Nullable Object constant(int argument) {
        Value value = valueOf(argument);
        return value.tag() == Tag.REFERENCE ? constants.get((int) value.bits()) : Tag.box(value.tag(), value.bits());
    }

    @Override
    public int register(int argument) {
        return valueOf(argument).slot() - function.localCount();
    }

    @Override
    public int slotOf(String name) {
        if (slots == null) {
            slots = LinkedFunction.slotsByName(function);
        }
        return slots.getOrDefault(name, -1);
    }

    @Override
    public int registerOfLocal(int slot) {
        return Objects.checkIndex(slot, function.localCount()) - function.localCount();
    }

    private Value valueOf(int argument) {
        return stack.waiting(arguments - 1 - Objects.checkIndex(argument, arguments));
    }
}
