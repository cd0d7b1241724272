package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.Opcode;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Collects the words of linked code on the heap, and for each the byte offset of the instruction that it came from. */
final class CodeWriter {
    static final int NONE = -1;

    static final int WORDS_PER_INSTRUCTION = Linked.SIZE / Integer.BYTES;
    private static final int LOOK_BACK = 8;
    private static final int MAX_WORDS = 1 << 28;
    private static final boolean LITTLE_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

    private final boolean probes;
    private int[] words;
    private int[] origins;
    private int size;
    private int origin;
    private int last = NONE;
    private int labelled;
    private boolean nextIsFused;

    CodeWriter(boolean probes, int expectedWords) {
        this.probes = probes;
        this.words = new int[Math.max(16, expectedWords)];
        this.origins = new int[words.length];
    }

    /** The word at which the next instruction will start. */
    int next() {
        while (size % WORDS_PER_INSTRUCTION != 0) {
            word(0, origins[size - size % WORDS_PER_INSTRUCTION]);
        }
        return size;
    }

    /** Says which source instruction the next words come from. */
    void from(int codeOffset) {
        origin = codeOffset;
    }

    /** The start of the instruction just written, or {@link #NONE} if control can also arrive after it. */
    int last() {
        return last;
    }

    boolean lastIs(int instruction) {
        return last != NONE && instructionAt(last) == instruction;
    }

    void label() {
        last = NONE;
        labelled = next();
    }

    /** The start of the real instruction at a label. */
    int skipProbe(int start) {
        return probes ? start + WORDS_PER_INSTRUCTION : start;
    }

    CodeWriter begin(int instruction) {
        return begin(instruction, Opcode.NOP, 0, 0);
    }

    CodeWriter begin(int instruction, Opcode source, int detail, int flags) {
        if (probes && !nextIsFused) {
            header(Linked.PROBE, Opcode.NOP, 0, 0);
        }
        nextIsFused = false;
        return header(instruction, source, detail, flags);
    }

    /** Unsets some slots. Its probe follows it, since a handler's call looks for it at the start of a function. */
    void clear(int from, int to) {
        header(Linked.CLEAR, Opcode.NOP, 0, 0).word(from).word(to);
        if (probes) {
            probe(0);
        }
    }

    /** A probe with a number, across which nothing is fused. */
    void probe(int number) {
        header(Linked.PROBE, Opcode.NOP, 0, 0).word(number);
        label();
    }

    /** Makes the last instruction a {@code fused} one, which also runs the next without a dispatch. */
    void fuseWithNext(int fused) {
        words[last] = inMemoryOrder((inMemoryOrder(words[last]) & 0xFF00FF00) | fused);
        nextIsFused = true;
    }

    /** Whether the last instruction is arithmetic, and so can hand its result on. */
    boolean lastIsArithmetic() {
        return last != NONE && Linked.isArithmetic(instructionAt(last));
    }

    /** Whether the last instruction is arithmetic with its result in {@code slot}. */
    boolean lastComputes(int slot) {
        return lastIsArithmetic() && get(last, Linked.A) == slot;
    }

    /** Lets the last instruction go on with the next, in one of the {@link Linked#THEN} ways. */
    void handOn(int then) {
        words[last] |= inMemoryOrder(then << 24);
        nextIsFused = true;
    }

    private CodeWriter header(int instruction, Opcode source, int detail, int flags) {
        last = next();
        return word(inMemoryOrder(instruction | source.code() << 8 | detail << 16 | flags << 24));
    }

    /** The next field of the instruction. Those left out at its end are zero. */
    CodeWriter word(int value) {
        return word(value, origin);
    }

    /** A word whose errors belong to another source instruction than the rest. */
    CodeWriter word(int value, int codeOffset) {
        if (size == words.length) {
            if (size >= MAX_WORDS) {
                throw new VerifyException(ErrorCode.TOO_LARGE, "the linked code would pass 1 GiB", null);
            }
            words = Arrays.copyOf(words, Math.min(2 * size, MAX_WORDS));
            origins = Arrays.copyOf(origins, words.length);
        }
        words[size] = value;
        origins[size++] = codeOffset;
        return this;
    }

    /** The last two fields of the instruction, as one value. */
    CodeWriter doubleWord(long value) {
        next();
        long ordered = LITTLE_ENDIAN ? value : Long.rotateLeft(value, Integer.SIZE);
        set(last, Linked.D, (int) ordered);
        set(last, Linked.E, (int) (ordered >>> Integer.SIZE));
        return this;
    }

    /** The word at a {@link Linked} field of the instruction at {@code start}. */
    int get(int start, int field) {
        return words[start + field / Integer.BYTES];
    }

    void set(int start, int field, int value) {
        words[start + field / Integer.BYTES] = value;
    }

    int sourceAt(int start) {
        return (inMemoryOrder(words[start]) >> 8) & 0xFF;
    }

    int detailAt(int start) {
        return (inMemoryOrder(words[start]) >> 16) & 0xFF;
    }

    /**
     * The nearest instruction that may use one of two slots, or is neither an operator nor a move. It looks only a few
     * back, and not past a label.
     */
    int lastToUse(int slot, int otherSlot) {
        if (last == NONE) {
            return NONE;
        }
        int limit = Math.max(labelled, last - LOOK_BACK * WORDS_PER_INSTRUCTION);
        next();
        for (int start = last; start >= limit; start -= WORDS_PER_INSTRUCTION) {
            int instruction = instructionAt(start);
            if (instruction != Linked.PROBE
                    && (instruction > Linked.MOVE || names(start, slot) || names(start, otherSlot))) {
                return start;
            }
        }
        return NONE;
    }

    /** Whether an operator or a move has a slot among its fields. */
    private boolean names(int start, int slot) {
        int instruction = instructionAt(start);
        boolean cIsSlot = instruction <= Linked.STRIDE_LOOP || instruction == Linked.SQRT || instruction == Linked.MATH;
        return get(start, Linked.A) == slot
                || get(start, Linked.B) == slot
                || (cIsSlot && get(start, Linked.C) == slot);
    }

    /** Where control that arrives at a label goes on, if what it finds is a jump forward that has been aimed. */
    int pastFreeJump(int label) {
        int start = skipProbe(label);
        boolean isFree = instructionAt(start) == Linked.JUMP && get(start, Linked.B) == 0;
        return isFree ? start + get(start, Linked.C) / Integer.BYTES : label;
    }

    /** Sends an instruction's result to another slot. A failure to store it is the present instruction's. */
    void redirect(int start, int slot) {
        set(start, Linked.A, slot);
        origins[start + Linked.A / Integer.BYTES] = origin;
    }

    int instructionAt(int start) {
        return inMemoryOrder(words[start]) & 0xFF;
    }

    /** Points the target of the instruction at {@code start} to the word {@code target}. */
    void aim(int start, int target) {
        set(start, Linked.C, (target - start) * Integer.BYTES);
    }

    CodeSpace.Block store() {
        int count = next();
        return CodeSpace.store(words, count);
    }

    int[] origins() {
        return Arrays.copyOf(origins, size);
    }

    private static int inMemoryOrder(int header) {
        return LITTLE_ENDIAN ? header : Integer.reverseBytes(header);
    }
}
