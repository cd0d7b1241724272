package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.DoubleValue;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Registers;
import org.jspecify.annotations.Nullable;

/** Where a fast path finds one of its arguments. Looking at it has no effect, so the fast path can still decline. */
final class Argument {
    /** What {@link #integer} gives for anything else. The integer itself is left to the handlers. */
    static final long NO_INTEGER = Long.MIN_VALUE;

    /** Null if it is in a register. */
    final @Nullable Value constant;

    private final int register;
    private final boolean isConstantInteger;

    Argument(FastPath.Instruction instruction, int index) {
        Object given = instruction.constant(index);
        this.constant = given instanceof Long integer
                ? Value.of(integer.longValue())
                : given instanceof Double real
                        ? Value.of(real.doubleValue())
                        : given instanceof Value value ? value : given == null ? null : Text.EMPTY;
        this.isConstantInteger = constant instanceof IntValue;
        this.register = given == null ? instruction.register(index) : 0;
    }

    /** The arguments of an instruction, from an index on. */
    static Argument[] from(FastPath.Instruction instruction, int first) {
        Argument[] arguments = new Argument[instruction.arguments() - first];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = new Argument(instruction, first + i);
        }
        return arguments;
    }

    /** The values of some arguments, after {@code room} empty places; or null if one cannot be had. */
    static Value @Nullable [] values(Argument[] arguments, int room, Registers registers) {
        Value[] values = new Value[room + arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            Value value = arguments[i].value(registers);
            if (value == null) {
                return null;
            }
            values[room + i] = value;
        }
        return values;
    }

    /** Its value; or null if it is a variable that has none, or is traced. */
    @Nullable
    Value value(Registers registers) {
        return constant != null ? constant : valueIn(registers, register);
    }

    /** As {@link #value}, for any register. */
    static @Nullable Value valueIn(Registers registers, int register) {
        if (registers.referenceIn(register) instanceof Value value) {
            return value;
        } else if (registers.holdsLong(register)) {
            return Value.of(registers.longIn(register));
        } else if (registers.holdsDouble(register)) {
            return Value.of(registers.doubleIn(register));
        }
        return registers.cellIn(register) instanceof Variable linked ? untraced(linked.resolved()) : null;
    }

    /** The value of a variable, unless it has none or reading it would run a trace. */
    static @Nullable Value untraced(@Nullable Variable variable) {
        return variable == null || variable.isTraced() ? null : variable.value;
    }

    /** Whether it is an unboxed integer, which {@link #integer} then gives. */
    boolean isLong(Registers registers) {
        return constant != null ? isConstantInteger : registers.holdsLong(register);
    }

    /** The integer that it is, or has been read as before; or {@link #NO_INTEGER}. */
    long integer(Registers registers) {
        if (constant == null && registers.holdsLong(register)) {
            return registers.longIn(register);
        }
        Value value = value(registers);
        IntValue integer = value instanceof IntValue plain ? plain : value == null ? null : value.form(IntValue.class);
        return integer == null ? NO_INTEGER : integer.value;
    }

    /** Its value if it is a double, and otherwise NaN. */
    double real(Registers registers) {
        if (constant == null && registers.holdsDouble(register)) {
            return registers.doubleIn(register);
        }
        return !isLong(registers) && value(registers) instanceof DoubleValue real ? real.value : Double.NaN;
    }

    /** Puts a value in a register, unboxing a number, and gives {@link FastPath#DONE}. */
    static int put(Registers registers, int register, Value value) {
        if (value instanceof IntValue integer) {
            registers.putLong(register, integer.value);
        } else if (value instanceof DoubleValue real) {
            registers.putDouble(register, real.value);
        } else {
            registers.putReference(register, value);
        }
        return FastPath.DONE;
    }

    /** Copies it to a register with no boxing, and says whether it could be had. */
    boolean copyTo(Registers registers, int target) {
        if (constant == null && (registers.holdsLong(register) || registers.holdsDouble(register))) {
            copy(registers, register, target);
            return true;
        }
        Value value = value(registers);
        return value != null && put(registers, target, value) == FastPath.DONE;
    }

    /** Copies a register that holds a value, and gives {@link FastPath#DONE}. */
    static int copy(Registers registers, int from, int to) {
        Object reference = registers.referenceIn(from);
        if (reference != null) {
            registers.putReference(to, reference);
        } else if (registers.holdsLong(from)) {
            registers.putLong(to, registers.longIn(from));
        } else {
            registers.putDouble(to, registers.doubleIn(from));
        }
        return FastPath.DONE;
    }

    /** As {@link #put(Registers, int, Value)}, for an integer. */
    static int put(Registers registers, int register, long value) {
        registers.putLong(register, value);
        return FastPath.DONE;
    }
}
