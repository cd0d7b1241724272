package dev.bobbin.froth;

import dev.bobbin.froth.runtime.Engine;
import dev.bobbin.froth.value.Faults;
import dev.bobbin.froth.value.Stacks;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.HostCall;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.ValueText;
import dev.bobbin.vm.dialect.Machine;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call of a host function, whose arguments are the top of Froth's stack. */
final class StackCall implements HostCall {
    final HostStack stack;

    private final Conversions conversions;
    private final Machine machine;
    private int arity;
    private Object result;

    StackCall(Engine engine, Machine machine) {
        this.stack = new HostStack(engine, machine.data());
        this.conversions = new Conversions(engine);
        this.machine = machine;
        this.result = conversions.toFroth(null);
    }

    /** Replaces the arguments by the result. */
    void apply(String name, HostFunction function) {
        arity = function.arity();
        function.call(name, this);
        machine.data().drop(arity);
        Stacks.push(machine.data(), result);
    }

    private Object argument(int index) {
        return Stacks.at(machine.data(), arity - 1 - Objects.checkIndex(index, arity));
    }

    @Override
    public double doubleAt(int index) {
        return (double) longAt(index);
    }

    @Override
    public long longAt(int index) {
        return Faults.as(Long.class, "int", argument(index));
    }

    @Override
    public boolean booleanAt(int index) {
        return longAt(index) == Stacks.flag(true);
    }

    @Override
    public @Nullable Object valueAt(int index) {
        return conversions.toJava(argument(index));
    }

    @Override
    public void returnDouble(double value) {
        if (value != Math.rint(value) || value < -0x1p63 || value >= 0x1p63) {
            throw new RunException(ErrorCode.TYPE_MISMATCH, "Froth has no int for " + ValueText.of(value));
        }
        returnLong((long) value);
    }

    @Override
    public void returnLong(long value) {
        result = value;
    }

    @Override
    public void returnBoolean(boolean value) {
        returnLong(Stacks.flag(value));
    }

    @Override
    public void returnValue(@Nullable Object value) {
        if (value instanceof Double || value instanceof Float) {
            returnDouble(((Number) value).doubleValue());
        } else {
            result = conversions.toFroth(value);
        }
    }

    @Override
    public @Nullable Object callNested(Closure function, @Nullable Object... arguments) {
        return machine.callNested(function, arguments);
    }

    @Override
    public void charge(long work, long bytes) {
        machine.charge(work, bytes);
    }

    @Override
    public void write(CharSequence text) {
        machine.write(text);
    }
}
