package dev.bobbin.vm.internal.stream;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.internal.value.Backing;
import dev.bobbin.vm.internal.value.CoreSemantics;
import dev.bobbin.vm.internal.value.Faults;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Checks and executes Walc's six opcodes, a chunk at a time. */
final class StreamMachine {
    private static final int PUSH_BYTES = 9;
    private static final int FREE_CAPACITY = 1 << 10;
    private static final VarHandle DOUBLES =
            MethodHandles.byteArrayViewVarHandle(double[].class, ByteOrder.LITTLE_ENDIAN);

    private final Meter meter;
    private final Backing.Doubles stackList = new Backing.Doubles();
    private double[] stack = stackList.resize(FREE_CAPACITY);
    private int depth;
    private String name = "";

    StreamMachine(Meter meter) {
        this.meter = meter;
    }

    void begin(String streamName) {
        name = streamName;
    }

    /** Runs the whole instructions from {@code from} up to {@code to}, and gives the index after the last. */
    int run(byte[] bytes, int from, int to, long base) {
        int at = from;
        while (at < to) {
            int code = bytes[at] & 0xFF;
            if (code == Opcode.PUSH.code()) {
                if (to - at < PUSH_BYTES) {
                    break;
                }
                if (depth == stack.length) {
                    meter.charge(0, 2L * depth * Double.BYTES);
                    stack = stackList.resize(2 * depth);
                }
                stack[depth++] = (double) DOUBLES.get(bytes, at + 1);
                at += PUSH_BYTES;
            } else {
                operate(code, base + at++);
            }
        }
        return at;
    }

    private void operate(int code, long offset) {
        if (code > Opcode.POW.code() || !(Dialect.CORE.operation(code) instanceof Opcode opcode)) {
            throw malformed(ErrorCode.UNKNOWN_OPCODE, String.format("unknown opcode 0x%02x", code), offset);
        }
        if (depth < 2) {
            throw malformed(ErrorCode.STACK_UNDERFLOW, Faults.TOO_FEW_OPERANDS, offset);
        }
        if (opcode == Opcode.DIV && stack[depth - 1] == 0) {
            throw new RunException(
                    ErrorCode.DIVISION_BY_ZERO, Faults.DIVISION_BY_ZERO, Position.atByte(name, offset), null);
        }
        depth--;
        stack[depth - 1] = CoreSemantics.onDoubles(opcode, stack[depth - 1], stack[depth]);
    }

    /** The result of a stream of {@code length} bytes, whose whole instructions end at {@code offset}. */
    double finish(long offset, long length) {
        if (offset < length) {
            throw malformed(ErrorCode.TRUNCATED, "the operand of push is cut off", offset);
        }
        if (depth == 0) {
            throw malformed(ErrorCode.NO_RESULT, Faults.NO_RESULT, offset);
        }
        return stack[depth - 1];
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

    private VerifyException malformed(ErrorCode code, String reason, long offset) {
        return new VerifyException(code, reason, Position.atByte(name, offset));
    }
}
