package dev.bobbin.vm.internal.run;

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
import dev.bobbin.vm.internal.value.Tag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The dispatch loop. Each case does the common case and continues. Anything else breaks out, having changed nothing,
 * and {@link SlowPath} executes the whole instruction.
 *
 * <p>Arithmetic breaks to a tail that all cases share, which stores the result or hands it to the next instruction.
 *
 * <p>It is shaped for HotSpot's register allocator: it calls only intrinsics, no two cases share an expression, and
 * each case decodes an operand as late as it can. There is one way back to the top, and so one safepoint poll.
 * Keeping fuel in a field, or decoding ahead of the switch, costs a sixth or more. Going straight from a store to a
 * loop's step gains nothing, nor does a case for multiply-and-add.
 */
final class Interpreter {
    /** A product whose rounded size is below this fits 63 bits. Testing that in doubles leaves the registers free. */
    private static final double SAFE_PRODUCT = 0x1p61;

    /** Only a NaN is not at least this, and that test takes one branch where {@code x != x} takes two. */
    private static final double LOWEST = Double.NEGATIVE_INFINITY;

    // The loop's pc is the address after the instruction, which saves a register, so these count back from there.
    private static final int NUMBER = -SIZE;
    private static final int SOURCE = Linked.SOURCE - SIZE;
    private static final int DETAIL = Linked.DETAIL - SIZE;
    private static final int FLAGS = Linked.FLAGS - SIZE;
    private static final int A = Linked.A - SIZE;
    private static final int B = Linked.B - SIZE;
    private static final int C = Linked.C - SIZE;
    private static final int D = Linked.D - SIZE;
    private static final int E = Linked.E - SIZE;

    private static final int BIT_AND = Opcode.BIT_AND.code();
    private static final int BIT_OR = Opcode.BIT_OR.code();
    private static final int BIT_XOR = Opcode.BIT_XOR.code();
    private static final int SHIFT_LEFT = Opcode.SHIFT_LEFT.code();

    /**
     * Each tail starts by combining {@code pc} with this, each with another operator. Otherwise HotSpot sees that the
     * tails and the cases share addresses, and holds five of them in registers, which costs a quarter of the speed.
     */
    @SuppressWarnings("FieldCanBeFinal")
    private static long opaqueZero;

    private Interpreter() {}

