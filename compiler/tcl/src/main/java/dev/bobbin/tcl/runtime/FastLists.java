package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.codegen.Instructions;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Registers;
import org.jspecify.annotations.Nullable;

/** The fast paths that make and read lists and dictionaries. */
final class FastLists {
    private FastLists() {}

    static @Nullable FastPath of(FastPath.Instruction instruction) {
        Argument[] arguments = Argument.from(instruction, 0);
        return switch (instruction.operation().code()) {
            case Instructions.LIST -> new Make(arguments);
            case Instructions.LINDEX -> new Item(arguments[0], arguments[1]);
            case Instructions.LLENGTH -> new Length(arguments[0]);
            case Instructions.DICT_GET -> new Entry(arguments[0], arguments[1]);
            case Instructions.FOREACH_START ->
                instruction.resolved(0) instanceof AuxData.SlotGroups ? new Start(arguments, instruction) : null;
            default -> arguments[0].constant == null ? new Turn(instruction) : null;
        };
    }

    /** As {@link Value#asList}, with no call for what is a list already. */
    static TclList listOf(Value value) {
        return value instanceof TclList list ? list : value.asList();
    }

    private static final class Make extends FastPath {
        private final Argument[] items;

        Make(Argument[] items) {
            this.items = items;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            machine.charge(0, Handlers.BYTES + (long) items.length * Long.BYTES);
            Value[] values = Argument.values(items, 0, registers);
            if (values == null) {
                return DECLINED;
            }
            registers.putReference(result, TclList.of(values));
            return DONE;
        }
    }

    private static final class Item extends FastPath {
        private final Argument list;
        private final Argument index;

        Item(Argument list, Argument index) {
            this.list = list;
            this.index = index;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            Value whole = list.value(registers);
            long at = index.integer(registers);
            if (whole == null || at == Argument.NO_INTEGER) {
                Value other = index.value(registers);
                return whole == null || other == null
                        ? DECLINED
                        : Argument.put(registers, result, Updates.index(whole, other));
            }
            TclList items = listOf(whole);
            return Argument.put(registers, result, at >= 0 && at < items.size() ? items.get((int) at) : Text.EMPTY);
        }
    }

    private static final class Length extends FastPath {
        private final Argument list;

        Length(Argument list) {
            this.list = list;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            Value whole = list.value(registers);
            return whole == null
                    ? DECLINED
                    : Argument.put(registers, result, listOf(whole).size());
        }
    }

    private static final class Entry extends FastPath {
        private final Argument dictionary;
        private final Argument key;

        Entry(Argument dictionary, Argument key) {
            this.dictionary = dictionary;
            this.key = key;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            Value whole = dictionary.value(registers);
            Value name = key.value(registers);
            return whole == null || name == null
                    ? DECLINED
                    : Argument.put(registers, result, whole.asDict().require(name));
        }
    }

    private static final class Start extends FastPath {
        private final Argument[] lists;
        private final int[][] groups;
        private final boolean isDictionary;

        Start(Argument[] lists, FastPath.Instruction instruction) {
            this.lists = lists;
            this.groups = Iteration.groupsOf((AuxData.SlotGroups) instruction.resolved(0));
            this.isDictionary = instruction.operand(1) == 1;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            Value[] values = Argument.values(lists, 0, registers);
            if (values == null) {
                return DECLINED;
            }
            registers.putReference(result, new Iteration(groups, values, isDictionary, machine));
            return DONE;
        }
    }

    private static final class Turn extends FastPath {
        private final int loop;
        private final int firstLocal;

        Turn(FastPath.Instruction instruction) {
            this.loop = instruction.register(0);
            this.firstLocal = instruction.registerOfLocal(0);
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            if (loop != result || !(registers.referenceIn(loop) instanceof Iteration iteration)) {
                return DECLINED;
            } else if (iteration.hasEnded()) {
                machine.branch();
                return HANDLED;
            }
            return iteration.tryStep(registers, firstLocal) ? DONE : DECLINED;
        }
    }
}
