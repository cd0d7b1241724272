package dev.bobbin.backend.vm;

import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Registers;
import dev.bobbin.vm.dialect.ValueKind;
import dev.bobbin.vm.dialect.ValueStack;
import org.jspecify.annotations.Nullable;

/** The toy's {@code larger}, of two numbers or strings. Its fast path ends in each of the three ways. */
final class Larger extends FastPath {
    private final Argument left;
    private final Argument right;

    private record Argument(@Nullable Object constant, int register) {
        static Argument of(Instruction instruction, int index) {
            Object constant = instruction.constant(index);
            return new Argument(constant, constant == null ? instruction.register(index) : 0);
        }

        @Nullable
        Object in(Registers registers) {
            if (constant != null) {
                return constant;
            }
            return registers.holdsLong(register)
                    ? (Object) registers.longIn(register)
                    : registers.referenceIn(register);
        }
    }

    Larger(Instruction instruction) {
        left = Argument.of(instruction, 0);
        right = Argument.of(instruction, 1);
    }

    /** The handler, which does it all. */
    static void execute(ValueStack stack) {
        boolean isLeft;
        if (stack.valueAt(1) instanceof String a && stack.valueAt(0) instanceof String b) {
            isLeft = a.compareTo(b) >= 0;
        } else if (stack.kindAt(1) == ValueKind.INTEGER && stack.kindAt(0) == ValueKind.INTEGER) {
            isLeft = stack.longAt(1) >= stack.longAt(0);
        } else {
            isLeft = stack.doubleAt(1) >= stack.doubleAt(0);
        }
        Object larger = stack.valueAt(isLeft ? 1 : 0);
        stack.drop(2);
        stack.push(larger);
    }

    @Override
    public int run(Machine machine, Registers registers, int result) {
        if (left.in(registers) instanceof Long a && right.in(registers) instanceof Long b) {
            registers.putLong(result, Math.max(a, b));
            return DONE;
        } else if (left.in(registers) instanceof String a && right.in(registers) instanceof String b) {
            machine.stack().drop(2);
            machine.stack().push(a.compareTo(b) >= 0 ? a : b);
            return HANDLED;
        }
        return DECLINED;
    }
}
