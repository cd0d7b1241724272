package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.codegen.Instructions;
import dev.bobbin.tcl.math.Arithmetic;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Registers;
import org.jspecify.annotations.Nullable;

/** The fast paths that change a variable or element that has no trace. */
final class FastChanges {
    /** A change takes about as long as this many instructions of the core. */
    private static final int FUEL = 8;

    private FastChanges() {}

    static @Nullable FastPath of(FastPath.Instruction instruction) {
        Place place = Place.of(instruction, instruction.operation().code() == Instructions.UPDATE_ELEMENT);
        long number = instruction.operand(1);
        int count = (int) instruction.operand(2);
        if (place == null
                || number < 0
                || number >= Update.ALL.size()
                || !Update.ALL.get((int) number).takes(count)) {
            return null;
        }
        Update update = Update.ALL.get((int) number);
        Change change = switch (update) {
            case SET -> new Assign();
            case INCR -> new Increment();
            case APPEND, APPEND_EACH -> count > 0 ? new Append() : null;
            case LAPPEND -> count == 1 ? new AppendItem() : null;
            case LSET -> count == 2 ? new SetItem() : count == 3 ? new SetInnerItem() : null;
            case DICT_INCR -> new IncrementEntry();
            default -> null;
        };
        return (change != null ? change : new Other(update)).bind(instruction, place);
    }

    private abstract static class Change extends FastPath {
        Argument[] arguments = {};

        @SuppressWarnings("NullAway.Init")
        Place place;

        boolean hasResult;

        Change bind(FastPath.Instruction instruction, Place changed) {
            place = changed;
            arguments = Argument.from(instruction, changed.key == null ? 0 : 1);
            hasResult = instruction.operation().pushes() > 0;
            return this;
        }

        /** The new value, given the old if there is one; or null to decline. */
        abstract @Nullable Value changed(@Nullable Value old, Registers registers);

        @Override
        public int run(Machine machine, Registers registers, int result) {
            machine.charge(FUEL, Handlers.BYTES + (long) arguments.length * Long.BYTES);
            Value value;
            if (place.isInRegister(registers)) {
                value = changed(Argument.valueIn(registers, place.register), registers);
                if (value != null) {
                    Argument.put(registers, place.register, value);
                }
            } else {
                Variable holder = place.holder(machine, registers);
                value = place.key == null ? inVariable(holder, registers) : inElement(holder, machine, registers);
            }
            return value == null ? DECLINED : hasResult ? Argument.put(registers, result, value) : DONE;
        }

        private @Nullable Value inVariable(@Nullable Variable variable, Registers registers) {
            if (variable == null || variable.elements != null || !variable.isPlain()) {
                return null;
            }
            Value value = changed(variable.value, registers);
            if (value != null) {
                variable.value = value;
            }
            return value;
        }

        @SuppressWarnings("NullAway") // There is a key only if there are elements.
        private @Nullable Value inElement(@Nullable Variable array, Machine machine, Registers registers) {
            String key = place.keyIn(array, registers);
            Variable element = key == null ? null : array.elements.get(key);
            if (key == null || element != null) {
                return inVariable(element, registers);
            }
            Value value = changed(null, registers);
            if (value != null) {
                Interp.of(machine).variables.element(array, array.name, key, "set").value = value;
            }
            return value;
        }
    }

    private static final class Assign extends Change {
        @Override
        @Nullable
        Value changed(@Nullable Value old, Registers registers) {
            return arguments[0].value(registers);
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            if (!hasResult || !place.isInRegister(registers)) {
                return super.run(machine, registers, result);
            }
            return arguments[0].copyTo(registers, place.register)
                    ? Argument.copy(registers, place.register, result)
                    : DECLINED;
        }
    }

    private static final class Increment extends Change {
        private long added(long old, Registers registers) {
            long amount = arguments.length == 0 ? 1 : arguments[0].integer(registers);
            return amount == Argument.NO_INTEGER ? Arithmetic.NO_LONG : Arithmetic.sum(old, amount);
        }

        @Override
        @Nullable
        Value changed(@Nullable Value old, Registers registers) {
            long sum = old == null || old instanceof IntValue
                    ? added(old == null ? 0 : ((IntValue) old).value, registers)
                    : Arithmetic.NO_LONG;
            return sum == Arithmetic.NO_LONG ? null : Value.of(sum);
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            if (!hasResult || !place.isInRegister(registers) || !registers.holdsLong(place.register)) {
                return super.run(machine, registers, result);
            }
            long sum = added(registers.longIn(place.register), registers);
            if (sum == Arithmetic.NO_LONG) {
                return DECLINED;
            }
            registers.putLong(place.register, sum);
            return Argument.put(registers, result, sum);
        }
    }

    private static final class Append extends Change {
        @Override
        @Nullable
        Value changed(@Nullable Value old, Registers registers) {
            Text text = old == null ? Text.EMPTY : old.asText();
            if (arguments.length == 1) {
                Value more = arguments[0].value(registers);
                return more == null ? null : text.append(more.text());
            }
            StringBuilder buffer = text.buffer();
            return FastText.append(buffer, arguments, registers) ? text.extendedIn(buffer) : null;
        }
    }

    private static final class AppendItem extends Change {
        @Override
        @Nullable
        Value changed(@Nullable Value old, Registers registers) {
            Value item = arguments[0].value(registers);
            return item == null ? null : (old == null ? TclList.EMPTY : FastLists.listOf(old)).append(item);
        }
    }

    private static final class SetItem extends Change {
        @Override
        @Nullable
        Value changed(@Nullable Value old, Registers registers) {
            long index = arguments[0].integer(registers);
            Value item = arguments[1].value(registers);
            if (old == null || item == null || index < 0) {
                return null;
            }
            TclList list = FastLists.listOf(old);
            return index < list.size() ? list.with((int) index, item) : null;
        }
    }

    private static final class SetInnerItem extends Change {
        @Override
        @Nullable
        Value changed(@Nullable Value old, Registers registers) {
            long outer = arguments[0].integer(registers);
            long inner = arguments[1].integer(registers);
            Value item = arguments[2].value(registers);
            if (old == null || item == null || outer < 0 || inner < 0) {
                return null;
            }
            TclList rows = FastLists.listOf(old);
            TclList row = outer < rows.size() ? FastLists.listOf(rows.get((int) outer)) : TclList.EMPTY;
            return inner < row.size() ? rows.with((int) outer, row.with((int) inner, item)) : null;
        }
    }

    private static final class IncrementEntry extends Change {
        @Override
        @Nullable
        Value changed(@Nullable Value old, Registers registers) {
            Value key = arguments[0].value(registers);
            long amount = arguments.length == 1 ? 1 : arguments[1].integer(registers);
            if (key == null || amount == Argument.NO_INTEGER || !(old instanceof TclDict dictionary)) {
                return null;
            }
            int found = dictionary.placeOf(key);
            Value count = dictionary.valueAt(found);
            long sum = count == null
                    ? amount
                    : count instanceof IntValue x ? Arithmetic.sum(x.value, amount) : Arithmetic.NO_LONG;
            return sum == Arithmetic.NO_LONG ? null : dictionary.withAt(found, key, Value.of(sum));
        }
    }

    private static final class Other extends Change {
        private final Update update;

        Other(Update update) {
            this.update = update;
        }

        @Override
        @Nullable
        Value changed(@Nullable Value old, Registers registers) {
            Value[] values = Argument.values(arguments, 0, registers);
            return values == null || (old == null && update.needsValue(values.length))
                    ? null
                    : update.apply(old, values, 0);
        }
    }
}
