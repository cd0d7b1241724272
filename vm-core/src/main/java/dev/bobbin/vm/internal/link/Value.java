package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.internal.value.Tag;

/**
 * A stack value while its function is being linked: a slot, or a constant that no instruction has stored yet.
 *
 * @param slot where it is, or {@link #CONSTANT}
 * @param tag the tag of a constant
 * @param bits the bits of a constant; for a reference, its index among the program's constants
 * @param origin the byte offset of the instruction that pushed it
 * @param fallible whether reading the slot may fail or run code, so that it must happen in its turn
 */
record Value(int slot, byte tag, long bits, int origin, boolean fallible) {
    static final int CONSTANT = -1;

    static Value inSlot(int slot, int origin, boolean fallible) {
        return new Value(slot, Tag.UNSET, 0, origin, fallible);
    }

    static Value constant(byte tag, long bits, int origin) {
        return new Value(CONSTANT, tag, bits, origin, false);
    }

    boolean isConstant() {
        return slot == CONSTANT;
    }

    boolean isSmallInteger() {
        return tag == Tag.INTEGER && bits == (int) bits;
    }

    boolean isDouble() {
        return tag == Tag.DOUBLE;
    }

    double asDouble() {
        return Double.longBitsToDouble(bits);
    }
}
