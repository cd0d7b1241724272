package dev.bobbin.vm.internal.run;

import static dev.bobbin.vm.internal.link.Linked.A;
import static dev.bobbin.vm.internal.link.Linked.B;
import static dev.bobbin.vm.internal.link.Linked.C;
import static dev.bobbin.vm.internal.link.Linked.D;
import static dev.bobbin.vm.internal.link.Linked.DETAIL;
import static dev.bobbin.vm.internal.link.Linked.SIZE;

import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.value.Order;
import dev.bobbin.vm.internal.value.Tag;
import java.util.Arrays;

/**
 * The arithmetic and branches that {@link ReferenceLoop} does for itself, among them those on an integer and a double,
 * for which the dispatch loop has no room. Each gives the address of the next instruction.
 */
final class SimpleSteps {
    /** In place of an address. Nothing has changed. */
    static final long DECLINED = 0;

    /** Every integer whose size is below this is a double too. */
    private static final double EXACT = 0x1p53;

    private static final int BIT_AND = Opcode.BIT_AND.code();
    private static final int BIT_OR = Opcode.BIT_OR.code();
    private static final int BIT_NOT = Opcode.BIT_NOT.code();
    private static final int SHIFT_LEFT = Opcode.SHIFT_LEFT.code();

    private SimpleSteps() {}

    static long step(byte[] tags, long[] bits, int fp, long pc, int instruction, Budget budget) {
        if (instruction <= Linked.STEP_LOOP) {
            int b = fp + Code.int32(pc, B);
            int c = Code.int32(pc, C);
            boolean isConstant = instruction >= Linked.ADD_INT;
            long y = isConstant ? c : bits[fp + c];
            int yTag = isConstant ? Tag.INTEGER : tags[fp + c];
            return (tags[b] | yTag) == Tag.INTEGER
                    ? onIntegers(tags, bits, fp, pc, instruction, bits[b], y)
                    : onDoubles(tags, bits, fp, pc, instruction, widened(tags[b], bits[b]), widened(yTag, y));
        } else if (instruction == Linked.LOOP) {
            long head = jump(pc, budget);
            long next = head == DECLINED ? DECLINED : branch(tags, bits, fp, head, Code.int32(pc, A), budget);
            return next == DECLINED ? head : next;
        } else if (instruction >= Linked.BRANCH && instruction <= Linked.BRANCH_DOUBLE) {
            return branch(tags, bits, fp, pc, instruction, budget);
        } else if (instruction <= Linked.DOUBLE_DIV) {
            int b = fp + Code.int32(pc, B);
            double constant = Double.longBitsToDouble(Code.int64(pc, D));
            return onDoubles(tags, bits, fp, pc, instruction, widened(tags[b], bits[b]), constant);
        } else if (instruction == Linked.NEG || instruction == Linked.TO_DOUBLE) {
            int b = fp + Code.int32(pc, B);
            double x = widened(tags[b], bits[b]);
            return tags[b] != (instruction == Linked.NEG ? Tag.DOUBLE : Tag.INTEGER) || Double.isNaN(x)
                    ? DECLINED
                    : store(
                            tags,
                            bits,
                            fp,
                            pc,
                            Tag.DOUBLE,
                            Double.doubleToRawLongBits(instruction == Linked.NEG ? -x : x));
        } else if (instruction == Linked.UNARY) {
            int b = fp + Code.int32(pc, B);
            return tags[b] == Tag.INTEGER && Code.int8(pc, Linked.SOURCE) == BIT_NOT
                    ? store(tags, bits, fp, pc, Tag.INTEGER, ~bits[b])
                    : DECLINED;
        } else if (instruction == Linked.TEST) {
            int a = fp + Code.int32(pc, A);
            return tags[a] != Tag.BOOLEAN ? DECLINED : bits[a] == Code.int8(pc, DETAIL) ? jump(pc, budget) : pc + SIZE;
        }
        return instruction == Linked.CLEAR ? clear(tags, fp, pc) : DECLINED;
    }

    /** The step of a loop's counter, and on integers also the jump back and the test that follow it. */
    static long count(byte[] tags, long[] bits, int fp, long pc, int instruction, Budget budget) {
        int counter = fp + Code.int32(pc, A);
        int c = Code.int32(pc, C);
        boolean hasStride = instruction == Linked.STRIDE_LOOP;
        long x = bits[counter];
        long y = hasStride ? bits[fp + c] : c;
        long sum = x + y;
        if (tags[counter] != Tag.INTEGER || (hasStride && tags[fp + c] != Tag.INTEGER) || ((x ^ sum) & (y ^ sum)) < 0) {
            return DECLINED;
        }
        bits[counter] = sum;
        long loop = pc + SIZE;
        int d = Code.int32(loop, D);
        boolean hasBoundInSlot = Code.int32(loop, A) == Linked.BRANCH;
        boolean goesRound = (!hasBoundInSlot || tags[fp + d] == Tag.INTEGER)
                && (Order.of(sum, hasBoundInSlot ? bits[fp + d] : d) & Code.int8(loop, DETAIL)) == 0
                && budget.spendFromSlice(Code.int32(loop, B));
        return goesRound ? loop + Code.int32(loop, C) + SIZE : loop;
    }

