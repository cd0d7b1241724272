package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.code.Opcode;

/**
 * The instructions of linked code. The verifier knows the depth of every stack value, so each has a fixed slot in its
 * frame, and instructions name slots and constants directly.
 *
 * <p>An instruction is a header and then 32-bit words {@code a}, {@code b}, {@code c} and so on. Slots count from the
 * frame, and targets in bytes from the instruction. The header's bytes are this number, the {@link Opcode} that it
 * came from, a detail (a mask, tag or function) and flags.
 */
public final class Linked {
    // Byte offsets within an instruction.
    public static final int SOURCE = 1;
    public static final int DETAIL = 2;
    public static final int FLAGS = 3;
    public static final int A = 4;
    public static final int B = 8;
    public static final int C = 12;
    public static final int D = 16;
    public static final int E = 20;

    /** Flag: the constant was the first operand. */
    public static final int SWAPPED = 1;

    /** Flag: the branch is taken when its condition is true. */
    public static final int WHEN_TRUE = 2;

    /** The flags that say how the next instruction uses this one's result, so that it need not be stored and read. */
    public static final int THEN = 0x3C;

    // It is a call; it is a STORE; it returns the result; it compares the result with its constant and branches.
    // A BRANCH_INT may have THEN_RETURN too, for when it is not taken.
    public static final int THEN_CALL = 1 << 2;
    public static final int THEN_STORE = 2 << 2;
    public static final int THEN_RETURN = 3 << 2;
    public static final int THEN_BRANCH_INT = 4 << 2;
    public static final int THEN_BRANCH_DOUBLE = 5 << 2;

    // It is REM_INT; or an operator on the result and another slot. These make results, and so chains. The operator
    // names that other slot again in d.
    public static final int THEN_REM = 6 << 2;
    public static final int THEN_ADD = 7 << 2;
    public static final int THEN_MUL = 8 << 2;
    public static final int THEN_SUB = 9 << 2;
    public static final int THEN_TAKE_FROM = 10 << 2;

    /** The detail of an ADD or ADD_INT that is a dialect's increment. It makes {@code DOUBLE + detail} no tag. */
    public static final int INTEGERS_ONLY = 64;

    /**
     * The size of every instruction. With several sizes, HotSpot works out each possible next address ahead of the
     * switch and spills them all.
     */
    public static final int SIZE = 24;

    // a = b op c.
    public static final int ADD = 0;
    public static final int SUB = 1;
    public static final int MUL = 2;
    public static final int DIV = 3;
    public static final int REM = 4;
    public static final int BITWISE = 5;
    public static final int POW = 6;
    public static final int COMPARE = 7;
    public static final int ARRAY_GET = 8;

    /** ARRAY_GET, and then the TEST of its result that follows it. */
    public static final int ARRAY_TEST = 9;

    /** ADD to a counter, and then the LOOP that follows it and tests that counter. */
    public static final int STRIDE_LOOP = 10;

    // a = b op the integer c.
    public static final int ADD_INT = 11;
    public static final int SUB_INT = 12;
    public static final int MUL_INT = 13;
    public static final int DIV_INT = 14;
    public static final int REM_INT = 15;
    public static final int BITWISE_INT = 16;

    /** ADD_INT to a counter, and then the LOOP that follows it and tests that counter. */
    public static final int STEP_LOOP = 17;

    // a = b op the double in d and e; the last two have the double first.
    public static final int ADD_DOUBLE = 18;
    public static final int SUB_DOUBLE = 19;
    public static final int MUL_DOUBLE = 20;
    public static final int DIV_DOUBLE = 21;
    public static final int SQUARE = 22;
    public static final int DOUBLE_SUB = 23;
    public static final int DOUBLE_DIV = 24;

    // a = op b.
    public static final int NEG = 25;
    public static final int TO_DOUBLE = 26;
    public static final int UNARY = 27;

    // a = the math function in the detail, of b and c; d is its import.
    public static final int SQRT = 28;
    public static final int MATH = 29;

    /** a = b. */
    public static final int MOVE = 30;

    /** a = b, marking a shareable value. */
    public static final int KEEP = 31;

    /** a = b, where a may be linked to a cell. */
    public static final int STORE = 32;

    /** a = the bits in d and e, with the tag in the detail. */
    public static final int CONSTANT = 33;

    /** a = the program's constant b. */
    public static final int REFERENCE = 34;

    /** a = capture b. */
    public static final int CAPTURE = 35;

    /** Unsets the slots from a up to b. */
    public static final int CLEAR = 36;

    /** a[b] = c. */
    public static final int ARRAY_SET = 37;

    /** a[b] = the bits in d and e, with the tag in the detail. */
    public static final int ARRAY_SET_CONSTANT = 38;

    // Go to c for the fuel in b: always; if the boolean a is as the flag says; or if the order of a and d (a slot, an
    // integer, or the double in d and e) is in the detail's mask.
    public static final int JUMP = 39;
    public static final int TEST = 40;
    public static final int BRANCH = 41;
    public static final int BRANCH_INT = 42;
    public static final int BRANCH_DOUBLE = 43;

    /** JUMP, and then the BRANCH or BRANCH_INT that it lands on. Which of them is in a; its detail and d are copied. */
    public static final int LOOP = 44;

    /** Looks a up in table b; c is the index of the source instruction, from which the fuel follows. */
    public static final int SWITCH = 45;

    /** a = the call of c with its frame at b. It needs d slots and e units of fuel. */
    public static final int CALL = 46;

    /** a = the call of the closure below b, with c arguments from b. */
    public static final int CALL_VALUE = 47;

    /** a = the call of import c, with arguments from b. */
    public static final int CALL_HOST = 48;

    /** Returns b, for a units of fuel. */
    public static final int RETURN = 49;

    /** The source instruction, with operand b, on a stack whose top is a. */
    public static final int ON_STACK = 50;

    /** Site d of the dialect, on a stack whose top is a. It may go to c for the fuel in b. */
    public static final int DIALECT = 51;

    /** Runs the program's probe a, counting from 1; or for 0, counts a dispatch. */
    public static final int PROBE = 52;

    // What a frame returns to when that is not its caller's code: out of the loop, to a boundary, out of a coroutine.
    public static final int EXIT = 53;
    public static final int RESUME = 54;
    public static final int FINISH = 55;

    /** Looks at the clock and for a cancellation, in a function so long that its prepaid fuel would not. */
    public static final int POLL = 56;

    /**
     * The fast path of site d, whose DIALECT lies c bytes on, past the moves of its arguments. If it is done, its
     * result is in slot a and control goes on b bytes after that DIALECT, past any STORE of the result to a.
     */
    public static final int FAST = 57;

    private Linked() {}

    /** Whether the dispatch loop looks at the {@link #THEN} flags of an instruction. */
    static boolean isArithmetic(int instruction) {
        return instruction <= BITWISE || (instruction >= ADD_INT && instruction <= TO_DOUBLE) || instruction == SQRT;
    }
}