    /** Runs until an instruction needs the slow path, and gives true; or until a frame returns to Java. */
    @SuppressWarnings({
        "checkstyle:MethodLength",
        "LabelledBreakTarget",
        "fallthrough",
        "FallThrough",
        "IdentityBinaryExpression",
        "OperatorPrecedence",
        "StatementSwitchToExpressionSwitch"
    })
    static boolean loop(Fiber fiber) throws Throwable {
        final long[] bits = fiber.stack.bits;
        final byte[] tags = fiber.stack.tags;
        final long[] frames = fiber.frames;
        final @Nullable Object[] references = fiber.stack.references;
        if (tags.length == 0 || frames.length == 0 || bits.length == 0) {
            throw new IllegalStateException("a fiber has no stack");
        }
        // The lengths are powers of two, and a call makes room for its whole frame, so a mask changes no index. It
        // proves to HotSpot that the index is in bounds, with no branch. A third, for the tags, costs a register.
        final int frameMask = frames.length - 1;
        final int bitMask = bits.length - 1;

        // The same fiber. Were a call and a return to share a name for it, its top frame would be read at every turn.
        final Fiber returning = Objects.requireNonNull(fiber.owner.fiber);
        final long zero = opaqueZero;
        final int frameLimit = fiber.frameLimit;
        final int referenceTop = fiber.stack.referenceTop;

        int fp = fiber.fp;
        final Budget budget = fiber.owner.budget;
        final Linkage linkage = fiber.linkage;
        long fuel = budget.slice;
        for (long pc = fiber.pc + SIZE; ; pc += SIZE) {
            long result;
            byte resultTag;
            double real;
            slow:
            {
                jump:
                {
                    leave:
                    {
                        call:
                        {
                            integerResult:
                            {
                                doubleResult:
                                {
                                    switch ((byte) INT8.invokeExact(pc + NUMBER)) {
                                        case Linked.ADD: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            int tag = tags[b];
                                            if (tag == INTEGER) {
                                                long x = bits[b & bitMask];
                                                int c = fp + (int) INT32.invokeExact(pc + C);
                                                if (tags[c] != INTEGER) {
                                                    break;
                                                }
                                                long y = bits[c & bitMask];
                                                long sum = x + y;
                                                if (((x ^ sum) & (y ^ sum)) < 0) {
                                                    break;
                                                }
                                                result = sum;
                                                break integerResult;
                                            }
                                            if (tag != DOUBLE + (byte) INT8.invokeExact(pc + DETAIL)) {
                                                break;
                                            }
                                            double x = longBitsToDouble(bits[b & bitMask]);
                                            int c = fp + (int) INT32.invokeExact(pc + C);
                                            if (tags[c] != DOUBLE) {
                                                break;
                                            }
                                            double y = longBitsToDouble(bits[c & bitMask]);
                                            real = x + y;
                                            break doubleResult;
                                        }
                                        case Linked.SUB: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            int tag = tags[b];
                                            if (tag == INTEGER) {
                                                long x = bits[b & bitMask];
                                                int c = fp + (int) INT32.invokeExact(pc + C);
                                                if (tags[c] != INTEGER) {
                                                    break;
                                                }
                                                long y = bits[c & bitMask];
                                                long difference = x - y;
                                                if (((x ^ y) & (x ^ difference)) < 0) {
                                                    break;
                                                }
                                                result = difference;
                                                break integerResult;
                                            }
                                            if (tag != DOUBLE) {
                                                break;
                                            }
                                            double x = longBitsToDouble(bits[b & bitMask]);
                                            int c = fp + (int) INT32.invokeExact(pc + C);
                                            if (tags[c] != DOUBLE) {
                                                break;
                                            }
                                            double y = longBitsToDouble(bits[c & bitMask]);
                                            real = x - y;
                                            break doubleResult;
                                        }

                                        case Linked.MUL: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            int tag = tags[b];
                                            if (tag == INTEGER) {
                                                long x = bits[b & bitMask];
                                                int c = fp + (int) INT32.invokeExact(pc + C);
                                                if (tags[c] != INTEGER) {
                                                    break;
                                                }
                                                long y = bits[c & bitMask];
                                                if ((x | y) >>> 31 != 0
                                                        && Math.abs((double) x * (double) y) >= SAFE_PRODUCT) {
                                                    break;
                                                }
                                                result = x * y;
                                                break integerResult;
                                            }
                                            if (tag != DOUBLE) {
                                                break;
                                            }
                                            double x = longBitsToDouble(bits[b & bitMask]);
                                            int c = fp + (int) INT32.invokeExact(pc + C);
                                            if (tags[c] != DOUBLE) {
                                                break;
                                            }
                                            double y = longBitsToDouble(bits[c & bitMask]);
                                            real = x * y;
                                            break doubleResult;
                                        }
                                        case Linked.DIV: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            int tag = tags[b];
                                            if (tag == INTEGER) {
                                                long x = bits[b & bitMask];
                                                int c = fp + (int) INT32.invokeExact(pc + C);
                                                if (tags[c] != INTEGER) {
                                                    break;
                                                }
                                                long y = bits[c & bitMask];
                                                if (x < 0 || y <= 0) {
                                                    break;
                                                }
                                                result = x / y;
                                                break integerResult;
                                            }
                                            if (tag != DOUBLE) {
                                                break;
                                            }
                                            double x = longBitsToDouble(bits[b & bitMask]);
                                            int c = fp + (int) INT32.invokeExact(pc + C);
                                            if (tags[c] != DOUBLE) {
                                                break;
                                            }
                                            double y = longBitsToDouble(bits[c & bitMask]);
                                            real = x / y;
                                            if (y == 0) {
                                                break;
                                            }
                                            break doubleResult;
                                        }
                                        case Linked.REM: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != INTEGER) {
                                                break;
                                            }
                                            long x = bits[b & bitMask];
                                            int c = fp + (int) INT32.invokeExact(pc + C);
                                            if (tags[c] != INTEGER) {
                                                break;
                                            }
                                            long y = bits[c & bitMask];
                                            if (x < 0 || y <= 0) {
                                                break;
                                            }
                                            result = x % y;
                                            break integerResult;
                                        }
                                        case Linked.BITWISE:
                                        case Linked.BITWISE_INT: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != INTEGER) {
                                                break;
                                            }
                                            long x = bits[b & bitMask];
                                            long y = (int) INT32.invokeExact(pc + C);
                                            if ((byte) INT8.invokeExact(pc + NUMBER) == Linked.BITWISE) {
                                                int c = fp + (int) y;
                                                if (tags[c] != INTEGER) {
                                                    break;
                                                }
                                                y = bits[c & bitMask];
                                            }
                                            int operator = (byte) INT8.invokeExact(pc + SOURCE);
                                            if (operator >= SHIFT_LEFT
                                                    && (y >>> 6 != 0 || (operator == SHIFT_LEFT && x << y >> y != x))) {
                                                break;
                                            }
                                            result = operator == BIT_AND
                                                    ? x & y
                                                    : operator == BIT_OR
                                                            ? x | y
                                                            : operator == BIT_XOR
                                                                    ? x ^ y
                                                                    : operator == SHIFT_LEFT ? x << y : x >> y;
                                            break integerResult;
                                        }
                                        case Linked.ADD_INT: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != INTEGER) {
                                                break;
                                            }
                                            long x = bits[b & bitMask];
                                            long y = (int) INT32.invokeExact(pc + C);
                                            long sum = x + y;
                                            if (y < 0 ? sum > x : sum < x) {
                                                break;
                                            }
                                            result = sum;
                                            break integerResult;
                                        }
                                        case Linked.SUB_INT: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != INTEGER) {
                                                break;
                                            }
                                            long x = bits[b & bitMask];
                                            long y = (int) INT32.invokeExact(pc + C);
                                            long difference = x - y;
                                            if (y < 0 ? difference < x : difference > x) {
                                                break;
                                            }
                                            result = difference;
                                            break integerResult;
                                        }
                                        case Linked.MUL_INT: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != INTEGER) {
                                                break;
                                            }
                                            long x = bits[b & bitMask];
                                            long y = (int) INT32.invokeExact(pc + C);
                                            if ((x | y) >>> 31 != 0
                                                    && Math.abs((double) x * (double) y) >= SAFE_PRODUCT) {
                                                break;
                                            }
                                            result = x * y;
                                            break integerResult;
                                        }
                                        case Linked.DIV_INT: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != INTEGER) {
                                                break;
                                            }
                                            long x = bits[b & bitMask];
                                            if (x < 0) {
                                                break;
                                            }
                                            result = x / (int) INT32.invokeExact(pc + C);
                                            break integerResult;
                                        }
                                        case Linked.REM_INT: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != INTEGER) {
                                                break;
                                            }
                                            long x = bits[b & bitMask];
                                            if (x < 0) {
                                                break;
                                            }
                                            result = x % (int) INT32.invokeExact(pc + C);
                                            break integerResult;
                                        }
                                        case Linked.ADD_DOUBLE: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != DOUBLE) {
                                                break;
                                            }
                                            double x = longBitsToDouble(bits[b & bitMask]);
                                            real = x + longBitsToDouble((long) INT64.invokeExact(pc + D));
                                            break doubleResult;
                                        }
                                        case Linked.SUB_DOUBLE: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != DOUBLE) {
                                                break;
                                            }
                                            double x = longBitsToDouble(bits[b & bitMask]);
                                            real = x - longBitsToDouble((long) INT64.invokeExact(pc + D));
                                            break doubleResult;
                                        }
                                        case Linked.MUL_DOUBLE: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != DOUBLE) {
                                                break;
                                            }
                                            double x = longBitsToDouble(bits[b & bitMask]);
                                            real = x * longBitsToDouble((long) INT64.invokeExact(pc + D));
                                            break doubleResult;
                                        }
                                        case Linked.DIV_DOUBLE: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != DOUBLE) {
                                                break;
                                            }
                                            double x = longBitsToDouble(bits[b & bitMask]);
                                            real = x / longBitsToDouble((long) INT64.invokeExact(pc + D));
                                            break doubleResult;
                                        }
                                        case Linked.DOUBLE_SUB: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != DOUBLE) {
                                                break;
                                            }
                                            double x = longBitsToDouble(bits[b & bitMask]);
                                            real = longBitsToDouble((long) INT64.invokeExact(pc + D)) - x;
                                            break doubleResult;
                                        }
                                        case Linked.DOUBLE_DIV: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != DOUBLE) {
                                                break;
                                            }
                                            double x = longBitsToDouble(bits[b & bitMask]);
                                            real = longBitsToDouble((long) INT64.invokeExact(pc + D)) / x;
                                            if (x == 0) {
                                                break;
                                            }
                                            break doubleResult;
                                        }
                                        case Linked.SQUARE: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != DOUBLE) {
                                                break;
                                            }
                                            double x = longBitsToDouble(bits[b & bitMask]);
                                            real = x * x;
                                            break doubleResult;
                                        }
                                        case Linked.SQRT: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != DOUBLE) {
                                                break;
                                            }
                                            double x = longBitsToDouble(bits[b & bitMask]);
                                            real = Math.sqrt(x);
                                            break doubleResult;
                                        }
                                        case Linked.NEG: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != DOUBLE) {
                                                break;
                                            }
                                            double x = longBitsToDouble(bits[b & bitMask]);
                                            real = -x;
                                            break doubleResult;
                                        }
                                        case Linked.TO_DOUBLE: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != INTEGER) {
                                                break;
                                            }
                                            long x = bits[b & bitMask];
                                            real = (double) x;
                                            break doubleResult;
                                        }
                                        case Linked.STORE:
                                            if (tags[fp + (int) INT32.invokeExact(pc + A)] == Tag.CELL) {
                                                break;
                                            }
                                        // fall through
                                        case Linked.KEEP:
                                        case Linked.MOVE: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            byte tag = tags[b];
                                            long x = bits[b & bitMask];
                                            if (tag >= REFERENCE) {
                                                break;
                                            }
                                            int a = fp + (int) INT32.invokeExact(pc + A);
                                            bits[a & bitMask] = x;
                                            tags[a] = tag;
                                            continue;
                                        }
                                        case Linked.CONSTANT: {
                                            int a = fp + (int) INT32.invokeExact(pc + A);
                                            bits[a & bitMask] = (long) INT64.invokeExact(pc + D);
                                            tags[a] = (byte) INT8.invokeExact(pc + DETAIL);
                                            continue;
                                        }
                                        case Linked.CLEAR: {
                                            for (int slot = fp + (int) INT32.invokeExact(pc + B) - 1;
                                                    slot >= fp + (int) INT32.invokeExact(pc + A);
                                                    slot--) {
                                                tags[slot] = Tag.UNSET;
                                            }
                                            continue;
                                        }
                                        case Linked.ARRAY_GET: {
                                            int c = fp + (int) INT32.invokeExact(pc + C);
                                            if (tags[c] != INTEGER) {
                                                break;
                                            }
                                            long index = bits[c & bitMask];
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != REFERENCE || !(references[b] instanceof ArrayValue array)) {
                                                break;
                                            }
                                            int at = (int) index;
                                            if (at != index
                                                    || at < 0
                                                    || at >= array.tags.length
                                                    || array.tags[at] == REFERENCE) {
                                                break;
                                            }
                                            byte tag = array.tags[at];
                                            long x = array.bits[at];
                                            int a = fp + (int) INT32.invokeExact(pc + A);
                                            bits[a & bitMask] = x;
                                            tags[a] = tag;
                                            continue;
                                        }
                                        case Linked.ARRAY_SET: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != INTEGER) {
                                                break;
                                            }
                                            long index = bits[b & bitMask];
                                            int a = fp + (int) INT32.invokeExact(pc + A);
                                            if (tags[a] != REFERENCE || !(references[a] instanceof ArrayValue array)) {
                                                break;
                                            }
                                            int at = (int) index;
                                            if (at != index
                                                    || at < 0
                                                    || at >= array.tags.length
                                                    || array.tags[at] == REFERENCE) {
                                                break;
                                            }
                                            int c = fp + (int) INT32.invokeExact(pc + C);
                                            if (tags[c] >= REFERENCE) {
                                                break;
                                            }
                                            array.tags[at] = tags[c];
                                            array.bits[at] = bits[c & bitMask];
                                            continue;
                                        }
                                        case Linked.ARRAY_SET_CONSTANT: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != INTEGER) {
                                                break;
                                            }
                                            long index = bits[b & bitMask];
                                            int a = fp + (int) INT32.invokeExact(pc + A);
                                            if (tags[a] != REFERENCE || !(references[a] instanceof ArrayValue array)) {
                                                break;
                                            }
                                            int at = (int) index;
                                            if (at != index
                                                    || at < 0
                                                    || at >= array.tags.length
                                                    || array.tags[at] == REFERENCE) {
                                                break;
                                            }
                                            array.tags[at] = (byte) INT8.invokeExact(pc + DETAIL);
                                            array.bits[at] = (long) INT64.invokeExact(pc + D);
                                            continue;
                                        }
                                        case Linked.COMPARE: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            int c = fp + (int) INT32.invokeExact(pc + C);
                                            int tag = tags[b];
                                            if (tag != tags[c] || tag > DOUBLE) {
                                                break;
                                            }
                                            int order;
                                            if (tag == INTEGER) {
                                                long x = bits[b & bitMask];
                                                long y = bits[c & bitMask];
                                                order = x < y ? LESS : x > y ? GREATER : EQUAL;
                                            } else {
                                                double x = longBitsToDouble(bits[b & bitMask]);
                                                double y = longBitsToDouble(bits[c & bitMask]);
                                                order = x < y ? LESS : x > y ? GREATER : x == y ? EQUAL : UNORDERED;
                                            }
                                            int a = fp + (int) INT32.invokeExact(pc + A);
                                            bits[a & bitMask] =
                                                    (order & (byte) INT8.invokeExact(pc + DETAIL)) == 0 ? 0 : 1;
                                            tags[a] = BOOLEAN;
                                            continue;
                                        }
                                        case Linked.STEP_LOOP:
                                        case Linked.STRIDE_LOOP: {
                                            int a = fp + (int) INT32.invokeExact(pc + A);
                                            if (tags[a] != INTEGER) {
                                                break;
                                            }
                                            long y = (int) INT32.invokeExact(pc + C);
                                            if ((byte) INT8.invokeExact(pc + NUMBER) == Linked.STRIDE_LOOP) {
                                                int c = fp + (int) y;
                                                if (tags[c] != INTEGER) {
                                                    break;
                                                }
                                                y = bits[c & bitMask];
                                            }
                                            long x = bits[a & bitMask];
                                            long sum = x + y;
                                            if (y < 0 ? sum > x : sum < x) {
                                                break;
                                            }
                                            bits[a & bitMask] = sum;
                                            long bound = (int) INT32.invokeExact(pc + Linked.D);
                                            if ((int) INT32.invokeExact(pc + Linked.A) == Linked.BRANCH) {
                                                int d = fp + (int) bound;
                                                if (tags[d] != INTEGER) {
                                                    continue;
                                                }
                                                bound = bits[d & bitMask];
                                            }
                                            int accepted = (byte) INT8.invokeExact(pc + Linked.DETAIL);
                                            if (sum < bound
                                                    ? (accepted & LESS) != 0
                                                    : sum > bound
                                                            ? (accepted & GREATER) != 0
                                                            : (accepted & EQUAL) != 0) {
                                                continue;
                                            }
                                            int cost = (int) INT32.invokeExact(pc + Linked.B);
                                            if (fuel < cost) {
                                                continue;
                                            }
                                            fuel -= cost;
                                            pc += (int) INT32.invokeExact(pc + Linked.C) + (long) SIZE;
                                            continue;
                                        }
                                        case Linked.LOOP: {
                                            int cost = (int) INT32.invokeExact(pc + B);
                                            if (fuel < cost) {
                                                break;
                                            }
                                            fuel -= cost;
                                            pc += (int) INT32.invokeExact(pc + C);
                                            int a = fp + (int) INT32.invokeExact(pc + A);
                                            int tag = tags[a];
                                            long x = bits[a & bitMask];
                                            long y = (int) INT32.invokeExact(pc + D);
                                            if ((byte) INT8.invokeExact(pc + NUMBER) == Linked.BRANCH) {
                                                int d = fp + (int) y;
                                                tag |= tags[d];
                                                y = bits[d & bitMask];
                                            }
                                            if (tag != INTEGER) {
                                                pc -= SIZE;
                                                continue;
                                            }
                                            int accepted = (byte) INT8.invokeExact(pc + DETAIL);
                                            if (x < y
                                                    ? (accepted & LESS) == 0
                                                    : x > y ? (accepted & GREATER) == 0 : (accepted & EQUAL) == 0) {
                                                continue;
                                            }
                                            cost = (int) INT32.invokeExact(pc + B);
                                            if (fuel < cost) {
                                                break;
                                            }
                                            fuel -= cost;
                                            pc += (int) INT32.invokeExact(pc + C) - (long) SIZE;
                                            continue;
                                        }
                                        case Linked.BRANCH: {
                                            int a = fp + (int) INT32.invokeExact(pc + A);
                                            int d = fp + (int) INT32.invokeExact(pc + D);
                                            int tag = tags[a];
                                            if (tag != tags[d] || tag > DOUBLE) {
                                                break;
                                            }
                                            int order;
                                            if (tag == INTEGER) {
                                                long x = bits[a & bitMask];
                                                long y = bits[d & bitMask];
                                                order = x < y ? LESS : x > y ? GREATER : EQUAL;
                                            } else {
                                                double x = longBitsToDouble(bits[a & bitMask]);
                                                double y = longBitsToDouble(bits[d & bitMask]);
                                                order = x < y ? LESS : x > y ? GREATER : x == y ? EQUAL : UNORDERED;
                                            }
                                            if ((order & (byte) INT8.invokeExact(pc + DETAIL)) == 0) {
                                                continue;
                                            }
                                            break jump;
                                        }
                                        case Linked.BRANCH_INT: {
                                            int a = fp + (int) INT32.invokeExact(pc + A);
                                            if (tags[a] != INTEGER) {
                                                break;
                                            }
                                            long x = bits[a & bitMask];
                                            long y = (int) INT32.invokeExact(pc + D);
                                            int accepted = (byte) INT8.invokeExact(pc + DETAIL);
                                            if (x < y
                                                    ? (accepted & LESS) == 0
                                                    : x > y ? (accepted & GREATER) == 0 : (accepted & EQUAL) == 0) {
                                                if (((byte) INT8.invokeExact(pc + FLAGS) & Linked.THEN)
                                                        == Linked.THEN_RETURN) {
                                                    int b = fp + (int) INT32.invokeExact(pc + Linked.B);
                                                    resultTag = tags[b];
                                                    if (resultTag < REFERENCE) {
                                                        result = bits[b & bitMask];
                                                        pc += SIZE;
                                                        break leave;
                                                    }
                                                }
                                                continue;
                                            }
                                            break jump;
                                        }
                                        case Linked.BRANCH_DOUBLE: {
                                            int a = fp + (int) INT32.invokeExact(pc + A);
                                            if (tags[a] != DOUBLE) {
                                                break;
                                            }
                                            double x = longBitsToDouble(bits[a & bitMask]);
                                            double y = longBitsToDouble((long) INT64.invokeExact(pc + D));
                                            int accepted = (byte) INT8.invokeExact(pc + DETAIL);
                                            if (x < y
                                                    ? (accepted & LESS) == 0
                                                    : x > y
                                                            ? (accepted & GREATER) == 0
                                                            : (accepted & (x == y ? EQUAL : UNORDERED)) == 0) {
                                                continue;
                                            }
                                            break jump;
                                        }
                                        case Linked.TEST: {
                                            int a = fp + (int) INT32.invokeExact(pc + A);
                                            if (tags[a] != BOOLEAN) {
                                                break;
                                            }
                                            long x = bits[a & bitMask];
                                            if (x != (byte) INT8.invokeExact(pc + DETAIL)) {
                                                continue;
                                            }
                                            break jump;
                                        }
                                        case Linked.ARRAY_TEST: {
                                            int c = fp + (int) INT32.invokeExact(pc + C);
                                            if (tags[c] != INTEGER) {
                                                break;
                                            }
                                            long index = bits[c & bitMask];
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            if (tags[b] != REFERENCE || !(references[b] instanceof ArrayValue array)) {
                                                break;
                                            }
                                            int at = (int) index;
                                            if (at != index
                                                    || at < 0
                                                    || at >= array.tags.length
                                                    || array.tags[at] == REFERENCE) {
                                                break;
                                            }
                                            if (array.tags[at] != BOOLEAN) {
                                                break;
                                            }
                                            if (array.bits[at] != (byte) INT8.invokeExact(pc + Linked.DETAIL)) {
                                                pc += SIZE;
                                                continue;
                                            }
                                            int cost = (int) INT32.invokeExact(pc + Linked.B);
                                            if (fuel < cost) {
                                                break;
                                            }
                                            fuel -= cost;
                                            pc += (int) INT32.invokeExact(pc + Linked.C);
                                            continue;
                                        }
                                        case Linked.JUMP: {
                                            break jump;
                                        }
                                        case Linked.CALL:
                                        case Linked.CALL_VALUE:
                                            break call;
                                        case Linked.RETURN: {
                                            int b = fp + (int) INT32.invokeExact(pc + B);
                                            resultTag = tags[b];
                                            if (resultTag >= REFERENCE) {
                                                break;
                                            }
                                            result = bits[b & bitMask];
                                            break leave;
                                        }
                                        case Linked.EXIT:
                                            budget.slice = fuel;
                                            return false;

                                        default:
                                            break;
                                    }
                                    break slow;
                                }
                                // A double result. A step of a chain that is declined is dispatched as usual.
                                if (!(real >= LOWEST)) {
                                    break slow;
                                }
                                pc -= zero;
                                // The THEN flags are the highest of their byte, so ranges tell them apart with no mask.
                                int then = (byte) INT8.invokeExact(pc + FLAGS);
                                if (then >= Linked.THEN_ADD) {
                                    while (true) {
                                        int c = fp + (int) INT32.invokeExact(pc + Linked.D);
                                        if (tags[c] != DOUBLE) {
                                            break;
                                        }
                                        double z = longBitsToDouble(bits[c & bitMask]);
                                        z = then < Linked.THEN_MUL
                                                ? real + z
                                                : then < Linked.THEN_SUB
                                                        ? real * z
                                                        : then < Linked.THEN_TAKE_FROM ? real - z : z - real;
                                        if (!(z >= LOWEST)) {
                                            break;
                                        }
                                        real = z;
                                        pc += SIZE;
                                        then = (byte) INT8.invokeExact(pc + FLAGS);
                                        if (then < Linked.THEN_ADD) {
                                            break;
                                        }
                                    }
                                }
                                if (then < Linked.THEN_CALL) {
                                    int a = fp + (int) INT32.invokeExact(pc + A);
                                    bits[a & bitMask] = doubleToRawLongBits(real);
                                    tags[a] = DOUBLE;
                                    continue;
                                }
                                then &= Linked.THEN;
                                if (then == Linked.THEN_BRANCH_DOUBLE) {
                                    double y = longBitsToDouble((long) INT64.invokeExact(pc + Linked.D));
                                    int accepted = (byte) INT8.invokeExact(pc + Linked.DETAIL);
                                    if (real < y
                                            ? (accepted & LESS) == 0
                                            : real > y
                                                    ? (accepted & GREATER) == 0
                                                    : (accepted & (real == y ? EQUAL : UNORDERED)) == 0) {
                                        pc += SIZE;
                                        continue;
                                    }
                                    int cost = (int) INT32.invokeExact(pc + Linked.B);
                                    if (fuel >= cost) {
                                        fuel -= cost;
                                        pc += (int) INT32.invokeExact(pc + Linked.C);
                                        continue;
                                    }
                                }
                                if (then == Linked.THEN_RETURN) {
                                    result = doubleToRawLongBits(real);
                                    resultTag = DOUBLE;
                                    pc += SIZE;
                                    break leave;
                                }
                                pc ^= zero;
                                int a = fp + (int) INT32.invokeExact(pc + A);
                                bits[a & bitMask] = doubleToRawLongBits(real);
                                tags[a] = DOUBLE;
                                if (then != Linked.THEN_CALL) {
                                    if (then == Linked.THEN_STORE) {
                                        a = fp + (int) INT32.invokeExact(pc + Linked.A);
                                        if (tags[a] != Tag.CELL) {
                                            bits[a & bitMask] = doubleToRawLongBits(real);
                                            tags[a] = DOUBLE;
                                            pc += SIZE;
                                        }
                                    }
                                    continue;
                                }
                                pc += SIZE;
                                break call;
                            }
                            // An integer result.
                            pc += zero;
                            int then = (byte) INT8.invokeExact(pc + FLAGS);
                            if (then >= Linked.THEN_REM) {
                                while (true) {
                                    if (then >= Linked.THEN_ADD) {
                                        int c = fp + (int) INT32.invokeExact(pc + Linked.D);
                                        if (tags[c] != INTEGER) {
                                            break;
                                        }
                                        long z = bits[c & bitMask];
                                        if (then < Linked.THEN_MUL) {
                                            long sum = result + z;
                                            if (((result ^ sum) & (z ^ sum)) < 0) {
                                                break;
                                            }
                                            result = sum;
                                        } else if (then < Linked.THEN_SUB) {
                                            if ((result | z) >>> 31 != 0
                                                    && Math.abs((double) result * (double) z) >= SAFE_PRODUCT) {
                                                break;
                                            }
                                            result *= z;
                                        } else {
                                            // Terms that fit 63 bits cannot overflow, whichever comes first.
                                            if ((z ^ z << 1 | result ^ result << 1) < 0) {
                                                break;
                                            }
                                            result = then < Linked.THEN_TAKE_FROM ? result - z : z - result;
                                        }
                                        pc += SIZE;
                                        then = (byte) INT8.invokeExact(pc + FLAGS);
                                        if (then < Linked.THEN_REM) {
                                            break;
                                        } else if (then >= Linked.THEN_ADD) {
                                            continue;
                                        }
                                    }
                                    if (result < 0) {
                                        break;
                                    }
                                    // The divisor is positive. The mask tells HotSpot so, which spares a test for -1.
                                    result %= (int) INT32.invokeExact(pc + Linked.C) & 0x7FFFFFFFL;
                                    pc += SIZE;
                                    then = (byte) INT8.invokeExact(pc + FLAGS);
                                    if (then < Linked.THEN_REM) {
                                        break;
                                    }
                                }
                            }
                            if (then >= Linked.THEN_RETURN) {
                                if (then < Linked.THEN_BRANCH_INT) {
                                    resultTag = INTEGER;
                                    pc += SIZE;
                                    break leave;
                                }
                                if (then < Linked.THEN_BRANCH_DOUBLE) {
                                    long y = (int) INT32.invokeExact(pc + Linked.D);
                                    int accepted = (byte) INT8.invokeExact(pc + Linked.DETAIL);
                                    if (result < y
                                            ? (accepted & LESS) == 0
                                            : result > y ? (accepted & GREATER) == 0 : (accepted & EQUAL) == 0) {
                                        pc += SIZE;
                                        continue;
                                    }
                                    int cost = (int) INT32.invokeExact(pc + Linked.B);
                                    if (fuel >= cost) {
                                        fuel -= cost;
                                        pc += (int) INT32.invokeExact(pc + Linked.C);
                                        continue;
                                    }
                                }
                            }
                            int a = fp + (int) INT32.invokeExact(pc + A);
                            bits[a & bitMask] = result;
                            tags[a] = INTEGER;
                            if (then < Linked.THEN_CALL) {
                                continue;
                            } else if (then >= Linked.THEN_STORE) {
                                if (then < Linked.THEN_RETURN) {
                                    a = fp + (int) INT32.invokeExact(pc + Linked.A);
                                    if (tags[a] != Tag.CELL) {
                                        bits[a & bitMask] = result;
                                        tags[a] = INTEGER;
                                        pc += SIZE;
                                    }
                                }
                                continue;
                            }
                            pc += SIZE;
                        }
                        // A call.
                        pc |= zero;
                        int b = fp + (int) INT32.invokeExact(pc + B);
                        long entry;
                        int cost;
                        if ((byte) INT8.invokeExact(pc + NUMBER) == Linked.CALL) {
                            if (b + (int) INT32.invokeExact(pc + D) > bits.length) {
                                break slow;
                            }
                            entry = pc - SIZE + (int) INT32.invokeExact(pc + C);
                            cost = (int) INT32.invokeExact(pc + E);
                        } else {
                            if (tags[b - 1] != REFERENCE
                                    || !(references[b - 1] instanceof ClosureValue callee)
                                    || callee.linkage != linkage
                                    || callee.parameterCount != (int) INT32.invokeExact(pc + C)
                                    || b + callee.frameSize > bits.length) {
                                break slow;
                            }
                            entry = callee.entry;
                            cost = callee.callCost;
                        }
                        if (fuel < cost || fiber.frameTop >= frameLimit) {
                            break slow;
                        }
                        fuel -= cost;
                        int top = fiber.frameTop;
                        frames[top & frameMask] = pc - SIZE;
                        frames[(top + 1) & frameMask] =
                                (long) fp << Integer.SIZE | (fp + (int) INT32.invokeExact(pc + A));
                        fiber.frameTop = top + Fiber.FRAME_LONGS;
                        fp = b;
                        pc = entry;
                        continue;
                    }
                    // A return. The result may not have been stored yet, and the slow path needs it.
                    pc ^= zero;
                    int cost = (int) INT32.invokeExact(pc + A);
                    if (fuel < cost || referenceTop > fp) {
                        int b = fp + (int) INT32.invokeExact(pc + B);
                        bits[b & bitMask] = result;
                        tags[b] = resultTag;
                        break slow;
                    }
                    fuel -= cost;
                    int top = returning.frameTop - Fiber.FRAME_LONGS;
                    returning.frameTop = top;
                    long caller = frames[(top + 1) & frameMask];
                    bits[(int) caller & bitMask] = result;
                    tags[(int) caller] = resultTag;
                    fp = (int) (caller >>> Integer.SIZE);
                    pc = frames[top & frameMask] + SIZE;
                    continue;
                }
                // A branch that is taken.
                int cost = (int) INT32.invokeExact(pc + B);
                if (fuel < cost) {
                    break slow;
                }
                fuel -= cost;
                pc += (int) INT32.invokeExact(pc + C) - (long) SIZE;
                continue;
            }
            fiber.pc = pc - SIZE;
            fiber.fp = fp;
            budget.slice = fuel;
            return true;
        }
    }
}
