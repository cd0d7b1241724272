package dev.bobbin.vm.internal.stream;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.internal.run.Budget;
import dev.bobbin.vm.internal.value.Backing;
import dev.bobbin.vm.internal.value.CoreSemantics;
import dev.bobbin.vm.internal.value.Faults;
import dev.bobbin.vm.watch.Watch;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Checks and executes Walc's six opcodes, a chunk at a time. */
final class StreamMachine {
    private static final int PUSH = Opcode.PUSH.code();
    private static final int ADD = Opcode.ADD.code();
    private static final int SUB = Opcode.SUB.code();
    private static final int MUL = Opcode.MUL.code();
    private static final int DIV = Opcode.DIV.code();
    private static final int PUSH_BYTES = 9;

    /** The bytes between two looks for a sum or a product. A look in vain costs a mispredicted branch or two. */
    private static final int MIXED_STRETCH = 1 << 11;

    private static final int FREE_CAPACITY = 1 << 10;
    private static final int MAX_CAPACITY = 1 << 30;
    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final long SIGN = Long.MIN_VALUE;
    private static final VarHandle OPERANDS =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final Budget budget;
    private final Backing.Doubles stackList = new Backing.Doubles();

    /** The values below {@link #top}, from index 1. Index 0 takes the meaningless top of an empty stack. */
    private double[] stack = stackList.resize(FREE_CAPACITY);

    private double top;
    private int depth;
    private long offset;
    private String name = "";

    StreamMachine(Budget budget) {
        this.budget = budget;
    }

    void begin(String streamName) {
        name = streamName;
        offset = 0;
    }

    /** The offset of the next instruction, or of the one that failed. */
    long offset() {
        return offset;
    }

    Position position() {
        return Position.atByte(name, offset);
    }

    /** Runs the whole instructions from {@code from} up to {@code to}, and gives the index after the last. */
    int run(byte[] bytes, int from, int to) {
        int at = from;
        while (true) {
            int reached = depth == 0 ? at : runProduct(bytes, runSum(bytes, at, to), to);
            offset += reached - at;
            int pause = reached + Math.min(to - reached, MIXED_STRETCH);
            at = runMixed(bytes, reached, pause);
            if (pause == to) {
                return at;
            }
        }
    }

    private int runMixed(byte[] bytes, int from, int to) {
        int at = from;
        while (true) {
            int reached = runCommonCases(bytes, at, to);
            offset += reached - at;
            at = reached;
            if (at == to || (bytes[at] == PUSH && to - at < PUSH_BYTES)) {
                return at;
            }
            int size = step(bytes, at);
            offset += size;
            at += size;
        }
    }

    /** As {@link #run}, showing each instruction to a watch first. */
    int runWatched(byte[] bytes, int from, int to, Watch watch) {
        int at = from;
        while (at < to && (bytes[at] != PUSH || to - at >= PUSH_BYTES)) {
            int code = bytes[at] & 0xFF;
            if (code <= Opcode.POW.code() && Dialect.CORE.operation(code) instanceof Opcode opcode) {
                double operand = code == PUSH ? Double.longBitsToDouble((long) OPERANDS.get(bytes, at + 1)) : 0;
                watch.seeStream(position(), opcode, operand, depth, i -> i + 1 < depth ? stack[i + 1] : top);
            }
            int size = step(bytes, at);
            offset += size;
            at += size;
        }
        return at;
    }

    /** Runs pushes for as long as each is at once added or subtracted. A turn waits for nothing but one addition. */
    private int runSum(byte[] bytes, int from, int to) {
        double sum = top;
        int at = from;
        for (; at < to - PUSH_BYTES; at += PUSH_BYTES + 1) {
            int negates = bytes[at + PUSH_BYTES] - ADD;
            if (bytes[at] != PUSH || negates >>> 1 != 0) {
                break;
            }
            sum += Double.longBitsToDouble((long) OPERANDS.get(bytes, at + 1) ^ (long) negates << 63);
        }
        top = sum;
        return at;
    }

    /** Runs pushes for as long as each is at once multiplied by. */
    private int runProduct(byte[] bytes, int from, int to) {
        double product = top;
        int at = from;
        for (; at < to - PUSH_BYTES && bytes[at] == PUSH && bytes[at + PUSH_BYTES] == MUL; at += PUSH_BYTES + 1) {
            product *= Double.longBitsToDouble((long) OPERANDS.get(bytes, at + 1));
        }
        top = product;
        return at;
    }

