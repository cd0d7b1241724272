package dev.bobbin.vm.code;

/** What an operand means, which decides how it is verified, encoded and shown. */
public enum Operand {
    /** A double: its bits in wide code, the index of a {@link Constant.Real} in compact code. */
    DOUBLE,
    /** A 64-bit integer: itself in wide code, the index of a {@link Constant.Int} in compact code. */
    INTEGER,
    /** An index into the function's pool. */
    CONSTANT,
    /** A slot of the function's frame. */
    LOCAL,
    /** An index into the running closure's captures. */
    CAPTURE,
    /** The byte offset of an instruction in the same function, or of the end of its code. */
    TARGET,
    /** How many groups of {@link Operation#popsPerCount()} values the instruction pops. */
    COUNT,
    /** A number from 0 to {@link Integer#MAX_VALUE} that the dialect gives a meaning. */
    NUMBER,
    /** The index of a function that captures nothing. The instruction pops its arguments. */
    CALLEE,
    /** The index of a function. The instruction pops its captures. */
    FUNCTION,
    /** An index into the module's imports. The instruction pops the host function's arguments. */
    HOST,
    /** The index of a jump table among the function's auxiliary data. */
    TABLE,
    /** The index of any of the function's auxiliary data. */
    AUX
}
