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
    public static final int F = 24;

    /** Flag: the constant was the first operand. */
    public static final int SWAPPED = 1;

    /** Flag: the branch is taken when its condition is true. */
    public static final int WHEN_TRUE = 2;

    // Sizes in bytes. None is less than PLAIN, since the loop reads a and b before it knows what it has.
    public static final int PLAIN = 16;
    public static final int BRANCHING = 20;
    public static final int WITH_DOUBLE = 20;
    public static final int LONG = 28;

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

    // a = b op the integer c.
    public static final int ADD_INT = 9;
    public static final int SUB_INT = 10;
    public static final int MUL_INT = 11;
    public static final int DIV_INT = 12;
    public static final int REM_INT = 13;
    public static final int BITWISE_INT = 14;

    // ADD_INT, and then the LOOP or LOOP_INT that follows it.
    public static final int STEP_LOOP = 15;
    public static final int STEP_LOOP_INT = 16;

    // a = b op the double in c and d; the last two have the double first.
    public static final int ADD_DOUBLE = 17;
    public static final int SUB_DOUBLE = 18;
    public static final int MUL_DOUBLE = 19;
    public static final int DIV_DOUBLE = 20;
    public static final int SQUARE = 21;
    public static final int DOUBLE_SUB = 22;
    public static final int DOUBLE_DIV = 23;

    // a = op b.
    public static final int NEG = 24;
    public static final int TO_DOUBLE = 25;
    public static final int UNARY = 26;

    // a = the math function in the detail, of b and c; d is its import.
    public static final int SQRT = 27;
    public static final int MATH = 28;

    /** a = b. */
    public static final int MOVE = 29;

    /** a = b, marking a shareable value. */
    public static final int KEEP = 30;

    /** a = b, where a may be linked to a cell. */
    public static final int STORE = 31;

    /** a = the bits in b and c, with the tag in the detail. */
    public static final int CONSTANT = 32;

    /** a = the program's constant b. */
    public static final int REFERENCE = 33;

    /** a = capture b. */
    public static final int CAPTURE = 34;

    /** Unsets the slots from a up to b. */
    public static final int CLEAR = 35;

    /** a[b] = c. */
    public static final int ARRAY_SET = 36;

    /** a[b] = the bits in c and d, with the tag in the detail. */
    public static final int ARRAY_SET_CONSTANT = 37;

    // Go to c for d units of fuel: always; if the boolean a is as the flag says; or if the order of a and b (a slot, an
    // integer, or the double in e and f) is in the detail's mask.
    public static final int JUMP = 38;
    public static final int TEST = 39;
    public static final int BRANCH = 40;
    public static final int BRANCH_INT = 41;
    public static final int BRANCH_DOUBLE = 42;

    // JUMP, and then the BRANCH or BRANCH_INT that it lands on.
    public static final int LOOP = 43;
    public static final int LOOP_INT = 44;

    /** Looks a up in table b; c is the index of the source instruction, from which the fuel follows. */
    public static final int SWITCH = 45;

    /** a = the call of c with its frame at b. It needs d slots and e units of fuel, and is function f. */
    public static final int CALL = 46;

    /** a = the call of the closure below b, with c arguments from b. */
    public static final int CALL_VALUE = 47;

    /** a = the call of import c, with arguments from b. */
    public static final int CALL_HOST = 48;

    /** Returns a, for b units of fuel. */
    public static final int RETURN = 49;

    /** The source instruction, with operand b, on a stack whose top is a. */
    public static final int ON_STACK = 50;

    /** Site b of the dialect, on a stack whose top is a. It may go to c for d units of fuel. */
    public static final int DIALECT = 51;

    /** Counts the dispatch that follows. */
    public static final int PROBE = 52;

    // What a frame returns to when that is not its caller's code: out of the loop, to a boundary, out of a coroutine.
    public static final int EXIT = 53;
    public static final int RESUME = 54;
    public static final int FINISH = 55;

    private Linked() {}
}