    static long clear(byte[] tags, int fp, long pc) {
        Arrays.fill(tags, fp + Code.int32(pc, A), fp + Code.int32(pc, B), Tag.UNSET);
        return pc + SIZE;
    }

    /** A number as a double, or NaN for anything else. */
    private static double widened(int tag, long bits) {
        return tag == Tag.DOUBLE ? Double.longBitsToDouble(bits) : tag == Tag.INTEGER ? (double) bits : Double.NaN;
    }

    private static long onIntegers(byte[] tags, long[] bits, int fp, long pc, int instruction, long x, long y) {
        long result;
        boolean fails;
        switch (instruction) {
            case Linked.ADD, Linked.ADD_INT -> {
                result = x + y;
                fails = ((x ^ result) & (y ^ result)) < 0;
            }
            case Linked.SUB, Linked.SUB_INT -> {
                result = x - y;
                fails = ((x ^ y) & (x ^ result)) < 0;
            }
            case Linked.MUL, Linked.MUL_INT -> {
                result = x * y;
                fails = Math.multiplyHigh(x, y) != result >> (Long.SIZE - 1);
            }
            case Linked.REM, Linked.REM_INT, Linked.DIV, Linked.DIV_INT -> {
                fails = x < 0 || y <= 0;
                result = fails ? 0 : instruction == Linked.REM || instruction == Linked.REM_INT ? x % y : x / y;
            }
            case Linked.BITWISE, Linked.BITWISE_INT -> {
                int operator = Code.int8(pc, Linked.SOURCE);
                if (operator < SHIFT_LEFT) {
                    result = operator == BIT_AND ? x & y : operator == BIT_OR ? x | y : x ^ y;
                    fails = false;
                } else {
                    result = operator == SHIFT_LEFT ? x << y : x >> y;
                    fails = y >>> 6 != 0 || (operator == SHIFT_LEFT && result >> y != x);
                }
            }
            default -> {
                return DECLINED;
            }
        }
        return fails ? DECLINED : store(tags, bits, fp, pc, Tag.INTEGER, result);
    }

    private static long onDoubles(byte[] tags, long[] bits, int fp, long pc, int instruction, double x, double y) {
        double result = switch (instruction) {
            case Linked.ADD, Linked.ADD_INT, Linked.ADD_DOUBLE ->
                Code.int8(pc, DETAIL) == Linked.INTEGERS_ONLY ? Double.NaN : x + y;
            case Linked.SUB, Linked.SUB_INT, Linked.SUB_DOUBLE -> x - y;
            case Linked.MUL, Linked.MUL_INT, Linked.MUL_DOUBLE -> x * y;
            case Linked.DIV, Linked.DIV_INT, Linked.DIV_DOUBLE -> y == 0 ? Double.NaN : x / y;
            case Linked.DOUBLE_SUB -> y - x;
            case Linked.DOUBLE_DIV -> x == 0 ? Double.NaN : y / x;
            default -> Double.NaN;
        };
        return Double.isNaN(result)
                ? DECLINED
                : store(tags, bits, fp, pc, Tag.DOUBLE, Double.doubleToRawLongBits(result));
    }

    private static long store(byte[] tags, long[] bits, int fp, long pc, byte tag, long value) {
        boolean goesOn = (Code.int8(pc, Linked.FLAGS) & Linked.THEN) == Linked.THEN_STORE
                && tags[fp + Code.int32(pc + SIZE, A)] != Tag.CELL;
        long last = goesOn ? pc + SIZE : pc;
        int to = fp + Code.int32(last, A);
        tags[to] = tag;
        bits[to] = value;
        return last + SIZE;
    }

    private static long branch(byte[] tags, long[] bits, int fp, long pc, int instruction, Budget budget) {
        int a = fp + Code.int32(pc, A);
        int d = Code.int32(pc, D);
        boolean isSlot = instruction == Linked.BRANCH;
        int yTag = isSlot ? tags[fp + d] : instruction == Linked.BRANCH_INT ? Tag.INTEGER : Tag.DOUBLE;
        long y = isSlot ? bits[fp + d] : instruction == Linked.BRANCH_INT ? d : Code.int64(pc, D);
        int order;
        if ((tags[a] | yTag) == Tag.INTEGER) {
            order = Order.of(bits[a], y);
        } else {
            double left = widened(tags[a], bits[a]);
            double right = widened(yTag, y);
            order = Order.of(left, right);
            if (order == Order.UNORDERED || (order == Order.EQUAL && Math.abs(left) >= EXACT)) {
                return DECLINED;
            }
        }
        return branchOn(order, pc, budget);
    }

    /** A branch whose operands are known to be in some order. */
    static long branchOn(int order, long pc, Budget budget) {
        return (order & Code.int8(pc, DETAIL)) == 0 ? pc + SIZE : jump(pc, budget);
    }

    static long jump(long pc, Budget budget) {
        return budget.spendFromSlice(Code.int32(pc, B)) ? pc + Code.int32(pc, C) : DECLINED;
    }
}
