package dev.bobbin.tclweb.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.dialect.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One tab's own forms of the constants that it has used. */
final class Constants implements Sized {
    private final List<@Nullable Closure> functions;
    private final List<Value> made = new ArrayList<>();

    Constants(Program program) {
        this.functions = program.instantiate();
    }

    Block main() {
        return new Block(requireNonNull(functions.get(0)), List.of());
    }

    /** The value of the running instruction's constant. */
    Value at(Machine machine) {
        if (machine.cache() instanceof Value known) {
            return known;
        }
        Value value = valueOf((Constant) machine.constant(0), machine);
        made.add(value);
        machine.setCache(value);
        return value;
    }

    /** The block of the running instruction's chunk. */
    Block blockAt(Machine machine) {
        Closure code = machine.constant(0) instanceof Constant.Chunk chunk && chunk.function() < functions.size()
                ? functions.get(chunk.function())
                : null;
        if (code == null) {
            throw Handlers.malformed(machine);
        }
        return new Block(code, List.of());
    }

    private static Value valueOf(Constant constant, Machine machine) {
        machine.charge(1, Session.ENTRY_BYTES);
        if (constant instanceof Constant.Text text) {
            return Value.of(text.value());
        } else if (constant instanceof Constant.Int integer) {
            return Value.of(integer.value());
        } else if (constant instanceof Constant.Sequence list) {
            return listOf(list.items(), machine);
        } else if (constant instanceof Constant.Dictionary dictionary) {
            return TclDict.ofPairs(listOf(dictionary.keysAndValues(), machine));
        }
        throw Handlers.malformed(machine);
    }

    private static TclList listOf(List<Constant> items, Machine machine) {
        ListBuilder list = new ListBuilder();
        items.forEach(item -> list.add(valueOf(item, machine)));
        return list.toList();
    }

    @Override
    public long ownBytes() {
        return (long) Long.BYTES * made.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        made.forEach(visitor);
    }
}
