package dev.bobbin.froth.value;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.dialect.ValueKind;
import dev.bobbin.vm.dialect.ValueStack;

/** Froth's values on the VM's stacks, where an int is unboxed and anything else is a reference. */
public final class Stacks {
    private Stacks() {}

    /** A value, counting from the top. */
    public static Object at(ValueStack stack, int depth) {
        Object value = stack.valueAt(depth);
        return value == null ? Nil.NIL : value;
    }

    /** Removes the top value and gives it. */
    public static Object pop(ValueStack stack) {
        Object value = at(stack, 0);
        stack.drop(1);
        return value;
    }

    /** Pushes a value. */
    public static void push(ValueStack stack, Object value) {
        if (value instanceof Long number) {
            stack.pushLong(number);
        } else {
            stack.pushReference(value);
        }
    }

    /** Pushes a value of one stack onto another, or onto itself. */
    public static void copy(ValueStack from, int depth, ValueStack to) {
        if (from.kindAt(depth) == ValueKind.INTEGER) {
            to.pushLong(from.longAt(depth));
        } else {
            to.pushReference(at(from, depth));
        }
    }

    /** A value that must be an int. */
    public static long intAt(ValueStack stack, int depth) {
        if (stack.kindAt(depth) != ValueKind.INTEGER) {
            throw Faults.type("int", at(stack, depth));
        }
        return stack.longAt(depth);
    }

    /** Checks that a stack holds what an operator takes. */
    public static void need(ValueStack stack, int count, String operator) {
        if (stack.size() < count) {
            throw new RunException(ErrorCode.STACK_UNDERFLOW, "stack underflow in '" + operator + "'");
        }
    }

    /** Froth's form of a truth: 0 is true. */
    public static long flag(boolean holds) {
        return holds ? 0 : 1;
    }
}