    /** Runs up to the first instruction that needs more thought, or is near the end. It makes no call. */
    private int runCommonCases(byte[] bytes, int from, int to) {
        double[] values = stack;
        double x = top;
        int size = depth;
        int at = from;
        while (size > 0 && at < to - PUSH_BYTES) {
            int code = bytes[at];
            if (code == PUSH) {
                long operand = (long) OPERANDS.get(bytes, at + 1);
                int next = bytes[at + PUSH_BYTES];
                if (next >= ADD && next <= MUL) {
                    x = addSubtractOrMultiply(next, x, operand);
                } else if (next == DIV && operand << 1 != 0) {
                    x /= Double.longBitsToDouble(operand);
                } else if (size < values.length) {
                    values[size++] = x;
                    x = Double.longBitsToDouble(operand);
                    at--;
                } else {
                    break;
                }
                at += PUSH_BYTES + 1;
            } else if (size > 1 && code >= ADD && code <= MUL) {
                x = addSubtractOrMultiply(code, values[--size], Double.doubleToRawLongBits(x));
                at++;
            } else if (size > 1 && code == DIV && x != 0) {
                x = values[--size] / x;
                at++;
            } else {
                break;
            }
        }
        top = x;
        depth = size;
        return at;
    }

    /**
     * All three as {@code x * factor + term}, with no branch to mispredict. Multiplying by 1 and adding -0 change no
     * bit of any number.
     */
    private static double addSubtractOrMultiply(int code, double x, long operand) {
        long multiplies = ((long) SUB - code) >> 1;
        long negates = (long) ~code << 63;
        long factor = ONE ^ ((ONE ^ operand) & multiplies);
        long term = SIGN ^ ((SIGN ^ operand ^ negates) & ~multiplies);
        return x * Double.longBitsToDouble(factor) + Double.longBitsToDouble(term);
    }

    /** Executes any one whole instruction, and gives its size. */
    private int step(byte[] bytes, int at) {
        int code = bytes[at] & 0xFF;
        if (code == PUSH) {
            if (depth == stack.length) {
                grow();
            }
            stack[depth++] = top;
            top = Double.longBitsToDouble((long) OPERANDS.get(bytes, at + 1));
            return PUSH_BYTES;
        }
        if (code > Opcode.POW.code() || !(Dialect.CORE.operation(code) instanceof Opcode opcode)) {
            throw new VerifyException(ErrorCode.UNKNOWN_OPCODE, Faults.unknownOpcode(code), position());
        }
        if (depth < 2) {
            throw new VerifyException(ErrorCode.STACK_UNDERFLOW, Faults.TOO_FEW_OPERANDS, position());
        }
        if (opcode == Opcode.DIV && top == 0) {
            throw new RunException(ErrorCode.DIVISION_BY_ZERO, Faults.DIVISION_BY_ZERO, position(), null);
        }
        top = CoreSemantics.onDoubles(opcode, stack[--depth], top);
        return 1;
    }

    private void grow() {
        if (depth == MAX_CAPACITY) {
            throw budget.reach(ErrorCode.MEMORY, "memory limit reached: a stack holds at most 2^30 values");
        }
        budget.charge(0, 2L * depth * Double.BYTES);
        try {
            stack = stackList.resize(2 * depth);
        } catch (OutOfMemoryError e) {
            throw budget.heapExhausted();
        }
    }

    /** The result of a stream that has ended after {@code length} bytes. */
    double finish(long length) {
        if (offset < length) {
            throw new VerifyException(ErrorCode.TRUNCATED, Faults.cutOff(Opcode.PUSH), position());
        }
        if (depth == 0) {
            throw new VerifyException(ErrorCode.NO_RESULT, Faults.NO_RESULT, position());
        }
        return top;
    }

    void reset() {
        depth = 0;
        if (stack.length > FREE_CAPACITY) {
            stack = stackList.resize(FREE_CAPACITY);
        }
    }

    long countedBytes() {
        return stack.length > FREE_CAPACITY ? (long) stack.length * Double.BYTES : 0;
    }
}
