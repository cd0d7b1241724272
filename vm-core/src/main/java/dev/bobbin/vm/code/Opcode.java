package dev.bobbin.vm.code;

import java.util.List;
import java.util.Locale;

/**
 * The core's instructions. The emitter, verifier, assembler, disassembler and manual all read this one table. Stack
 * effects are written {@code ( before -- after )}, top last.
 */
public enum Opcode implements Operation {
    /** {@code ( -- x )} Pushes a double. */
    PUSH(0x00, 0, 1, Operand.DOUBLE),
    /** {@code ( a b -- a+b )}. */
    ADD(0x01, 2, 1),
    /** {@code ( a b -- a-b )}. */
    SUB(0x02, 2, 1),
    /** {@code ( a b -- a*b )}. */
    MUL(0x03, 2, 1),
    /** {@code ( a b -- a/b )} A zero divisor is an error. Two integers give their truncated quotient. */
    DIV(0x04, 2, 1),
    /** {@code ( a b -- a**b )} Gives a double. */
    POW(0x05, 2, 1),
    /** {@code ( a b -- a%b )} The remainder, with the sign of {@code a}. A zero divisor is an error. */
    REM(0x06, 2, 1),
    /** {@code ( a -- -a )}. */
    NEG(0x07, 1, 1),
    /** {@code ( a b -- a&b )} On integers. */
    BIT_AND(0x08, 2, 1),
    /** {@code ( a b -- a|b )} On integers. */
    BIT_OR(0x09, 2, 1),
    /** {@code ( a b -- a^b )} On integers. */
    BIT_XOR(0x0A, 2, 1),
    /** {@code ( a -- ~a )} On an integer. */
    BIT_NOT(0x0B, 1, 1),
    /** {@code ( a n -- r )} Shifts left, dropping the bits that leave. */
    SHIFT_LEFT(0x0C, 2, 1),
    /** {@code ( a n -- r )} Shifts right, keeping the sign. */
    SHIFT_RIGHT(0x0D, 2, 1),
    /** {@code ( a -- n )} Truncates a number to an integer. */
    TO_INT(0x0E, 1, 1),
    /** {@code ( a -- x )} Converts a number to a double. */
    TO_DOUBLE(0x0F, 1, 1),

    /** {@code ( a b -- flag )} Numbers and strings compare by value, other references by identity. */
    EQ(0x10, 2, 1),
    /** {@code ( a b -- flag )} The opposite of {@code eq}. */
    NE(0x11, 2, 1),
    /** {@code ( a b -- flag )} Less than, on numbers. */
    LT(0x12, 2, 1),
    /** {@code ( a b -- flag )} Less than or equal, on numbers. */
    LE(0x13, 2, 1),
    /** {@code ( a b -- flag )} Greater than, on numbers. */
    GT(0x14, 2, 1),
    /** {@code ( a b -- flag )} Greater than or equal, on numbers. */
    GE(0x15, 2, 1),
    /** {@code ( flag -- flag )} Negates a boolean. */
    NOT(0x16, 1, 1),

    /** {@code ( -- n )} Pushes an integer. */
    PUSH_INT(0x18, 0, 1, Operand.INTEGER),
    /** {@code ( -- v )} Pushes a constant of the pool. */
    PUSH_CONST(0x19, 0, 1, Operand.CONSTANT),
    /** {@code ( -- null )}. */
    PUSH_NULL(0x1A, 0, 1),
    /** {@code ( -- true )}. */
    PUSH_TRUE(0x1B, 0, 1),
    /** {@code ( -- false )}. */
    PUSH_FALSE(0x1C, 0, 1),

    /** {@code ( -- )} Does nothing. */
    NOP(0x20, 0, 0),
    /** {@code ( a -- )}. */
    POP(0x21, 1, 0),
    /** {@code ( a -- a a )}. */
    DUP(0x22, 1, 2),
    /** {@code ( a b -- b a )}. */
    SWAP(0x23, 2, 2),
    /** {@code ( -- v )} Reads a local, which must be set. */
    LOAD(0x24, 0, 1, Operand.LOCAL),
    /** {@code ( v -- )} Writes a local. */
    STORE(0x25, 1, 0, Operand.LOCAL),
    /** {@code ( -- v )} Reads a value that the running closure captured. */
    LOAD_CAPTURE(0x26, 0, 1, Operand.CAPTURE),
    /** {@code ( v -- v )} Marks a value that is updated in place as shared, so that the next write copies it. */
    KEEP(0x27, 1, 1),
    /** {@code ( v -- )} Moves a value to the data stack. */
    DATA_PUSH(0x28, 1, 0),
    /** {@code ( -- v )} Takes a value from the data stack, which must not be empty. */
    DATA_POP(0x29, 0, 1),

