package dev.bobbin.walc.columns;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.stack.mutable.primitive.IntArrayStack;

/** Shares arrays between the lanes of a plan: a register is free again after the last read of its lane. */
final class Registers {
    private final IntArrayStack free = new IntArrayStack();
    private final List<Lane> lanes = new ArrayList<>();
    private int count;

    /** Gives a register to each lane that the steps write. The last step writes the result. */
    Registers(List<Step> steps) {
        for (int i = 0; i < steps.size(); i++) {
            for (Lane lane : steps.get(i).reads()) {
                lane.lastRead = i;
            }
        }
        for (int i = 0; i < steps.size(); i++) {
            List<Lane> reads = steps.get(i).reads();
            // Backwards, so that the result takes over the first operand's register and a chain stays in one array.
            for (int k = reads.size() - 1; k >= 0; k--) {
                if (reads.get(k).lastRead == i && reads.indexOf(reads.get(k)) == k) {
                    release(reads.get(k));
                }
            }
            List<Lane> writes = steps.get(i).writes();
            for (Lane lane : writes) {
                lane.register = free.isEmpty() ? count++ : free.pop();
                lanes.add(lane);
            }
            for (Lane lane : writes) {
                if (lane.lastRead < 0) {
                    release(lane);
                }
            }
        }
    }

    private void release(Lane lane) {
        if (lane.register != Lane.NO_REGISTER) {
            free.push(lane.register);
        }
    }

    int count() {
        return count;
    }

    Lane[] lanes() {
        return lanes.toArray(new Lane[0]);
    }
}
