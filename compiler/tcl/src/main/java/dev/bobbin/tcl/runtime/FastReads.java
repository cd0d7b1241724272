package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.codegen.Instructions;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Registers;
import org.jspecify.annotations.Nullable;

/** The fast paths that read a variable or element that has no trace, or ask whether it exists. */
final class FastReads {
    private FastReads() {}

    static @Nullable FastPath of(FastPath.Instruction instruction) {
        int opcode = instruction.operation().code();
        Place place = Place.of(instruction, instruction.arguments() > 0);
        if (place == null) {
            return null;
        }
        return switch (opcode) {
            case Instructions.GET -> new Get(place);
            case Instructions.EXISTS -> new Exists(place);
            default -> new Element(place, opcode == Instructions.ELEMENT_EXISTS);
        };
    }

    private static final class Get extends FastPath {
        private final Place place;

        Get(Place place) {
            this.place = place;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            Value value = Argument.untraced(place.holder(machine, registers));
            return value == null ? DECLINED : Argument.put(registers, result, value);
        }
    }

    private static final class Exists extends FastPath {
        private final Place place;

        Exists(Place place) {
            this.place = place;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            if (place.isInRegister(registers)) {
                return Argument.put(registers, result, registers.isUnset(place.register) ? 0 : 1);
            }
            Variable variable = place.holder(machine, registers);
            return variable == null || variable.isTraced()
                    ? DECLINED
                    : Argument.put(registers, result, variable.isDefined() ? 1 : 0);
        }
    }

    private static final class Element extends FastPath {
        private final Place place;
        private final boolean onlyAsks;

        Element(Place place, boolean onlyAsks) {
            this.place = place;
            this.onlyAsks = onlyAsks;
        }

        @Override
        @SuppressWarnings("NullAway") // There is a key only if there are elements.
        public int run(Machine machine, Registers registers, int result) {
            Variable array = place.holder(machine, registers);
            String key = place.keyIn(array, registers);
            if (key == null) {
                return DECLINED;
            }
            Variable element = array.elements.get(key);
            Value value = Argument.untraced(element);
            if (onlyAsks && (value != null || element == null)) {
                return Argument.put(registers, result, value != null ? 1 : 0);
            }
            return value == null ? DECLINED : Argument.put(registers, result, value);
        }
    }
}
