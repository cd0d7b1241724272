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
import dev.bobbin.vm.internal.value.Tag;
import org.jspecify.annotations.Nullable;

/**
 * The dispatch loop. Each case does the common case and continues. Anything else breaks out, having changed nothing,
 * and {@link SlowPath} executes the whole instruction.
 *
 * <p>It is shaped for HotSpot's register allocator: it calls only intrinsics, no two cases share an expression, and
 * each case decodes an operand as late as it can. Keeping fuel in a field, decoding ahead of the switch, and masking
 * indices in place of bounds checks were all tried; the first two cost a fifth or more, and the last gained nothing.
 */
final class Interpreter {
    /** A product whose rounded size is below this fits 63 bits. Testing that in doubles leaves the registers free. */
    private static final double SAFE_PRODUCT = 0x1p61;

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
    static boolean loop(Fiber fiber, long[] bits, byte[] tags) throws Throwable {
        final long[] frames = fiber.frames;
        final @Nullable Object[] references = fiber.stack.references;
        int top = fiber.frameTop;
        int fp = fiber.fp;
        long fuel = fiber.owner.budget.slice;
        for (long pc = fiber.pc; ; pc += SIZE) {
            switch ((byte) INT8.invokeExact(pc)) {
                case Linked.ADD: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    int tag = tags[b];
                    if (tag != tags[c]) {
                        break;
                    }
                    if (tag == INTEGER) {
                        long x = bits[b];
                        long y = bits[c];
                        long sum = x + y;
                        if (((x ^ sum) & (y ^ sum)) < 0) {
                            break;
                        }
                        int a = fp + (int) INT32.invokeExact(pc + A);
                        bits[a] = sum;
                        tags[a] = INTEGER;
                        continue;
                    }
                    if (tag != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    double y = longBitsToDouble(bits[c]);
                    double real = x + y;
                    if (real != real) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.SUB: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    int tag = tags[b];
                    if (tag != tags[c]) {
                        break;
                    }
                    if (tag == INTEGER) {
                        long x = bits[b];
                        long y = bits[c];
                        long difference = x - y;
                        if (((x ^ y) & (x ^ difference)) < 0) {
                            break;
                        }
                        int a = fp + (int) INT32.invokeExact(pc + A);
                        bits[a] = difference;
                        tags[a] = INTEGER;
                        continue;
                    }
                    if (tag != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    double y = longBitsToDouble(bits[c]);
                    double real = x - y;
                    if (real != real) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.MUL: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    int tag = tags[b];
                    if (tag != tags[c]) {
                        break;
                    }
                    if (tag == INTEGER) {
                        long x = bits[b];
                        long y = bits[c];
                        if (Math.abs((double) x * (double) y) >= SAFE_PRODUCT) {
                            break;
                        }
                        int a = fp + (int) INT32.invokeExact(pc + A);
                        bits[a] = x * y;
                        tags[a] = INTEGER;
                        continue;
                    }
                    if (tag != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    double y = longBitsToDouble(bits[c]);
                    double real = x * y;
                    if (real != real) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.DIV: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    int tag = tags[b];
                    if (tag != tags[c]) {
                        break;
                    }
                    if (tag == INTEGER) {
                        long x = bits[b];
                        long y = bits[c];
                        if (x < 0 || y <= 0) {
                            break;
                        }
                        int a = fp + (int) INT32.invokeExact(pc + A);
                        bits[a] = x / y;
                        tags[a] = INTEGER;
                        continue;
                    }
                    if (tag != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    double y = longBitsToDouble(bits[c]);
                    double real = x / y;
                    if (real != real || y == 0) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.REM: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != INTEGER) {
                        break;
                    }
                    long x = bits[b];
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    if (tags[c] != INTEGER) {
                        break;
                    }
                    long y = bits[c];
                    if (x < 0 || y <= 0) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = x % y;
                    tags[a] = INTEGER;
                    continue;
                }
                case Linked.BITWISE:
                case Linked.BITWISE_INT: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != INTEGER) {
                        break;
                    }
                    long x = bits[b];
                    long y = (int) INT32.invokeExact(pc + C);
                    if ((byte) INT8.invokeExact(pc) == Linked.BITWISE) {
                        int c = fp + (int) y;
                        if (tags[c] != INTEGER) {
                            break;
                        }
                        y = bits[c];
                    }
                    int operator = (byte) INT8.invokeExact(pc + Linked.SOURCE);
                    if (operator >= SHIFT_LEFT
                            && (x < 0 || y >>> 6 != 0 || (operator == SHIFT_LEFT && x << y >> y != x))) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = operator == BIT_AND
                            ? x & y
                            : operator == BIT_OR
                                    ? x | y
                                    : operator == BIT_XOR ? x ^ y : operator == SHIFT_LEFT ? x << y : x >> y;
                    tags[a] = INTEGER;
                    continue;
                }
                case Linked.ADD_INT: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != INTEGER) {
                        break;
                    }
                    long x = bits[b];
                    long y = (int) INT32.invokeExact(pc + C);
                    long sum = x + y;
                    if (((x ^ sum) & (y ^ sum)) < 0) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = sum;
                    tags[a] = INTEGER;
                    continue;
                }
                case Linked.SUB_INT: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != INTEGER) {
                        break;
                    }
                    long x = bits[b];
                    long y = (int) INT32.invokeExact(pc + C);
                    long difference = x - y;
                    if (((x ^ y) & (x ^ difference)) < 0) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = difference;
                    tags[a] = INTEGER;
                    continue;
                }
                case Linked.MUL_INT: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != INTEGER) {
                        break;
                    }
                    long x = bits[b];
                    long y = (int) INT32.invokeExact(pc + C);
                    if (Math.abs((double) x * (double) y) >= SAFE_PRODUCT) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = x * y;
                    tags[a] = INTEGER;
                    continue;
                }
                case Linked.DIV_INT: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != INTEGER) {
                        break;
                    }
                    long x = bits[b];
                    if (x < 0) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = x / (int) INT32.invokeExact(pc + C);
                    tags[a] = INTEGER;
                    continue;
                }
                case Linked.REM_INT: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != INTEGER) {
                        break;
                    }
                    long x = bits[b];
                    if (x < 0) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = x % (int) INT32.invokeExact(pc + C);
                    tags[a] = INTEGER;
                    continue;
                }
                case Linked.ADD_DOUBLE: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    double real = x + longBitsToDouble((long) INT64.invokeExact(pc + D));
                    if (real != real) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.SUB_DOUBLE: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    double real = x - longBitsToDouble((long) INT64.invokeExact(pc + D));
                    if (real != real) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.MUL_DOUBLE: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    double real = x * longBitsToDouble((long) INT64.invokeExact(pc + D));
                    if (real != real) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.DIV_DOUBLE: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    double real = x / longBitsToDouble((long) INT64.invokeExact(pc + D));
                    if (real != real) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.DOUBLE_SUB: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    double real = longBitsToDouble((long) INT64.invokeExact(pc + D)) - x;
                    if (real != real) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.DOUBLE_DIV: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    double real = longBitsToDouble((long) INT64.invokeExact(pc + D)) / x;
                    if (real != real || x == 0) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.SQUARE: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    double real = x * x;
                    if (real != real) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.SQRT: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    double real = Math.sqrt(x);
                    if (real != real) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.NEG: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    double real = -x;
                    if (real != real) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    continue;
                }
                case Linked.MUL_ADD: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    int tag = tags[b];
                    if (tag != tags[c]) {
                        break;
                    }
                    if (tag == INTEGER) {
                        long x = bits[b];
                        long y = bits[c];
                        if (Math.abs((double) x * (double) y) >= SAFE_PRODUCT) {
                            break;
                        }
                        long product = x * y;
                        int d = fp + (int) INT32.invokeExact(pc + D);
                        if (tags[d] != INTEGER) {
                            break;
                        }
                        long z = bits[d];
                        // Terms that fit 63 bits cannot overflow, whichever the form.
                        if ((z ^ z << 1) < 0) {
                            break;
                        }
                        int form = (byte) INT8.invokeExact(pc + DETAIL);
                        long sum = form == Linked.PLUS ? product + z : form == Linked.MINUS ? product - z : z - product;
                        int a = fp + (int) INT32.invokeExact(pc + SIZE + A);
                        bits[a] = sum;
                        tags[a] = INTEGER;
                        pc += SIZE;
                        continue;
                    }
                    if (tag != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    double y = longBitsToDouble(bits[c]);
                    double product = x * y;
                    int d = fp + (int) INT32.invokeExact(pc + D);
                    if (tags[d] != DOUBLE) {
                        break;
                    }
                    double z = longBitsToDouble(bits[d]);
                    int form = (byte) INT8.invokeExact(pc + DETAIL);
                    double real = form == Linked.PLUS ? product + z : form == Linked.MINUS ? product - z : z - product;
                    if (real != real) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + SIZE + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    pc += SIZE;
                    continue;
                }
                case Linked.SCALE_ADD: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    double product = x * longBitsToDouble((long) INT64.invokeExact(pc + D));
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    if (tags[c] != DOUBLE) {
                        break;
                    }
                    double z = longBitsToDouble(bits[c]);
                    int form = (byte) INT8.invokeExact(pc + DETAIL);
                    double real = form == Linked.PLUS ? product + z : form == Linked.MINUS ? product - z : z - product;
                    if (real != real) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + SIZE + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    pc += SIZE;
                    continue;
                }
                case Linked.MUL_OFFSET: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != DOUBLE) {
                        break;
                    }
                    double x = longBitsToDouble(bits[b]);
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    if (tags[c] != DOUBLE) {
                        break;
                    }
                    double y = longBitsToDouble(bits[c]);
                    double real = x * y + longBitsToDouble((long) INT64.invokeExact(pc + D));
                    if (real != real) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + SIZE + A);
                    bits[a] = doubleToRawLongBits(real);
                    tags[a] = DOUBLE;
                    pc += SIZE;
                    continue;
                }
                case Linked.TO_DOUBLE: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != INTEGER) {
                        break;
                    }
                    long x = bits[b];
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = doubleToRawLongBits((double) x);
                    tags[a] = DOUBLE;
                    continue;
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
                    long x = bits[b];
                    if (tag >= REFERENCE) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = x;
                    tags[a] = tag;
                    continue;
                }
                case Linked.CONSTANT: {
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = (long) INT64.invokeExact(pc + D);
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
                    long index = bits[c];
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != REFERENCE || !(references[b] instanceof ArrayValue array)) {
                        break;
                    }
                    int at = (int) index;
                    if (at != index || at < 0 || at >= array.tags.length || array.tags[at] == REFERENCE) {
                        break;
                    }
                    byte tag = array.tags[at];
                    long x = array.bits[at];
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = x;
                    tags[a] = tag;
                    continue;
                }
                case Linked.ARRAY_SET: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != INTEGER) {
                        break;
                    }
                    long index = bits[b];
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    if (tags[a] != REFERENCE || !(references[a] instanceof ArrayValue array)) {
                        break;
                    }
                    int at = (int) index;
                    if (at != index || at < 0 || at >= array.tags.length || array.tags[at] == REFERENCE) {
                        break;
                    }
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    if (tags[c] >= REFERENCE) {
                        break;
                    }
                    array.tags[at] = tags[c];
                    array.bits[at] = bits[c];
                    continue;
                }
                case Linked.ARRAY_SET_CONSTANT: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != INTEGER) {
                        break;
                    }
                    long index = bits[b];
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    if (tags[a] != REFERENCE || !(references[a] instanceof ArrayValue array)) {
                        break;
                    }
                    int at = (int) index;
                    if (at != index || at < 0 || at >= array.tags.length || array.tags[at] == REFERENCE) {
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
                        long x = bits[b];
                        long y = bits[c];
                        order = x < y ? LESS : x > y ? GREATER : EQUAL;
                    } else {
                        double x = longBitsToDouble(bits[b]);
                        double y = longBitsToDouble(bits[c]);
                        order = x < y ? LESS : x > y ? GREATER : x == y ? EQUAL : UNORDERED;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = (order & (byte) INT8.invokeExact(pc + DETAIL)) == 0 ? 0 : 1;
                    tags[a] = BOOLEAN;
                    continue;
                }
                case Linked.STEP_LOOP:
                case Linked.STRIDE_LOOP: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != INTEGER) {
                        break;
                    }
                    long x = bits[b];
                    long y = (int) INT32.invokeExact(pc + C);
                    if ((byte) INT8.invokeExact(pc) == Linked.STRIDE_LOOP) {
                        int c = fp + (int) y;
                        if (tags[c] != INTEGER) {
                            break;
                        }
                        y = bits[c];
                    }
                    long sum = x + y;
                    if (((x ^ sum) & (y ^ sum)) < 0) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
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
                    int tag = tags[a];
                    long x = bits[a];
                    long y = (int) INT32.invokeExact(pc + D);
                    if ((byte) INT8.invokeExact(pc) == Linked.BRANCH) {
                        int d = fp + (int) y;
                        tag |= tags[d];
                        y = bits[d];
                    }
                    if (tag != INTEGER) {
                        pc -= SIZE;
                        continue;
                    }
                    int order = x < y ? LESS : x > y ? GREATER : EQUAL;
                    if ((order & (byte) INT8.invokeExact(pc + DETAIL)) == 0) {
                        continue;
                    }
                    cost = (int) INT32.invokeExact(pc + B);
                    if (fuel < cost) {
                        break;
                    }
                    fuel -= cost;
                    pc += (int) INT32.invokeExact(pc + C) - SIZE;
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
                        long x = bits[a];
                        long y = bits[d];
                        order = x < y ? LESS : x > y ? GREATER : EQUAL;
                    } else {
                        double x = longBitsToDouble(bits[a]);
                        double y = longBitsToDouble(bits[d]);
                        order = x < y ? LESS : x > y ? GREATER : x == y ? EQUAL : UNORDERED;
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
                    long x = bits[a];
                    if (x != (byte) INT8.invokeExact(pc + DETAIL)) {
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
                case Linked.ARRAY_TEST: {
                    int c = fp + (int) INT32.invokeExact(pc + C);
                    if (tags[c] != INTEGER) {
                        break;
                    }
                    long index = bits[c];
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != REFERENCE || !(references[b] instanceof ArrayValue array)) {
                        break;
                    }
                    int at = (int) index;
                    if (at != index || at < 0 || at >= array.tags.length || array.tags[at] == REFERENCE) {
                        break;
                    }
                    if (array.tags[at] != BOOLEAN) {
                        break;
                    }
                    if (array.bits[at] != (byte) INT8.invokeExact(pc + SIZE + DETAIL)) {
                        pc += SIZE;
                        continue;
                    }
                    int cost = (int) INT32.invokeExact(pc + SIZE + B);
                    if (fuel < cost) {
                        break;
                    }
                    fuel -= cost;
                    pc += (int) INT32.invokeExact(pc + SIZE + C);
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
                case Linked.SUB_CALL: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    if (tags[b] != INTEGER) {
                        break;
                    }
                    long x = bits[b];
                    long y = (int) INT32.invokeExact(pc + C);
                    long difference = x - y;
                    if (((x ^ y) & (x ^ difference)) < 0) {
                        break;
                    }
                    int a = fp + (int) INT32.invokeExact(pc + A);
                    bits[a] = difference;
                    tags[a] = INTEGER;
                    pc += SIZE;
                }
                // fall through
                case Linked.CALL:
                case Linked.CALL_VALUE: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    long entry;
                    int cost;
                    if ((byte) INT8.invokeExact(pc) == Linked.CALL) {
                        if (b + (int) INT32.invokeExact(pc + D) > bits.length) {
                            break;
                        }
                        entry = pc + (int) INT32.invokeExact(pc + C);
                        cost = (int) INT32.invokeExact(pc + E);
                    } else {
                        if (tags[b - 1] != REFERENCE
                                || !(references[b - 1] instanceof ClosureValue callee)
                                || callee.linkage != fiber.linkage
                                || callee.parameterCount != (int) INT32.invokeExact(pc + C)
                                || b + callee.frameSize > bits.length) {
                            break;
                        }
                        entry = callee.entry;
                        cost = callee.callCost;
                    }
                    if (fuel < cost || top >= fiber.frameLimit) {
                        break;
                    }
                    fuel -= cost;
                    frames[top] = pc;
                    frames[top + 1] = (long) fp << Integer.SIZE | (fp + (int) INT32.invokeExact(pc + A));
                    top += Fiber.FRAME_LONGS;
                    fp = b;
                    pc = entry - SIZE;
                    continue;
                }
                case Linked.RETURN: {
                    int b = fp + (int) INT32.invokeExact(pc + B);
                    byte tag = tags[b];
                    long x = bits[b];
                    if (tag >= REFERENCE || fiber.stack.referenceTop > fp) {
                        break;
                    }
                    int cost = (int) INT32.invokeExact(pc + A);
                    if (fuel < cost) {
                        break;
                    }
                    fuel -= cost;
                    top -= Fiber.FRAME_LONGS;
                    long caller = frames[top + 1];
                    bits[(int) caller] = x;
                    tags[(int) caller] = tag;
                    fp = (int) (caller >>> Integer.SIZE);
                    pc = frames[top];
                    continue;
                }
                case Linked.EXIT:
                    fiber.owner.budget.slice = fuel;
                    return false;

                default:
                    break;
            }
            fiber.pc = pc;
            fiber.fp = fp;
            fiber.frameTop = top;
            fiber.owner.budget.slice = fuel;
            return true;
        }
    }
}
