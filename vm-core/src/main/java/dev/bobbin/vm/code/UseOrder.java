package dev.bobbin.vm.code;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Watches code use the entries of a pool, table list or import list. The assembler numbers entries as it first meets
 * them, so a listing need declare them only if that would give other numbers.
 */
final class UseOrder {
    private final int size;
    private final BitSet used = new BitSet();
    private final BitSet repeated = new BitSet();
    private int next;
    private boolean inOrder = true;

    UseOrder(int size) {
        this.size = size;
    }

    void use(long index) {
        if (index < 0 || index >= size) {
            return;
        }
        if (used.get((int) index)) {
            repeated.set((int) index);
        } else {
            used.set((int) index);
            inOrder &= index == next;
            next++;
        }
    }

    /** Whether every entry is used, and first used in its turn. */
    boolean isImplied() {
        return inOrder && next == size;
    }

    /** The entries that are used more than once. */
    IntStream repeated() {
        return repeated.stream();
    }
}
