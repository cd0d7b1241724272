package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.DoubleValue;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.ValueKind;
import dev.bobbin.vm.dialect.ValueStack;

/** Tcl's values on the VM's stack, where an integer or a double is unboxed. */
public final class Stacks {
    private Stacks() {}

    /** A value, counting from the top. */
    public static Value at(ValueStack stack, int depth) {
        ValueKind kind = stack.kindAt(depth);
        if (kind == ValueKind.INTEGER) {
            return Value.of(stack.longAt(depth));
        } else if (kind == ValueKind.DOUBLE) {
            return Value.of(stack.doubleAt(depth));
        }
        return stack.valueAt(depth) instanceof Value value ? value : Text.EMPTY;
    }

    /** Removes the top value and gives it. */
    public static Value pop(ValueStack stack) {
        Value value = at(stack, 0);
        stack.drop(1);
        return value;
    }

    /** Removes the top values, and gives them in an array that has {@code room} places before them. */
    public static Value[] pop(ValueStack stack, int count, int room) {
        Value[] values = peek(stack, count, room);
        stack.drop(count);
        return values;
    }

    /** The same, but leaves them there. */
    static Value[] peek(ValueStack stack, int count, int room) {
        Value[] values = new Value[room + count];
        for (int i = 0; i < count; i++) {
            values[room + i] = at(stack, count - 1 - i);
        }
        return values;
    }

    /** Pushes a value. */
    public static void push(ValueStack stack, Value value) {
        if (value instanceof IntValue integer) {
            stack.pushLong(integer.value);
        } else if (value instanceof DoubleValue real) {
            stack.pushDouble(real.value);
        } else {
            stack.pushReference(value);
        }
    }
}
