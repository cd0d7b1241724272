package dev.bobbin.vm.internal.run;

import static dev.bobbin.vm.internal.link.Linked.A;
import static dev.bobbin.vm.internal.link.Linked.B;
import static dev.bobbin.vm.internal.link.Linked.C;
import static dev.bobbin.vm.internal.link.Linked.D;
import static dev.bobbin.vm.internal.link.Linked.E;
import static dev.bobbin.vm.internal.link.RawCode.int32;
import static dev.bobbin.vm.internal.link.RawCode.int64;
import static dev.bobbin.vm.internal.link.RawCode.int8;
import static dev.bobbin.vm.internal.value.Tag.BOOLEAN;
import static dev.bobbin.vm.internal.value.Tag.DOUBLE;
import static dev.bobbin.vm.internal.value.Tag.INTEGER;
import static dev.bobbin.vm.internal.value.Tag.REFERENCE;
import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.link.Stubs;
import dev.bobbin.vm.internal.value.ArrayValue;
import dev.bobbin.vm.internal.value.MathFunction;
import dev.bobbin.vm.internal.value.Order;
import dev.bobbin.vm.internal.value.Tag;
import java.util.Arrays;

/**
 * The dispatch loop. Each case does the common case and continues. Anything else breaks out, having changed nothing,
 * and {@link SlowPath} executes the whole instruction. So no value is live across that call, and HotSpot can keep the
 * loop's state in registers.
 */
final class Interpreter {
    private static final int BIT_AND = Opcode.BIT_AND.code();
    private static final int BIT_OR = Opcode.BIT_OR.code();
    private static final int BIT_XOR = Opcode.BIT_XOR.code();
    private static final int SHIFT_LEFT = Opcode.SHIFT_LEFT.code();

    private Interpreter() {}

