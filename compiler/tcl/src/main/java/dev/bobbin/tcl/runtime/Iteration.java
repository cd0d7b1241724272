package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.dialect.FastPath;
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

    /** The slots that each list fills. */
    private final int[][] groups;

    private final TclList[] lists;
    private final boolean isDictionary;

    /** The slot of the only variable, or -1 if there are more. */
    private final int soleSlot;

    private int turns;
    private int turn;
    private TclList collected = TclList.EMPTY;

    Iteration(int[][] groups, Value[] given, boolean isDictionary, Meter meter) {
        meter.charge(groups.length, BYTES);
        this.groups = groups;
        this.soleSlot = groups.length == 1 && groups[0].length == 1 ? groups[0][0] : -1;
        this.isDictionary = isDictionary;
        this.lists = new TclList[given.length];
        for (int i = 0; i < lists.length; i++) {
            lists[i] = isDictionary ? given[i].asDict().asList() : FastLists.listOf(given[i]);
            int width = groups[i].length;
            turns = Math.max(turns, width == 1 ? lists[i].size() : (lists[i].size() + width - 1) / width);
        }
    }

    static int[][] groupsOf(AuxData.SlotGroups table) {
        int[][] groups = new int[table.groups().size()][];
        for (int i = 0; i < groups.length; i++) {
            List<Integer> group = table.groups().get(i);
            groups[i] = new int[group.size()];
            for (int j = 0; j < group.size(); j++) {
                groups[i][j] = group.get(j);
            }
        }
        return groups;
    }

    boolean hasEnded() {
        return turn == turns;
    }

    /** Takes a turn that there is, unless a variable is linked; and says whether it did. */
    boolean tryStep(Registers registers, int firstLocal) {
        if (soleSlot >= 0) {
            boolean isPlain = registers.cellIn(firstLocal + soleSlot) == null;
            return isPlain && Argument.put(registers, firstLocal + soleSlot, lists[0].get(turn++)) == FastPath.DONE;
        }
        for (int i = 0; i < lists.length; i++) {
            int[] group = groups[i];
            for (int j = 0; j < group.length; j++) {
                if (registers.cellIn(firstLocal + group[j]) != null) {
                    return false;
                }
                Argument.put(registers, firstLocal + group[j], item(i, j));
            }
        }
        turn++;
        return true;
    }

    void step(Machine machine) {
        if (hasEnded()) {
            machine.branch();
            return;
        }
        Frame frame = machine.frame();
        for (int i = 0; i < lists.length; i++) {
            for (int j = 0; j < groups[i].length; j++) {
                Stacks.push(machine.stack(), item(i, j));
                frame.store(groups[i][j]);
            }
        }
        turn++;
    }

    private Value item(int list, int place) {
        long at = (long) turn * groups[list].length + place;
        return at < lists[list].size() ? lists[list].get((int) at) : Text.EMPTY;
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
