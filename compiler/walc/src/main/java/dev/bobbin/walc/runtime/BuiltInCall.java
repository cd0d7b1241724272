package dev.bobbin.walc.runtime;

import dev.bobbin.vm.Closure;
import dev.bobbin.vm.HostCall;
import dev.bobbin.vm.HostFunction;
import org.jspecify.annotations.Nullable;

/** Calls a built-in function directly. Those only ever read doubles and return one, so they need no VM. */
final class BuiltInCall implements DoubleCall, HostCall {
    private final String name;
    private final HostFunction function;
    private double[] arguments = {};
    private double result;

    BuiltInCall(String name, HostFunction function) {
        this.name = name;
        this.function = function;
    }

    @Override
    public double apply(double[] arguments) {
        this.arguments = arguments;
        function.call(name, this);
        return result;
    }

    @Override
    public double doubleAt(int index) {
        return arguments[index];
    }

    @Override
    public void returnDouble(double value) {
        result = value;
    }

    @Override
    public long longAt(int index) {
        throw notForBuiltIns();
    }

    @Override
    public boolean booleanAt(int index) {
        throw notForBuiltIns();
    }

    @Override
    public Object valueAt(int index) {
        throw notForBuiltIns();
    }

    @Override
    public void returnLong(long value) {
        throw notForBuiltIns();
    }

    @Override
    public void returnBoolean(boolean value) {
        throw notForBuiltIns();
    }

    @Override
    public void returnValue(@Nullable Object value) {
        throw notForBuiltIns();
    }

    @Override
    public Object callNested(Closure closure, @Nullable Object... values) {
        throw notForBuiltIns();
    }

    @Override
    public void charge(long work, long bytes) {
        throw notForBuiltIns();
    }

    @Override
    public void write(CharSequence text) {
        throw notForBuiltIns();
    }

    private IllegalStateException notForBuiltIns() {
        return new IllegalStateException(name + " is not a plain function of doubles");
    }
}
