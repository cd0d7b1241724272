package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.dialect.Frame;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Registers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A {@code foreach} or one of its kin, while it runs. */
final class Iteration implements Sized {
    private static final int BYTES = 160;

    private final Frame frame;
    private final List<List<Integer>> slots;
    private final TclList[] lists;
    private final boolean isDictionary;

    /** The slots that the only list fills; none if there are more lists. */
    private final int[] soleGroup;

    private int turns;
    private int turn;
    private TclList collected = TclList.EMPTY;

    /** Pops the lists of a {@code foreach_start}. */
    Iteration(Machine machine) {
        machine.charge(0, BYTES);
        this.frame = machine.frame();
        this.slots = ((AuxData.SlotGroups) machine.auxData(0)).groups();
        this.soleGroup = new int[slots.size() == 1 ? slots.get(0).size() : 0];
        for (int i = 0; i < soleGroup.length; i++) {
            soleGroup[i] = slots.get(0).get(i);
        }
        this.isDictionary = machine.operand(1) == 1;
        Value[] given = Stacks.pop(machine.stack(), (int) machine.operand(2), 0);
        this.lists = new TclList[given.length];
        for (int i = 0; i < lists.length; i++) {
            lists[i] = isDictionary ? given[i].asDict().asList() : given[i].asList();
            int width = slots.get(i).size();
            turns = Math.max(turns, (lists[i].size() + width - 1) / width);
        }
    }

    /** Takes a turn, if there is one list with enough left and no variable is linked; and says whether it did. */
    boolean tryStep(Registers registers, int firstLocal) {
        int width = soleGroup.length;
        if (width == 0 || (turn + 1L) * width > lists[0].size()) {
            return false;
        }
        for (int slot : soleGroup) {
            if (registers.cellIn(firstLocal + slot) != null) {
                return false;
            }
        }
        for (int i = 0; i < width; i++) {
            Argument.put(registers, firstLocal + soleGroup[i], lists[0].get(turn * width + i));
        }
        turn++;
        return true;
    }

    void step(Machine machine) {
        if (turn == turns) {
            machine.branch();
            return;
        }
        for (int i = 0; i < lists.length; i++) {
            List<Integer> group = slots.get(i);
            for (int j = 0; j < group.size(); j++) {
                long at = (long) turn * group.size() + j;
                Stacks.push(machine.stack(), at < lists[i].size() ? lists[i].get((int) at) : Text.EMPTY);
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
