package dev.bobbin.vm.internal.run;

import static dev.bobbin.vm.internal.link.Linked.A;
import static dev.bobbin.vm.internal.link.Linked.B;
import static dev.bobbin.vm.internal.link.Linked.C;
import static dev.bobbin.vm.internal.link.Linked.D;
import static dev.bobbin.vm.internal.link.Linked.DETAIL;
import static dev.bobbin.vm.internal.link.Linked.E;
import static dev.bobbin.vm.internal.link.Linked.SIZE;
import static dev.bobbin.vm.internal.link.RawCode.INT32;
import static dev.bobbin.vm.internal.link.RawCode.INT64;
import static dev.bobbin.vm.internal.link.RawCode.INT8;
import static dev.bobbin.vm.internal.value.Order.EQUAL;
import static dev.bobbin.vm.internal.value.Order.GREATER;
import static dev.bobbin.vm.internal.value.Order.LESS;
import static dev.bobbin.vm.internal.value.Order.UNORDERED;
import static dev.bobbin.vm.internal.value.Tag.BOOLEAN;
import static dev.bobbin.vm.internal.value.Tag.DOUBLE;
import static dev.bobbin.vm.internal.value.Tag.INTEGER;
import static dev.bobbin.vm.internal.value.Tag.REFERENCE;
import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.value.ArrayValue;
import dev.bobbin.vm.internal.value.Slots;
import dev.bobbin.vm.internal.value.Tag;
import org.jspecify.annotations.Nullable;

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

    /** Runs until an instruction needs the slow path, and gives true; or until a frame returns to Java. */
    @SuppressWarnings({
        "checkstyle:MethodLength",
        "fallthrough",
        "FallThrough",
        "IdentityBinaryExpression",
        "OperatorPrecedence",
        "StatementSwitchToExpressionSwitch"
    })
    static boolean loop(Fiber fiber, long[] bits, byte[] tags, Budget budget) throws Throwable {
        final Slots stack = fiber.stack;
        final long[] frames = fiber.frames;
        final @Nullable Object[] references = stack.references;
        int top = fiber.frameTop;
        int fp = fiber.fp;
        long fuel = budget.slice;
        for (long pc = fiber.pc; ; pc += SIZE) {
            switch ((byte) INT8.invokeExact(pc)) {
                case Linked.ADD: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    if ((tags[b] | tags[c]) == INTEGER) {
                        long x = bits[b];
                        long y = bits[c];
                        long sum = x + y;
                        if (((x ^ sum) & (y ^ sum)) < 0) {
                            break;
                        }
                        bits[a] = sum;
                        tags[a] = INTEGER;
                        continue;
                    }
                    double real = longBitsToDouble(bits[b]) + longBitsToDouble(bits[c]);
                    if (tags[b] != DOUBLE || tags[c] != DOUBLE || real != real) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.SUB: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    if ((tags[b] | tags[c]) == INTEGER) {
                        long x = bits[b];
                        long y = bits[c];
                        long difference = x - y;
                        if (((x ^ y) & (x ^ difference)) < 0) {
                            break;
                        }
                        bits[a] = difference;
                        tags[a] = INTEGER;
                        continue;
                    }
                    double real = longBitsToDouble(bits[b]) - longBitsToDouble(bits[c]);
                    if (tags[b] != DOUBLE || tags[c] != DOUBLE || real != real) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.MUL: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    if ((tags[b] | tags[c]) == INTEGER) {
                        long x = bits[b];
                        long y = bits[c];
                        long product = x * y;
                        if (Math.multiplyHigh(x, y) != product >> 63) {
                            break;
                        }
                        bits[a] = product;
                        tags[a] = INTEGER;
                        continue;
                    }
                    double real = longBitsToDouble(bits[b]) * longBitsToDouble(bits[c]);
                    if (tags[b] != DOUBLE || tags[c] != DOUBLE || real != real) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.MUL_ADD: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    int a = fp + (int) INT32.invokeExact(pc + SIZE + A);
                    int d = fp + (int) INT32.invokeExact(pc + D);
                    int form = (byte) INT8.invokeExact(pc + DETAIL);
                    if ((tags[b] | tags[c] | tags[d]) == INTEGER) {
                        long x = bits[b];
                        long y = bits[c];
                        long z = bits[d];
                        long product = x * y;
                        long sum = form == Linked.PLUS ? product + z : form == Linked.MINUS ? product - z : z - product;
                        // Terms that fit 63 bits cannot overflow, whichever the form.
                        if (Math.multiplyHigh(x, y) != product >> 63 || ((product ^ product << 1) | (z ^ z << 1)) < 0) {
                            break;
                        }
                        bits[a] = sum;
                        tags[a] = INTEGER;
                        pc += SIZE;
                        continue;
                    }
                    double product = longBitsToDouble(bits[b]) * longBitsToDouble(bits[c]);
                    double other = longBitsToDouble(bits[d]);
                    double real = form == Linked.PLUS
                            ? product + other
                            : form == Linked.MINUS ? product - other : other - product;
                    if (tags[b] != DOUBLE || tags[c] != DOUBLE || tags[d] != DOUBLE || real != real) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    pc += SIZE;
                    continue;
                }
                case Linked.DIV: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    if ((tags[b] | tags[c]) == INTEGER) {
                        long x = bits[b];
                        long y = bits[c];
                        if (x < 0 || y <= 0) {
                            break;
                        }
                        bits[a] = x / y;
                        tags[a] = INTEGER;
                        continue;
                    }
                    double real = longBitsToDouble(bits[b]) / longBitsToDouble(bits[c]);
                    if (tags[b] != DOUBLE || tags[c] != DOUBLE || real != real || bits[c] << 1 == 0) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.REM: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    long x = bits[b];
                    long y = bits[c];
                    if ((tags[b] | tags[c]) != INTEGER || x < 0 || y <= 0) {
                        break;
                    }
                    bits[a] = x % y;
                    tags[a] = INTEGER;
                    continue;
                }
                case Linked.BITWISE:
                case Linked.BITWISE_INT: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    long x = bits[b];
                    long y = (int) INT32.invokeExact(pc + C);
                    int kinds = tags[b];
                    if ((byte) INT8.invokeExact(pc) == Linked.BITWISE) {
                        kinds |= tags[fp + (int) y];
                        y = bits[fp + (int) y];
                    }
                    int operator = (byte) INT8.invokeExact(pc + Linked.SOURCE);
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
                    continue;
                }
                case Linked.ADD_INT: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    long x = bits[b];
                    long y = (int) INT32.invokeExact(pc + C);
                    long sum = x + y;
                    if (tags[b] != INTEGER || ((x ^ sum) & (y ^ sum)) < 0) {
                        break;
                    }
                    bits[a] = sum;
                    tags[a] = INTEGER;
                    continue;
                }
                case Linked.SUB_INT: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    long x = bits[b];
                    long y = (int) INT32.invokeExact(pc + C);
                    long difference = x - y;
                    if (tags[b] != INTEGER || ((x ^ y) & (x ^ difference)) < 0) {
                        break;
                    }
                    bits[a] = difference;
                    tags[a] = INTEGER;
                    continue;
                }
                case Linked.MUL_INT: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    long x = bits[b];
                    long y = (int) INT32.invokeExact(pc + C);
                    long product = x * y;
                    if (tags[b] != INTEGER || Math.multiplyHigh(x, y) != product >> 63) {
                        break;
                    }
                    bits[a] = product;
                    tags[a] = INTEGER;
                    continue;
                }
                case Linked.DIV_INT: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    long x = bits[b];
                    if (tags[b] != INTEGER || x < 0) {
                        break;
                    }
                    bits[a] = x / (int) INT32.invokeExact(pc + C);
                    tags[a] = INTEGER;
                    continue;
                }
                case Linked.REM_INT: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    long x = bits[b];
                    if (tags[b] != INTEGER || x < 0) {
                        break;
                    }
                    bits[a] = x % (int) INT32.invokeExact(pc + C);
                    tags[a] = INTEGER;
                    continue;
                }
                case Linked.ADD_DOUBLE: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    double real = longBitsToDouble(bits[b]) + longBitsToDouble((long) INT64.invokeExact(pc + D));
                    if (tags[b] != DOUBLE || real != real) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.SUB_DOUBLE: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    double real = longBitsToDouble(bits[b]) - longBitsToDouble((long) INT64.invokeExact(pc + D));
                    if (tags[b] != DOUBLE || real != real) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.MUL_DOUBLE: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    double real = longBitsToDouble(bits[b]) * longBitsToDouble((long) INT64.invokeExact(pc + D));
                    if (tags[b] != DOUBLE || real != real) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.DIV_DOUBLE: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    double real = longBitsToDouble(bits[b]) / longBitsToDouble((long) INT64.invokeExact(pc + D));
                    if (tags[b] != DOUBLE || real != real) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.DOUBLE_SUB: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    double real = longBitsToDouble((long) INT64.invokeExact(pc + D)) - longBitsToDouble(bits[b]);
                    if (tags[b] != DOUBLE || real != real) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.DOUBLE_DIV: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    double real = longBitsToDouble((long) INT64.invokeExact(pc + D)) / longBitsToDouble(bits[b]);
                    if (tags[b] != DOUBLE || real != real || bits[b] << 1 == 0) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.SQUARE: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    double real = longBitsToDouble(bits[b]) * longBitsToDouble(bits[b]);
                    if (tags[b] != DOUBLE || real != real) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.SQRT: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    double real = Math.sqrt(longBitsToDouble(bits[b]));
                    if (tags[b] != DOUBLE || real != real) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.NEG: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    double real = -longBitsToDouble(bits[b]);
                    if (tags[b] != DOUBLE || real != real) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.SCALE_ADD: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    int a = fp + (int) INT32.invokeExact(pc + SIZE + A);
                    int form = (byte) INT8.invokeExact(pc + DETAIL);
                    double product = longBitsToDouble(bits[b]) * longBitsToDouble((long) INT64.invokeExact(pc + D));
                    double other = longBitsToDouble(bits[c]);
                    double real = form == Linked.PLUS
                            ? product + other
                            : form == Linked.MINUS ? product - other : other - product;
                    if (tags[b] != DOUBLE || tags[c] != DOUBLE || real != real) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    pc += SIZE;
                    continue;
                }
                case Linked.MUL_OFFSET: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    int a = fp + (int) INT32.invokeExact(pc + SIZE + A);
                    double real = longBitsToDouble(bits[b]) * longBitsToDouble(bits[c])
                            + longBitsToDouble((long) INT64.invokeExact(pc + D));
                    if (tags[b] != DOUBLE || tags[c] != DOUBLE || real != real) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    pc += SIZE;
                    continue;
                }
                case Linked.TO_DOUBLE: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != INTEGER) {
                        break;
                    }
                    bits[a] = doubleToRawLongBits((double) bits[b]);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.STORE:
                    if (tags[fp + (int) INT32.invokeExact(pc + A)] == Tag.CELL) {
                        break;
                    }
                // fall through
                case Linked.KEEP:
                    if (tags[fp + (int) INT32.invokeExact(pc + B)] >= REFERENCE) {
                        break;
                    }
                // fall through
                case Linked.MOVE: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    byte tag = tags[b];
                    if (tag < REFERENCE) {
                        bits[a] = bits[b];
                        tags[a] = tag;
                        continue;
                    }
                    break;
                }
                case Linked.CONSTANT: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = (long) INT64.invokeExact(pc + D);
                    tags[a] = (byte) INT8.invokeExact(pc + DETAIL);
                    continue;
                }
                case Linked.CLEAR: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    while (a < b) {
                        tags[a++] = Tag.UNSET;
                    }
                    continue;
                }
                case Linked.ARRAY_GET: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    long index = bits[c];
                    if (tags[b] != REFERENCE
                            || tags[c] != INTEGER
                            || !(references[b] instanceof ArrayValue array)
                            || index < 0
                            || index >= array.tags.length
                            || array.tags[(int) index] == REFERENCE) {
                        break;
                    }
                    bits[a] = array.bits[(int) index];
                    tags[a] = array.tags[(int) index];
                    continue;
                }
                case Linked.ARRAY_SET: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    long index = bits[b];
                    if (tags[a] != REFERENCE
                            || tags[b] != INTEGER
                            || !(references[a] instanceof ArrayValue array)
                            || index < 0
                            || index >= array.tags.length
                            || array.tags[(int) index] == REFERENCE
                            || tags[c] >= REFERENCE) {
                        break;
                    }
                    array.bits[(int) index] = bits[c];
                    array.tags[(int) index] = tags[c];
                    continue;
                }
                case Linked.ARRAY_SET_CONSTANT: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    long index = bits[b];
                    if (tags[a] != REFERENCE
                            || tags[b] != INTEGER
                            || !(references[a] instanceof ArrayValue array)
                            || index < 0
                            || index >= array.tags.length
                            || array.tags[(int) index] == REFERENCE) {
                        break;
                    }
                    array.bits[(int) index] = (long) INT64.invokeExact(pc + D);
                    array.tags[(int) index] = (byte) INT8.invokeExact(pc + DETAIL);
                    continue;
                }
                case Linked.COMPARE: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    int order;
                    if ((tags[b] | tags[c]) == INTEGER) {
                        long x = bits[b];
                        long y = bits[c];
                        order = x < y ? LESS : x > y ? GREATER : EQUAL;
                    } else if (tags[b] == DOUBLE && tags[c] == DOUBLE) {
                        double x = longBitsToDouble(bits[b]);
                        double y = longBitsToDouble(bits[c]);
                        order = x < y ? LESS : x > y ? GREATER : x == y ? EQUAL : UNORDERED;
                    } else {
                        break;
                    }
                    bits[a] = (order & (byte) INT8.invokeExact(pc + DETAIL)) == 0 ? 0 : 1;
                    tags[a] = BOOLEAN;
                    continue;
                }
                case Linked.STEP_LOOP:
                case Linked.STRIDE_LOOP: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    long y = (int) INT32.invokeExact(pc + C);
                    int kinds = tags[b];
                    if ((byte) INT8.invokeExact(pc) == Linked.STRIDE_LOOP) {
                        kinds |= tags[fp + (int) y];
                        y = bits[fp + (int) y];
                    }
                    long x = bits[b];
                    long sum = x + y;
                    if (kinds != INTEGER || ((x ^ sum) & (y ^ sum)) < 0) {
                        break;
                    }
                    bits[a] = sum;
                    tags[a] = INTEGER;
                    pc += SIZE;
                }
                // fall through
                case Linked.LOOP: {
                    int cost = (int) INT32.invokeExact(pc + B);
                    if (fuel < cost) {
                        break;
                    }
                    fuel -= cost;
                    pc += (int) INT32.invokeExact(pc + C);
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    long y = (int) INT32.invokeExact(pc + D);
                    int kinds = tags[a];
                    if ((byte) INT8.invokeExact(pc) == Linked.BRANCH) {
                        kinds |= tags[fp + (int) y];
                        y = bits[fp + (int) y];
                    }
                    long x = bits[a];
                    if (kinds != INTEGER) {
                        pc -= SIZE;
                        continue;
                    }
                    int order = x < y ? LESS : x > y ? GREATER : EQUAL;
                    if ((order & (byte) INT8.invokeExact(pc + DETAIL)) != 0) {
                        cost = (int) INT32.invokeExact(pc + B);
                        if (fuel < cost) {
                            break;
                        }
                        fuel -= cost;
                        pc += (int) INT32.invokeExact(pc + C) - SIZE;
                    }
                    continue;
                }
                case Linked.BRANCH: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int d = fp + (int) INT32.invokeExact(pc + D);
                    int order;
                    if ((tags[a] | tags[d]) == INTEGER) {
                        long x = bits[a];
                        long y = bits[d];
                        order = x < y ? LESS : x > y ? GREATER : EQUAL;
                    } else if (tags[a] == DOUBLE && tags[d] == DOUBLE) {
                        double x = longBitsToDouble(bits[a]);
                        double y = longBitsToDouble(bits[d]);
                        order = x < y ? LESS : x > y ? GREATER : x == y ? EQUAL : UNORDERED;
                    } else {
                        break;
                    }
                    if ((order & (byte) INT8.invokeExact(pc + DETAIL)) == 0) {
                        continue;
                    }
                    int cost = (int) INT32.invokeExact(pc + B);
                    if (fuel < cost) {
                        break;
                    }
                    fuel -= cost;
                    pc += (int) INT32.invokeExact(pc + C) - SIZE;
                    continue;
                }
                case Linked.BRANCH_INT: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    if (tags[a] != INTEGER) {
                        break;
                    }
                    long x = bits[a];
                    long y = (int) INT32.invokeExact(pc + D);
                    int order = x < y ? LESS : x > y ? GREATER : EQUAL;
                    if ((order & (byte) INT8.invokeExact(pc + DETAIL)) == 0) {
                        continue;
                    }
                    int cost = (int) INT32.invokeExact(pc + B);
                    if (fuel < cost) {
                        break;
                    }
                    fuel -= cost;
                    pc += (int) INT32.invokeExact(pc + C) - SIZE;
                    continue;
                }
                case Linked.BRANCH_DOUBLE: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    if (tags[a] != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[a]);
                    double y = longBitsToDouble((long) INT64.invokeExact(pc + D));
                    int order = x < y ? LESS : x > y ? GREATER : x == y ? EQUAL : UNORDERED;
                    if ((order & (byte) INT8.invokeExact(pc + DETAIL)) == 0) {
                        continue;
                    }
                    int cost = (int) INT32.invokeExact(pc + B);
                    if (fuel < cost) {
                        break;
                    }
                    fuel -= cost;
                    pc += (int) INT32.invokeExact(pc + C) - SIZE;
                    continue;
                }
                case Linked.TEST: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    if (tags[a] != BOOLEAN) {
                        break;
                    }
                    if (bits[a] != (byte) INT8.invokeExact(pc + DETAIL)) {
                        continue;
                    }
                    int cost = (int) INT32.invokeExact(pc + B);
                    if (fuel < cost) {
                        break;
                    }
                    fuel -= cost;
                    pc += (int) INT32.invokeExact(pc + C) - SIZE;
                    continue;
                }
                case Linked.JUMP: {
                    int cost = (int) INT32.invokeExact(pc + B);
                    if (fuel < cost) {
                        break;
                    }
                    fuel -= cost;
                    pc += (int) INT32.invokeExact(pc + C) - SIZE;
                    continue;
                }
                case Linked.CALL:
                case Linked.CALL_VALUE: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    long entry = pc + (int) INT32.invokeExact(pc + C);
                    int frameSize = (int) INT32.invokeExact(pc + D);
                    int cost = (int) INT32.invokeExact(pc + E);
                    if ((byte) INT8.invokeExact(pc) == Linked.CALL_VALUE) {
                        if (tags[b - 1] != REFERENCE
                                || !(references[b - 1] instanceof ClosureValue callee)
                                || callee.linkage != fiber.linkage
                                || callee.parameterCount != (int) INT32.invokeExact(pc + C)) {
                            break;
                        }
                        entry = callee.entry;
                        frameSize = callee.frameSize;
                        cost = callee.callCost;
                    }
                    if (fuel < cost || top >= fiber.frameLimit || b + frameSize > bits.length) {
                        break;
                    }
                    fuel -= cost;
                    frames[top] = pc;
                    frames[top + 1] = (long) fp << Integer.SIZE | a;
                    top += Fiber.FRAME_LONGS;
                    fp = b;
                    pc = entry - SIZE;
                    continue;
                }
                case Linked.RETURN: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    int cost = (int) INT32.invokeExact(pc + B);
                    byte tag = tags[a];
                    if (fuel < cost || tag >= REFERENCE || stack.referenceTop > fp) {
                        break;
                    }
                    fuel -= cost;
                    top -= Fiber.FRAME_LONGS;
                    long caller = frames[top + 1];
                    bits[(int) caller] = bits[a];
                    tags[(int) caller] = tag;
                    fp = (int) (caller >>> Integer.SIZE);
                    pc = frames[top];
                    continue;
                }
                case Linked.EXIT:
                    budget.slice = fuel;
                    return false;

                default:
                    break;
            }
            fiber.pc = pc;
            fiber.fp = fp;
            fiber.frameTop = top;
            budget.slice = fuel;
            return true;
        }
    }
}