    /** {@code ( -- )} Goes to the target. */
    JUMP(0x30, 0, 0, Flow.JUMP, Operand.TARGET),
    /** {@code ( flag -- )} Goes to the target if the flag is true. */
    JUMP_IF(0x31, 1, 0, Flow.BRANCH, Operand.TARGET),
    /** {@code ( flag -- )} Goes to the target if the flag is false. */
    JUMP_UNLESS(0x32, 1, 0, Flow.BRANCH, Operand.TARGET),
    /** {@code ( key -- )} Goes to the table's target for the key, or on to the next instruction. */
    SWITCH(0x33, 1, 0, Flow.BRANCH, Operand.TABLE),
    /** {@code ( v -- )} Goes to the nearest handler with the value. */
    THROW(0x34, 1, 0, Flow.EXIT),

    /** {@code ( arguments -- result )} Calls a function of this module. */
    CALL(0x38, 0, 1, Operand.CALLEE),
    /** {@code ( closure arguments -- result )} Calls a closure of any program. */
    CALL_VALUE(0x39, 1, 1, Operand.COUNT),
    /** {@code ( arguments -- result )} Calls a host function. */
    CALL_HOST(0x3A, 0, 1, Operand.HOST),
    /** {@code ( arguments -- )} Leaves this function, and its handlers, for a function of this module. */
    TAIL_CALL(0x3B, 0, 0, Flow.EXIT, Operand.CALLEE),
    /** {@code ( closure arguments -- )} Leaves this function, and its handlers, for a closure. */
    TAIL_CALL_VALUE(0x3C, 1, 0, Flow.EXIT, Operand.COUNT),
    /** {@code ( result -- )} Returns. Running off the end of a function does the same. */
    RETURN(0x3D, 1, 0, Flow.EXIT),
    /** {@code ( captures -- closure )} Makes a function into a value. */
    CLOSURE(0x3E, 0, 1, Operand.FUNCTION),

    /** {@code ( length v -- array )} Makes an array filled with one value. */
    NEW_ARRAY(0x40, 2, 1),
    /** {@code ( values -- array )} Makes an array of the values. */
    ARRAY_OF(0x41, 0, 1, Operand.COUNT),
    /** {@code ( array index -- v )} Indices count from 0. */
    ARRAY_GET(0x42, 2, 1),
    /** {@code ( array index v -- )}. */
    ARRAY_SET(0x43, 3, 0),
    /** {@code ( array -- length )}. */
    ARRAY_LENGTH(0x44, 1, 1);

    private final int code;
    private final String mnemonic = name().toLowerCase(Locale.ROOT);
    private final int pops;
    private final int pushes;
    private final Flow flow;

    /** Spares every pass over the code a virtual call for each instruction. */
    final int operandCount;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Operand> operands;

    Opcode(int code, int pops, int pushes, Operand... operands) {
        this(code, pops, pushes, Flow.NEXT, operands);
    }

    Opcode(int code, int pops, int pushes, Flow flow, Operand... operands) {
        this.code = code;
        this.pops = pops;
        this.pushes = pushes;
        this.flow = flow;
        this.operands = List.of(operands);
        this.operandCount = operands.length;
    }

    /** What {@link #POW} computes: IEEE-754 {@code pow}, which unlike Java's gives 1 for a base of 1 always. */
    public static double power(double base, double exponent) {
        if (exponent == 2) {
            return base * base;
        }
        return base == 1 || (base == -1 && Double.isInfinite(exponent)) ? 1 : Math.pow(base, exponent);
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String mnemonic() {
        return mnemonic;
    }

    @Override
    public List<Operand> operands() {
        return operands;
    }

    @Override
    public int pops() {
        return pops;
    }

    @Override
    public int popsPerCount() {
        return 1;
    }

    @Override
    public int pushes() {
        return pushes;
    }

    @Override
    public Flow flow() {
        return flow;
    }
}
