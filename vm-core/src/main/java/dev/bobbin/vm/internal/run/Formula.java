package dev.bobbin.vm.internal.run;

import static dev.bobbin.vm.internal.link.Linked.A;
import static dev.bobbin.vm.internal.link.Linked.B;
import static dev.bobbin.vm.internal.link.Linked.C;
import static dev.bobbin.vm.internal.link.Linked.D;
import static dev.bobbin.vm.internal.link.Linked.DETAIL;
import static dev.bobbin.vm.internal.link.Linked.FLAGS;
import static dev.bobbin.vm.internal.link.Linked.SIZE;
import static dev.bobbin.vm.internal.link.RawCode.INT32;
import static dev.bobbin.vm.internal.link.RawCode.INT64;
import static dev.bobbin.vm.internal.link.RawCode.INT8;
import static java.lang.Double.longBitsToDouble;

import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.value.MathFunction;
import java.lang.ref.Reference;

/**
 * A short cut for a function that is {@linkplain FormulaCheck plain arithmetic}, when its inputs are doubles. It steps
 * through the same linked code with no tags, frames or fuel to keep, since for a formula those cost more than the sums.
 * Such code has no effects, so at a zero divisor this gives up, and the dispatch loop starts again and has the error.
 */
final class Formula {
    private double result;

    double result() {
        return result;
    }

    /** Runs a function on slots that start with its inputs, and says whether it has a {@link #result}. */
    boolean run(ClosureValue function, long[] slots) {
        try {
            return evaluate(function.entry, slots);
        } catch (Throwable e) {
            throw Code.unchecked(e);
        } finally {
            Reference.reachabilityFence(function);
        }
    }

    @SuppressWarnings("checkstyle:MethodLength") // One line or so for each instruction.
    private boolean evaluate(long entry, long[] slots) throws Throwable {
        for (long pc = entry; ; pc += SIZE) {
            double x = longBitsToDouble(slots[(int) INT32.invokeExact(pc + B)]);
            switch ((byte) INT8.invokeExact(pc)) {
                case Linked.ADD -> x += longBitsToDouble(slots[(int) INT32.invokeExact(pc + C)]);
                case Linked.SUB -> x -= longBitsToDouble(slots[(int) INT32.invokeExact(pc + C)]);
                case Linked.MUL -> x *= longBitsToDouble(slots[(int) INT32.invokeExact(pc + C)]);
                case Linked.DIV, Linked.REM -> {
                    double y = longBitsToDouble(slots[(int) INT32.invokeExact(pc + C)]);
                    if (y == 0) {
                        return false;
                    }
                    x = (byte) INT8.invokeExact(pc) == Linked.DIV ? x / y : x % y;
                }
                case Linked.ADD_DOUBLE -> x += longBitsToDouble((long) INT64.invokeExact(pc + D));
                case Linked.SUB_DOUBLE -> x -= longBitsToDouble((long) INT64.invokeExact(pc + D));
                case Linked.MUL_DOUBLE -> x *= longBitsToDouble((long) INT64.invokeExact(pc + D));
                case Linked.DIV_DOUBLE -> x /= longBitsToDouble((long) INT64.invokeExact(pc + D));
                case Linked.DOUBLE_SUB -> x = longBitsToDouble((long) INT64.invokeExact(pc + D)) - x;
                case Linked.DOUBLE_DIV -> {
                    if (x == 0) {
                        return false;
                    }
                    x = longBitsToDouble((long) INT64.invokeExact(pc + D)) / x;
                }
                case Linked.SQUARE -> x *= x;
                case Linked.SQRT -> x = Math.sqrt(x);
                case Linked.NEG -> x = -x;
                case Linked.POW -> x = Opcode.power(x, longBitsToDouble(slots[(int) INT32.invokeExact(pc + C)]));
                case Linked.MATH ->
                    x = MathFunction.numbered((byte) INT8.invokeExact(pc + DETAIL))
                            .apply(x, longBitsToDouble(slots[(int) INT32.invokeExact(pc + C)]));
                case Linked.CONSTANT -> x = longBitsToDouble((long) INT64.invokeExact(pc + D));
                case Linked.MOVE -> {}
                default -> {
                    result = x;
                    return true;
                }
            }
            int then = (byte) INT8.invokeExact(pc + FLAGS) & Linked.THEN;
            while (then >= Linked.THEN_ADD) {
                pc += SIZE;
                double z = longBitsToDouble(slots[(int) INT32.invokeExact(pc + D)]);
                x = then == Linked.THEN_MUL
                        ? x * z
                        : then == Linked.THEN_ADD ? x + z : then == Linked.THEN_SUB ? x - z : z - x;
                then = (byte) INT8.invokeExact(pc + FLAGS) & Linked.THEN;
            }
            if (then == Linked.THEN_RETURN) {
                result = x;
                return true;
            }
            slots[(int) INT32.invokeExact(pc + A)] = Double.doubleToRawLongBits(x);
        }
    }
}
