package dev.bobbin.froth.runtime;

import dev.bobbin.froth.codegen.Instructions;
import dev.bobbin.froth.value.FrothArray;
import dev.bobbin.froth.value.Stacks;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Registers;
import dev.bobbin.vm.dialect.ValueKind;
import dev.bobbin.vm.dialect.ValueStack;
import org.jspecify.annotations.Nullable;

/** Indexing an array and crossing to the data stack, with no move of an argument or a result. */
final class FastPaths {
    /** More values than this are mostly on the stack already. */
    private static final int FEW = 8;

    private FastPaths() {}

    static @Nullable FastPath of(FastPath.Instruction instruction) {
        return switch (instruction.operation().code()) {
            case Instructions.GET -> new Get(Argument.of(instruction, 0), Argument.of(instruction, 1));
            case Instructions.GET_AT -> new Get(Argument.of(instruction, 0), new Argument(instruction.operand(0), 0));
            case Instructions.SPILL -> instruction.arguments() <= FEW ? new Spill(instruction) : null;
            case Instructions.TAKE -> new Take();
            default -> null;
        };
    }

    /** A constant, or else what a register holds. */
    private record Argument(@Nullable Object constant, int register) {
        static Argument of(FastPath.Instruction instruction, int index) {
            Object constant = instruction.constant(index);
            return new Argument(constant, constant == null ? instruction.register(index) : 0);
        }

        boolean isInt(Registers registers) {
            return constant == null ? registers.holdsLong(register) : constant instanceof Long;
        }

        long asInt(Registers registers) {
            return constant instanceof Long number ? number : registers.longIn(register);
        }

        /** Null for an unset local, and for what the core has but Froth does not, such as a boolean. */
        @Nullable
        Object reference(Registers registers) {
            if (constant == null) {
                return registers.referenceIn(register);
            }
            return constant instanceof Number || constant instanceof Boolean ? null : constant;
        }
    }

    private static final class Get extends FastPath {
        private final Argument container;
        private final Argument key;

        Get(Argument container, Argument key) {
            this.container = container;
            this.key = key;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            if (!(container.reference(registers) instanceof FrothArray array) || !key.isInt(registers)) {
                return DECLINED;
            }
            long index = key.asInt(registers);
            if (index < 0 || index >= array.size()) {
                return DECLINED;
            }
            array.put((int) index, registers, result);
            return DONE;
        }
    }

    private static final class Spill extends FastPath {
        private final Argument[] values;

        Spill(FastPath.Instruction instruction) {
            values = new Argument[instruction.arguments()];
            for (int i = 0; i < values.length; i++) {
                values[i] = Argument.of(instruction, i);
            }
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            ValueStack data = machine.data();
            for (int i = 0; i < values.length; i++) {
                if (values[i].isInt(registers)) {
                    data.pushLong(values[i].asInt(registers));
                    continue;
                }
                Object reference = values[i].reference(registers);
                if (reference == null) {
                    data.drop(i);
                    return DECLINED;
                }
                data.pushReference(reference);
            }
            return DONE;
        }
    }

    private static final class Take extends FastPath {
        @Override
        public int run(Machine machine, Registers registers, int result) {
            ValueStack data = machine.data();
            ValueKind kind = data.size() == 0 ? null : data.kindAt(0);
            if (kind == ValueKind.INTEGER) {
                registers.putLong(result, data.longAt(0));
            } else if (kind == ValueKind.REFERENCE) {
                registers.putReference(result, Stacks.at(data, 0));
            } else {
                return DECLINED;
            }
            data.drop(1);
            return DONE;
        }
    }
}
