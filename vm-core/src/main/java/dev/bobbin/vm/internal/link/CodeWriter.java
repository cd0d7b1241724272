package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.Opcode;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Collects the words of linked code on the heap, and for each the byte offset of the instruction that it came from. */
final class CodeWriter {
    static final int NONE = -1;

    private static final int MAX_WORDS = 1 << 28;
    private static final boolean LITTLE_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

    private final boolean probes;
    private int[] words;
    private int[] origins;
    private int size;
    private int origin;
    private int last = NONE;

    CodeWriter(boolean probes, int expectedWords) {
        this.probes = probes;
        this.words = new int[Math.max(16, expectedWords)];
        this.origins = new int[words.length];
    }

    /** The index of the next word. */
    int size() {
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

    void label() {
        last = NONE;
    }

    /** The start of the real instruction at a label. */
    int skipProbe(int start) {
        return probes ? start + Linked.PLAIN / Integer.BYTES : start;
    }

    CodeWriter begin(int instruction) {
        return begin(instruction, Opcode.NOP, 0, 0);
    }

    CodeWriter begin(int instruction, Opcode source, int detail, int flags) {
        if (probes) {
            continueWith(Linked.PROBE, Opcode.NOP, 0, 0).word(0).word(0).word(0);
        }
        return continueWith(instruction, source, detail, flags);
    }

    /** Begins an instruction that the one before it runs without a dispatch. */
    CodeWriter continueWith(int instruction, Opcode source, int detail, int flags) {
        last = size;
        return word(inMemoryOrder(instruction | source.code() << 8 | detail << 16 | flags << 24));
    }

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

    CodeWriter doubleWord(long value) {
        long ordered = LITTLE_ENDIAN ? value : Long.rotateLeft(value, Integer.SIZE);
        return word((int) ordered).word((int) (ordered >>> Integer.SIZE));
    }

    /** The word at a {@link Linked} field of the instruction at {@code start}. */
    int get(int start, int field) {
        return words[start + field / Integer.BYTES];
    }

    void set(int start, int field, int value) {
        words[start + field / Integer.BYTES] = value;
    }

    int instructionAt(int start) {
        return inMemoryOrder(words[start]) & 0xFF;
    }

    void replaceInstruction(int start, int instruction) {
        words[start] = inMemoryOrder((inMemoryOrder(words[start]) & ~0xFF) | instruction);
    }

    /** Points the target of the instruction at {@code start} to the word {@code target}. */
    void aim(int start, int target) {
        set(start, Linked.C, (target - start) * Integer.BYTES);
    }

    CodeSpace.Block store() {
        return CodeSpace.store(words, size);
    }

    int[] origins() {
        return Arrays.copyOf(origins, size);
    }

    private static int inMemoryOrder(int header) {
        return LITTLE_ENDIAN ? header : Integer.reverseBytes(header);
    }
}
