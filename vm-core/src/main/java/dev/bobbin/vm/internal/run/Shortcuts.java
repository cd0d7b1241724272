package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.value.MathFunction;
import dev.bobbin.vm.internal.value.Slots;
import dev.bobbin.vm.internal.value.Tag;

/**
 * Arithmetic on doubles that stays out of the dispatch loop because it calls a library function. One such call in the
 * loop doubles the time of every instruction.
 */
final class Shortcuts {
    private Shortcuts() {}

    /** Executes the instruction at the fiber's pc if it is such a case, without moving on, and says whether it was. */
    static boolean execute(Fiber fiber, int instruction) {
        boolean isCoreRemainder = instruction == Linked.REM && fiber.linkage.program.dialect == Dialect.CORE;
        if (instruction != Linked.MATH && instruction != Linked.POW && !isCoreRemainder) {
            return false;
        }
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
