package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.dialect.Frame;
import dev.bobbin.vm.dialect.Machine;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A {@code foreach} or one of its kin, while it runs. */
final class Iteration implements Sized {
    private static final int BYTES = 160;

    private final Frame frame;
    private final List<List<Integer>> slots;
    private final Value[] lists;
    private final boolean isDictionary;

    /** The slot of the only variable, or -1 if there are more. */
    private final int soleSlot;

    private int turns;
    private int turn;
    private TclList collected = TclList.EMPTY;

    /** Pops the lists of a {@code foreach_start}. */
    Iteration(Machine machine) {
        machine.charge(0, BYTES);
        this.frame = machine.frame();
        this.slots = ((AuxData.SlotGroups) machine.auxData(0)).groups();
        this.soleSlot =
                slots.size() == 1 && slots.get(0).size() == 1 ? slots.get(0).get(0) : -1;
        this.isDictionary = machine.operand(1) == 1;
        this.lists = Stacks.pop(machine.stack(), (int) machine.operand(2), 0);
        for (int i = 0; i < lists.length; i++) {
            TclList list = isDictionary ? lists[i].asDict().asList() : lists[i].asList();
            int width = slots.get(i).size();
            lists[i] = list;
            turns = Math.max(turns, (list.size() + width - 1) / width);
        }
    }

    void step(Machine machine) {
        if (turn == turns) {
            machine.branch();
        } else if (soleSlot >= 0) {
            Stacks.push(machine.stack(), ((TclList) lists[0]).get(turn++));
            frame.store(soleSlot);
        } else {
            fillGroups(machine);
        }
    }

    private void fillGroups(Machine machine) {
        for (int i = 0; i < lists.length; i++) {
            TclList list = (TclList) lists[i];
            List<Integer> group = slots.get(i);
            for (int j = 0; j < group.size(); j++) {
                long at = (long) turn * group.size() + j;
                Stacks.push(machine.stack(), at < list.size() ? list.get((int) at) : Text.EMPTY);
                frame.store(group.get(j));
            }
        }
        turn++;
    }

    void collect(Value[] results, Meter meter) {
        meter.charge(0, BYTES);
        for (Value result : results) {
            collected = collected.append(result);
        }
    }

    Value collected() {
        return !isDictionary ? collected : collected.asDict();
    }

    @Override
    public long ownBytes() {
        return BYTES;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        Arrays.asList(lists).forEach(visitor);
        visitor.accept(collected);
    }
}
