package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.internal.value.Tag;

/**
 * The operand stack while a function is being linked. Loads and constants emit nothing when they are pushed, in the
 * hope that the instruction which pops them can name them directly. To settle a value is to give that up, and copy it
 * to its home: the frame slot for its depth.
 *
 * <p>For a trace it is eager: each value is copied home at once. It still remembers which would be waiting, so that a
 * dialect chooses the same fast paths, and the run uses the same fuel.
 */
final class DeferredStack {
    /** How many values may wait. A bound keeps linking linear. */
    private static final int WINDOW = 16;

    private final CodeWriter code;
    private final int firstHome;
    private final boolean isEager;
    private final Value[] window = new Value[WINDOW];
    private int depth;
    private int settled;

    DeferredStack(CodeWriter code, int firstHome, boolean isEager) {
        this.code = code;
        this.firstHome = firstHome;
        this.isEager = isEager;
    }

    /** The home of the next value to be pushed. */
    int top() {
        return firstHome + depth;
    }

    /** Starts afresh with every value at home. */
    void reset(int newDepth) {
        depth = newDepth;
        settled = newDepth;
    }

    void push(Value value) {
        if (depth - settled == WINDOW) {
            settle(settled++);
        }
        if (isEager && value.slot() != top()) {
            copy(top(), value);
        }
        window[depth++ % WINDOW] = value;
    }

    /** Notes that the instruction just written has left its result at home. */
    void pushResult() {
        push(Value.inSlot(top(), 0, false));
    }

    Value peek(int below) {
        return isEager ? Value.inSlot(top() - 1 - below, 0, false) : waiting(below);
    }

    /** A value as it was pushed, unless it has been settled. */
    Value waiting(int below) {
        int position = depth - 1 - below;
        return position < settled ? Value.inSlot(firstHome + position, 0, false) : window[position % WINDOW];
    }

    Value pop() {
        Value value = peek(0);
        drop(1);
        return value;
    }

    void drop(int count) {
        depth -= count;
        settled = Math.min(settled, depth);
    }

    void settleAll() {
        settleAllBut(0);
    }

    /** Whether a null is among the constants that have not been stored. */
    boolean waitsWithNull() {
        for (int position = settled; position < depth; position++) {
            if (window[position % WINDOW].tag() == Tag.NULL) {
                return true;
            }
        }
        return false;
    }

    /** Lets the top {@code count} values go on waiting. */
    void settleAllBut(int count) {
        while (settled < depth - count) {
            settle(settled++);
        }
    }

    /** Comes before anything that can fail or has an effect, so that errors keep their order. */
    void settleFallible() {
        for (int position = settled; position < depth; position++) {
            if (window[position % WINDOW].fallible()) {
                settle(position);
            }
        }
    }

    /** Comes before a store to {@code slot}, so that earlier loads keep the old value. */
    void settleReadsOf(int slot) {
        settleFallible();
        for (int position = settled; position < depth; position++) {
            if (window[position % WINDOW].slot() == slot) {
                settle(position);
            }
        }
    }

    /** Puts the top {@code count} values at home, as arguments must be. */
    void settleTop(int count) {
        settleFallible();
        for (int position = Math.max(settled, depth - count); position < depth; position++) {
            settle(position);
        }
    }

    /** A popped value as a slot. A constant is stored at its home, {@code above} the top. */
    Value inSlot(Value value, int above) {
        if (!value.isConstant()) {
            return value;
        }
        copy(top() + above, value);
        return Value.inSlot(top() + above, value.origin(), false);
    }

    /** Emits a copy of a value into a slot that is not linked to a cell. */
    void copy(int slot, Value value) {
        if (!value.isConstant()) {
            code.begin(Linked.MOVE).word(slot).word(value.slot(), value.origin());
        } else if (value.tag() == Tag.REFERENCE) {
            code.begin(Linked.REFERENCE).word(slot).word((int) value.bits());
        } else {
            code.begin(Linked.CONSTANT, Opcode.NOP, value.tag(), 0).word(slot).doubleWord(value.bits());
        }
    }

    private void settle(int position) {
        Value value = window[position % WINDOW];
        int home = firstHome + position;
        if (value.slot() != home) {
            if (!isEager) {
                copy(home, value);
            }
            window[position % WINDOW] = Value.inSlot(home, value.origin(), false);
        }
    }
}
