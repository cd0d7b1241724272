package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.Closure;
import dev.bobbin.vm.HostCall;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.internal.link.LinkedProgram;
import dev.bobbin.vm.internal.value.Slots;
import dev.bobbin.vm.internal.value.Tag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Calls host functions. The arguments stay where they are on the stack, and the result goes just above them. */
final class HostInvocation implements HostCall {
    private final Execution execution;
    private int first;
    private int arity;

    HostInvocation(Execution execution) {
        this.execution = execution;
    }

    /** Replaces the arguments on top of the stack by the result of an import. */
    void invoke(int importIndex) {
        LinkedProgram program = execution.fiber.linkage.program;
        HostFunction function = program.hosts[importIndex];
        Slots stack = execution.fiber.stack;
        int outerFirst = first;
        int outerArity = arity;
        // The host may take any time and pay nothing for it.
        execution.budget.poll();
        try {
            arity = function.arity();
            first = stack.top - arity;
            stack.push(Tag.NULL, 0);
            function.call(program.module().imports().get(importIndex).name(), this);
            stack.copy(first, stack, first + arity);
            stack.top = first + 1;
        } finally {
            first = outerFirst;
            arity = outerArity;
            execution.budget.poll();
        }
    }

    private Slots stack() {
        return execution.fiber.stack;
    }

    private int slotOf(int index) {
        return first + Objects.checkIndex(index, arity);
    }

    @Override
    public double doubleAt(int index) {
        return stack().getDouble(slotOf(index));
    }

    @Override
    public long longAt(int index) {
        return stack().getLong(slotOf(index));
    }

    @Override
    public boolean booleanAt(int index) {
        return stack().getBoolean(slotOf(index));
    }

    @Override
    public @Nullable Object valueAt(int index) {
        return stack().get(slotOf(index));
    }

    @Override
    public void returnDouble(double value) {
        stack().set(first + arity, Tag.DOUBLE, Double.doubleToRawLongBits(value));
    }

    @Override
    public void returnLong(long value) {
        stack().set(first + arity, Tag.INTEGER, value);
        widenIfNeeded();
    }

    @Override
    public void returnBoolean(boolean value) {
        stack().set(first + arity, Tag.BOOLEAN, value ? 1 : 0);
    }

    @Override
    public void returnValue(@Nullable Object value) {
        stack().setValue(first + arity, value);
        widenIfNeeded();
    }

    /** A language without integers must not meet one, or its division would truncate. */
    private void widenIfNeeded() {
        if (stack().tags[first + arity] == Tag.INTEGER
                && execution.fiber.linkage.program.module().doubleInputs()) {
            returnDouble(stack().getDouble(first + arity));
        }
    }

    @Override
    public @Nullable Object callNested(Closure function, @Nullable Object... arguments) {
        return execution.callNested(function, arguments);
    }

    @Override
    public void charge(long work, long bytes) {
        execution.budget.charge(work, bytes);
    }

    @Override
    public void write(CharSequence text) {
        execution.budget.write(text);
    }
}
