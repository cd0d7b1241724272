package dev.bobbin.stress.streams;

import dev.bobbin.vm.ErrorCode;
import java.util.HexFormat;

/** The ways in which a stream with one value on its stack can go on wrongly. */
enum StreamFault {
    CUT_OPERAND(ErrorCode.TRUNCATED, 0, "00000000"),
    UNKNOWN_OPCODE(ErrorCode.UNKNOWN_OPCODE, 0, "0601"),
    TOO_FEW_OPERANDS(ErrorCode.STACK_UNDERFLOW, 0, "0301"),
    ZERO_DIVISOR(ErrorCode.DIVISION_BY_ZERO, Block.PUSH_BYTES, "00000000000000000004");

    private final ErrorCode code;
    private final int offset;
    private final String hex;

    StreamFault(ErrorCode code, int offset, String hex) {
        this.code = code;
        this.offset = offset;
        this.hex = hex;
    }

    byte[] bytes() {
        return HexFormat.of().parseHex(hex);
    }

    /** The outcome of a stream that has these bytes at {@code start}. */
    String outcomeAt(long start) {
        return StreamRun.fault(code, start + offset);
    }
}