    /** Runs until a frame returns to {@link Stubs#EXIT}. */
    @SuppressWarnings({
        "checkstyle:MethodLength",
        "fallthrough",
        "FallThrough",
        "IdentityBinaryExpression",
        "StatementSwitchToExpressionSwitch"
    })
    static void loop(Execution execution) throws Throwable {
        while (true) {
            final Fiber fiber = execution.fiber;
            final long[] bits = fiber.stack.bits;
            final byte[] tags = fiber.stack.tags;
            long pc = fiber.pc;
            int fp = fiber.fp;
            long fuel = execution.budget.slice;
            while (true) {
                int a = fp + int32(pc + A);
                int b = fp + int32(pc + B);
                double real;
                switch (int8(pc)) {
                    case Linked.ADD: {
                        int c = fp + int32(pc + C);
                        long x = bits[b];
                        long y = bits[c];
                        if ((tags[b] | tags[c]) == INTEGER) {
                            long sum = x + y;
                            if (((x ^ sum) & (y ^ sum)) < 0) {
                                break;
                            }
                            bits[a] = sum;
                            tags[a] = INTEGER;
                        } else {
                            real = longBitsToDouble(x) + longBitsToDouble(y);
                            if (tags[b] != DOUBLE || tags[c] != DOUBLE || real != real) {
                                break;
                            }
                            bits[a] = doubleToRawLongBits(real);
                            tags[a] = DOUBLE;
                        }
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.SUB: {
                        int c = fp + int32(pc + C);
                        long x = bits[b];
                        long y = bits[c];
                        if ((tags[b] | tags[c]) == INTEGER) {
                            long difference = x - y;
                            if (((x ^ y) & (x ^ difference)) < 0) {
                                break;
                            }
                            bits[a] = difference;
                            tags[a] = INTEGER;
                        } else {
                            real = longBitsToDouble(x) - longBitsToDouble(y);
                            if (tags[b] != DOUBLE || tags[c] != DOUBLE || real != real) {
                                break;
                            }
                            bits[a] = doubleToRawLongBits(real);
                            tags[a] = DOUBLE;
                        }
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.MUL: {
                        int c = fp + int32(pc + C);
                        long x = bits[b];
                        long y = bits[c];
                        if ((tags[b] | tags[c]) == INTEGER) {
                            long product = x * y;
                            if (Math.multiplyHigh(x, y) != product >> 63) {
                                break;
                            }
                            bits[a] = product;
                            tags[a] = INTEGER;
                        } else {
                            real = longBitsToDouble(x) * longBitsToDouble(y);
                            if (tags[b] != DOUBLE || tags[c] != DOUBLE || real != real) {
                                break;
                            }
                            bits[a] = doubleToRawLongBits(real);
                            tags[a] = DOUBLE;
                        }
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.DIV: {
                        int c = fp + int32(pc + C);
                        long x = bits[b];
                        long y = bits[c];
                        if ((tags[b] | tags[c]) == INTEGER) {
                            if (x < 0 || y <= 0) {
                                break;
                            }
                            bits[a] = x / y;
                            tags[a] = INTEGER;
                        } else {
                            real = longBitsToDouble(x) / longBitsToDouble(y);
                            if (tags[b] != DOUBLE || tags[c] != DOUBLE || real != real || y << 1 == 0) {
                                break;
                            }
                            bits[a] = doubleToRawLongBits(real);
                            tags[a] = DOUBLE;
                        }
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.REM: {
                        int c = fp + int32(pc + C);
                        long x = bits[b];
                        long y = bits[c];
                        if ((tags[b] | tags[c]) != INTEGER || x < 0 || y <= 0) {
                            break;
                        }
                        bits[a] = x % y;
                        tags[a] = INTEGER;
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.POW: {
                        int c = fp + int32(pc + C);
                        if (tags[b] != DOUBLE || tags[c] != DOUBLE) {
                            break;
                        }
                        real = Opcode.power(longBitsToDouble(bits[b]), longBitsToDouble(bits[c]));
                        if (real != real) {
                            break;
                        }
                        bits[a] = doubleToRawLongBits(real);
                        tags[a] = DOUBLE;
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.BITWISE:
                    case Linked.BITWISE_INT: {
                        long x = bits[b];
                        long y = int32(pc + C);
                        int kinds = tags[b];
                        if (int8(pc) == Linked.BITWISE) {
                            kinds |= tags[fp + (int) y];
                            y = bits[fp + (int) y];
                        }
                        int operator = int8(pc + Linked.SOURCE);
                        if (operator >= SHIFT_LEFT
                                && (x < 0 || y >>> 6 != 0 || (operator == SHIFT_LEFT && x << y >> y != x))) {
                            break;
                        }
                        if (kinds != INTEGER) {
                            break;
                        }
                        bits[a] = operator == BIT_AND
                                ? x & y
                                : operator == BIT_OR
                                        ? x | y
                                        : operator == BIT_XOR ? x ^ y : operator == SHIFT_LEFT ? x << y : x >> y;
                        tags[a] = INTEGER;
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.ADD_INT: {
                        long x = bits[b];
                        long y = int32(pc + C);
                        long sum = x + y;
                        if (tags[b] != INTEGER || ((x ^ sum) & (y ^ sum)) < 0) {
                            break;
                        }
                        bits[a] = sum;
                        tags[a] = INTEGER;
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.SUB_INT: {
                        long x = bits[b];
                        long y = int32(pc + C);
                        long difference = x - y;
                        if (tags[b] != INTEGER || ((x ^ y) & (x ^ difference)) < 0) {
                            break;
                        }
                        bits[a] = difference;
                        tags[a] = INTEGER;
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.MUL_INT: {
                        long x = bits[b];
                        long y = int32(pc + C);
                        long product = x * y;
                        if (tags[b] != INTEGER || Math.multiplyHigh(x, y) != product >> 63) {
                            break;
                        }
                        bits[a] = product;
                        tags[a] = INTEGER;
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.DIV_INT: {
                        long x = bits[b];
                        if (tags[b] != INTEGER || x < 0) {
                            break;
                        }
                        bits[a] = x / int32(pc + C);
                        tags[a] = INTEGER;
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.REM_INT: {
                        long x = bits[b];
                        if (tags[b] != INTEGER || x < 0) {
                            break;
                        }
                        bits[a] = x % int32(pc + C);
                        tags[a] = INTEGER;
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.ADD_DOUBLE: {
                        real = longBitsToDouble(bits[b]) + longBitsToDouble(int64(pc + C));
                        if (tags[b] != DOUBLE || real != real) {
                            break;
                        }
                        bits[a] = doubleToRawLongBits(real);
                        tags[a] = DOUBLE;
                        pc += Linked.WITH_DOUBLE;
                        continue;
                    }
                    case Linked.SUB_DOUBLE: {
                        real = longBitsToDouble(bits[b]) - longBitsToDouble(int64(pc + C));
                        if (tags[b] != DOUBLE || real != real) {
                            break;
                        }
                        bits[a] = doubleToRawLongBits(real);
                        tags[a] = DOUBLE;
                        pc += Linked.WITH_DOUBLE;
                        continue;
                    }
                    case Linked.MUL_DOUBLE: {
                        real = longBitsToDouble(bits[b]) * longBitsToDouble(int64(pc + C));
                        if (tags[b] != DOUBLE || real != real) {
                            break;
                        }
                        bits[a] = doubleToRawLongBits(real);
                        tags[a] = DOUBLE;
                        pc += Linked.WITH_DOUBLE;
                        continue;
                    }
                    case Linked.DIV_DOUBLE: {
                        real = longBitsToDouble(bits[b]) / longBitsToDouble(int64(pc + C));
                        if (tags[b] != DOUBLE || real != real) {
                            break;
                        }
                        bits[a] = doubleToRawLongBits(real);
                        tags[a] = DOUBLE;
                        pc += Linked.WITH_DOUBLE;
                        continue;
                    }
                    case Linked.DOUBLE_SUB: {
                        real = longBitsToDouble(int64(pc + C)) - longBitsToDouble(bits[b]);
                        if (tags[b] != DOUBLE || real != real) {
                            break;
                        }
                        bits[a] = doubleToRawLongBits(real);
                        tags[a] = DOUBLE;
                        pc += Linked.WITH_DOUBLE;
                        continue;
                    }
                    case Linked.DOUBLE_DIV: {
                        real = longBitsToDouble(int64(pc + C)) / longBitsToDouble(bits[b]);
                        if (tags[b] != DOUBLE || real != real || bits[b] << 1 == 0) {
                            break;
                        }
                        bits[a] = doubleToRawLongBits(real);
                        tags[a] = DOUBLE;
                        pc += Linked.WITH_DOUBLE;
                        continue;
                    }
                    case Linked.SQUARE: {
                        real = longBitsToDouble(bits[b]) * longBitsToDouble(bits[b]);
                        if (tags[b] != DOUBLE || real != real) {
                            break;
                        }
                        bits[a] = doubleToRawLongBits(real);
                        tags[a] = DOUBLE;
                        pc += Linked.WITH_DOUBLE;
                        continue;
                    }
                    case Linked.SQRT: {
                        real = Math.sqrt(longBitsToDouble(bits[b]));
                        if (tags[b] != DOUBLE || real != real) {
                            break;
                        }
                        bits[a] = doubleToRawLongBits(real);
                        tags[a] = DOUBLE;
                        pc += Linked.WITH_DOUBLE;
                        continue;
                    }
                    case Linked.MATH: {
                        int c = fp + int32(pc + C);
                        if (tags[b] != DOUBLE || tags[c] != DOUBLE) {
                            break;
                        }
                        real = MathFunction.numbered(int8(pc + Linked.DETAIL))
                                .apply(longBitsToDouble(bits[b]), longBitsToDouble(bits[c]));
                        bits[a] = doubleToRawLongBits(real);
                        tags[a] = DOUBLE;
                        pc += Linked.WITH_DOUBLE;
                        continue;
                    }
                    case Linked.NEG: {
                        real = -longBitsToDouble(bits[b]);
                        if (tags[b] != DOUBLE || real != real) {
                            break;
                        }
                        bits[a] = doubleToRawLongBits(real);
                        tags[a] = DOUBLE;
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.TO_DOUBLE: {
                        if (tags[b] != INTEGER) {
                            break;
                        }
                        bits[a] = doubleToRawLongBits((double) bits[b]);
                        tags[a] = DOUBLE;
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.STORE:
                        if (tags[a] == Tag.CELL) {
                            break;
                        }
                    // fall through
                    case Linked.KEEP:
                        if (tags[b] >= REFERENCE) {
                            break;
                        }
                    // fall through
                    case Linked.MOVE: {
                        byte tag = tags[b];
                        if (tag < REFERENCE) {
                            bits[a] = bits[b];
                            tags[a] = tag;
                        } else if (tag == REFERENCE) {
                            fiber.stack.setReference(a, tag, fiber.stack.references[b]);
                        } else {
                            break;
                        }
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.CONSTANT: {
                        bits[a] = int64(pc + B);
                        tags[a] = (byte) int8(pc + Linked.DETAIL);
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.CLEAR: {
                        Arrays.fill(tags, a, b, Tag.UNSET);
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.ARRAY_GET: {
                        int c = fp + int32(pc + C);
                        long index = bits[c];
                        if (tags[b] != REFERENCE
                                || tags[c] != INTEGER
                                || !(fiber.stack.references[b] instanceof ArrayValue array)
                                || index < 0
                                || index >= array.tags.length
                                || array.tags[(int) index] == REFERENCE) {
                            break;
                        }
                        bits[a] = array.bits[(int) index];
                        tags[a] = array.tags[(int) index];
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.ARRAY_SET: {
                        int c = fp + int32(pc + C);
                        long index = bits[b];
                        if (tags[a] != REFERENCE
                                || tags[b] != INTEGER
                                || !(fiber.stack.references[a] instanceof ArrayValue array)
                                || index < 0
                                || index >= array.tags.length
                                || array.tags[(int) index] == REFERENCE
                                || tags[c] >= REFERENCE) {
                            break;
                        }
                        array.bits[(int) index] = bits[c];
                        array.tags[(int) index] = tags[c];
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.ARRAY_SET_CONSTANT: {
                        long index = bits[b];
                        if (tags[a] != REFERENCE
                                || tags[b] != INTEGER
                                || !(fiber.stack.references[a] instanceof ArrayValue array)
                                || index < 0
                                || index >= array.tags.length
                                || array.tags[(int) index] == REFERENCE) {
                            break;
                        }
                        array.bits[(int) index] = int64(pc + C);
                        array.tags[(int) index] = (byte) int8(pc + Linked.DETAIL);
                        pc += Linked.WITH_DOUBLE;
                        continue;
                    }
                    case Linked.COMPARE: {
                        int c = fp + int32(pc + C);
                        int order;
                        if ((tags[b] | tags[c]) == INTEGER) {
                            order = Order.of(bits[b], bits[c]);
                        } else if (tags[b] == DOUBLE && tags[c] == DOUBLE) {
                            order = Order.of(longBitsToDouble(bits[b]), longBitsToDouble(bits[c]));
                        } else {
                            break;
                        }
                        bits[a] = (order & int8(pc + Linked.DETAIL)) == 0 ? 0 : 1;
                        tags[a] = BOOLEAN;
                        pc += Linked.PLAIN;
                        continue;
                    }
                    case Linked.STEP_LOOP: {
                        long x = bits[b];
                        long y = int32(pc + C);
                        long sum = x + y;
                        if (tags[b] != INTEGER || ((x ^ sum) & (y ^ sum)) < 0) {
                            break;
                        }
                        bits[a] = sum;
                        tags[a] = INTEGER;
                        pc += Linked.PLAIN;
                    }
                    // fall through
                    case Linked.LOOP: {
                        int cost = int32(pc + D);
                        if (fuel < cost) {
                            break;
                        }
                        fuel -= cost;
                        pc += int32(pc + C);
                        a = fp + int32(pc + A);
                        b = fp + int32(pc + B);
                    }
                    // fall through
                    case Linked.BRANCH: {
                        int order;
                        if ((tags[a] | tags[b]) == INTEGER) {
                            order = Order.of(bits[a], bits[b]);
                        } else if (tags[a] == DOUBLE && tags[b] == DOUBLE) {
                            order = Order.of(longBitsToDouble(bits[a]), longBitsToDouble(bits[b]));
                        } else {
                            break;
                        }
                        if ((order & int8(pc + Linked.DETAIL)) == 0) {
                            pc += Linked.BRANCHING;
                            continue;
                        }
                        int cost = int32(pc + D);
                        if (fuel < cost) {
                            break;
                        }
                        fuel -= cost;
                        pc += int32(pc + C);
                        continue;
                    }
                    case Linked.STEP_LOOP_INT: {
                        long x = bits[b];
                        long y = int32(pc + C);
                        long sum = x + y;
                        if (tags[b] != INTEGER || ((x ^ sum) & (y ^ sum)) < 0) {
                            break;
                        }
                        bits[a] = sum;
                        tags[a] = INTEGER;
                        pc += Linked.PLAIN;
                    }
                    // fall through
                    case Linked.LOOP_INT: {
                        int cost = int32(pc + D);
                        if (fuel < cost) {
                            break;
                        }
                        fuel -= cost;
                        pc += int32(pc + C);
                        a = fp + int32(pc + A);
                    }
                    // fall through
                    case Linked.BRANCH_INT: {
                        if (tags[a] != INTEGER) {
                            break;
                        }
                        int order = Order.of(bits[a], int32(pc + B));
                        if ((order & int8(pc + Linked.DETAIL)) == 0) {
                            pc += Linked.BRANCHING;
                            continue;
                        }
                        int cost = int32(pc + D);
                        if (fuel < cost) {
                            break;
                        }
                        fuel -= cost;
                        pc += int32(pc + C);
                        continue;
                    }
                    case Linked.BRANCH_DOUBLE: {
                        if (tags[a] != DOUBLE) {
                            break;
                        }
                        int order = Order.of(longBitsToDouble(bits[a]), longBitsToDouble(int64(pc + E)));
                        if ((order & int8(pc + Linked.DETAIL)) == 0) {
                            pc += Linked.LONG;
                            continue;
                        }
                        int cost = int32(pc + D);
                        if (fuel < cost) {
                            break;
                        }
                        fuel -= cost;
                        pc += int32(pc + C);
                        continue;
                    }
                    case Linked.TEST:
                        if (tags[a] != BOOLEAN) {
                            break;
                        }
                        if (bits[a] != int8(pc + Linked.DETAIL)) {
                            pc += Linked.BRANCHING;
                            continue;
                        }
                    // fall through
                    case Linked.JUMP: {
                        int cost = int32(pc + D);
                        if (fuel < cost) {
                            break;
                        }
                        fuel -= cost;
                        pc += int32(pc + C);
                        continue;
                    }
                    case Linked.CALL: {
                        int cost = int32(pc + E);
                        int top = fiber.frameTop;
                        if (fuel < cost || top >= fiber.frameLimit || b + int32(pc + D) > bits.length) {
                            break;
                        }
                        fuel -= cost;
                        fiber.frames[top] = pc + Linked.LONG;
                        fiber.frames[top + 1] = (long) fp << Integer.SIZE | a;
                        fiber.frameTop = top + Fiber.FRAME_LONGS;
                        fp = b;
                        pc += int32(pc + C);
                        continue;
                    }
                    case Linked.CALL_VALUE: {
                        if (tags[b - 1] != REFERENCE
                                || !(fiber.stack.references[b - 1] instanceof ClosureValue callee)
                                || callee.linkage != fiber.linkage
                                || callee.parameterCount != int32(pc + C)) {
                            break;
                        }
                        int cost = callee.callCost;
                        int top = fiber.frameTop;
                        if (fuel < cost || top >= fiber.frameLimit || b + callee.frameSize > bits.length) {
                            break;
                        }
                        fuel -= cost;
                        fiber.frames[top] = pc + Linked.PLAIN;
                        fiber.frames[top + 1] = (long) fp << Integer.SIZE | a;
                        fiber.frameTop = top + Fiber.FRAME_LONGS;
                        fp = b;
                        pc = callee.entry;
                        continue;
                    }
                    case Linked.RETURN: {
                        int cost = int32(pc + B);
                        byte tag = tags[a];
                        if (fuel < cost || tag >= REFERENCE || fiber.stack.referenceTop > fp) {
                            break;
                        }
                        fuel -= cost;
                        int top = fiber.frameTop - Fiber.FRAME_LONGS;
                        long caller = fiber.frames[top + 1];
                        bits[(int) caller] = bits[a];
                        tags[(int) caller] = tag;
                        fp = (int) (caller >>> Integer.SIZE);
                        pc = fiber.frames[top];
                        fiber.frameTop = top;
                        continue;
                    }
                    case Linked.EXIT:
                        execution.budget.slice = fuel;
                        return;
                    default:
                        break;
                }
                break;
            }
            fiber.pc = pc;
            fiber.fp = fp;
            execution.budget.slice = fuel;
            execution.slowPath.execute();
        }
    }
}
