package dev.bobbin.vm.internal.verify;

import dev.bobbin.vm.code.InstructionCursor;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Where a function's instructions start. The end of the code counts as one more instruction, which returns. */
public final class Layout {
    private final int[] offsets;
    private final long[] startBits;
    private final int[] startsBefore;

    /** Decodes every instruction, so a fault of form is found here. */
    Layout(InstructionCursor cursor, int codeLength) {
        IntArrayList starts = new IntArrayList(codeLength / 4 + 4);
        while (cursor.next()) {
            starts.add(cursor.offset());
        }
        starts.add(codeLength);
        offsets = starts.toArray();
        startBits = new long[codeLength / Long.SIZE + 1];
        for (int offset : offsets) {
            startBits[offset / Long.SIZE] |= 1L << offset;
        }
        startsBefore = new int[startBits.length];
        for (int i = 1; i < startBits.length; i++) {
            startsBefore[i] = startsBefore[i - 1] + Long.bitCount(startBits[i - 1]);
        }
    }

    /** How many instructions are written, which is also the index of the end. */
    public int count() {
        return offsets.length - 1;
    }

    /** The byte offset of an instruction. */
    public int offsetOf(int index) {
        return offsets[index];
    }

    /** The index of the instruction that starts at a byte offset, or -1 if none does. */
    public int indexAt(long offset) {
        if (offset < 0 || offset > offsets[count()]) {
            return -1;
        }
        int word = (int) (offset / Long.SIZE);
        long bit = 1L << offset;
        return (startBits[word] & bit) == 0 ? -1 : startsBefore[word] + Long.bitCount(startBits[word] & (bit - 1));
    }
}
