package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.value.MathFunction;
import dev.bobbin.vm.internal.value.Slots;
import dev.bobbin.vm.internal.value.Tag;

/**
 * Common cases that stay out of the dispatch loop because they make a call: to a library function, or to the
 * collector's barrier when a reference is stored. One such call in the loop doubles the time of every instruction.
 */
final class Shortcuts {
    private Shortcuts() {}

    /** Executes the instruction at the fiber's pc if it is such a case, without moving on, and says whether it was. */
    static boolean execute(Fiber fiber, int instruction) {
        return switch (instruction) {
            case Linked.MOVE -> moveReference(fiber);
            case Linked.MATH, Linked.POW -> callLibrary(fiber, instruction);
            case Linked.REM -> fiber.linkage.program.dialect == Dialect.CORE && callLibrary(fiber, instruction);
            default -> false;
        };
    }

    private static boolean moveReference(Fiber fiber) {
        int from = fiber.slot(Linked.B);
        if (fiber.stack.tags[from] != Tag.REFERENCE) {
            return false;
        }
        fiber.stack.copy(fiber.slot(Linked.A), fiber.stack, from);
        return true;
    }

    private static boolean callLibrary(Fiber fiber, int instruction) {
        Slots stack = fiber.stack;
        int b = fiber.slot(Linked.B);
        int c = fiber.slot(Linked.C);
        if (stack.tags[b] != Tag.DOUBLE || stack.tags[c] != Tag.DOUBLE) {
            return false;
        }
        double x = Double.longBitsToDouble(stack.bits[b]);
        double y = Double.longBitsToDouble(stack.bits[c]);
        double result = instruction == Linked.MATH
                ? MathFunction.numbered(Code.int8(fiber.pc, Linked.DETAIL)).apply(x, y)
                : instruction == Linked.POW ? Opcode.power(x, y) : x % y;
        if (Double.isNaN(result)) {
            return false;
        }
        stack.set(fiber.slot(Linked.A), Tag.DOUBLE, Double.doubleToRawLongBits(result));
        return true;
    }
}
