package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.code.FunctionCode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the VM needs to enter and leave one function.
 *
 * <p>A call pays for every instruction of the function once, and a jump back for every instruction that it passes, so
 * nothing runs unpaid. Half of a call's cost falls due on return: otherwise a deep stack could unwind through a great
 * deal of prepaid code with no look at the clock.
 */
public final class LinkedFunction {
    /** One slot more than the stack needs, through which {@code swap} passes a value. */
    static final int SPARE_SLOTS = 1;

    public final FunctionCode code;
    public final int index;
    public final int frameSize;
    public final int callCost;
    public final int returnCost;
    public final boolean isFormula;
    public final Handlers handlers;
    final int startWord;

    private volatile @Nullable Map<String, Integer> slotsByName;

    LinkedFunction(
            FunctionCode code,
            int index,
            int startWord,
            int frameSize,
            int cost,
            boolean isFormula,
            Handlers handlers) {
        this.code = code;
        this.index = index;
        this.startWord = startWord;
        this.frameSize = frameSize;
        this.returnCost = costOfReturn(cost);
        this.callCost = cost - returnCost;
        this.isFormula = isFormula;
        this.handlers = handlers;
    }

    /** The greatest depth of its operand stack. */
    public int maxStack() {
        return frameSize - code.localCount() - SPARE_SLOTS;
    }

    static int costOfReturn(int cost) {
        return cost / 2;
    }

    /** The fuel for going from one source instruction to another. */
    public static int costOfJump(int fromIndex, int toIndex) {
        return Math.max(0, fromIndex - toIndex + 1);
    }

    /** The slot of the first local with a name, or -1. */
    public int slotOf(String name) {
        Map<String, Integer> slots = slotsByName;
        if (slots == null) {
            slots = slotsByName(code);
            slotsByName = slots;
        }
        return slots.getOrDefault(name, -1);
    }

    static Map<String, Integer> slotsByName(FunctionCode code) {
        Map<String, Integer> slots = new HashMap<>();
        for (int slot = code.localNames().size() - 1; slot >= 0; slot--) {
            slots.put(code.localNames().get(slot), slot);
        }
        slots.remove("");
        return slots;
    }

    /** The slot of a parameter, for the host. */
    public int parameterSlot(String name) {
        int slot = slotOf(name);
        if (slot < 0 || slot >= code.parameterCount()) {
            throw new IllegalArgumentException("no input '" + name + "'; the inputs are " + code.parameterNames());
        }
        return slot;
    }
}
