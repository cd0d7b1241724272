package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.codegen.Instructions;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Registers;

/** The fast paths that make and read strings. */
final class FastText {
    private static final int LONGEST_INTEGER = 20;

    private FastText() {}

    static FastPath of(FastPath.Instruction instruction) {
        Argument[] arguments = Argument.from(instruction, 0);
        return switch (instruction.operation().code()) {
            case Instructions.JOIN -> new Join(arguments);
            case Instructions.STRING_LENGTH -> new Length(arguments[0]);
            default -> new Index(arguments[0], arguments[1]);
        };
    }

    /** Adds parts to a buffer and pays for them, unless one cannot be had; and says whether it did. */
    static boolean append(StringBuilder text, Argument[] parts, Registers registers) {
        int length = text.length();
        for (Argument part : parts) {
            if (part.isLong(registers)) {
                TextBuilder.reserve(text, LONGEST_INTEGER).append(part.integer(registers));
                continue;
            }
            Value value = part.value(registers);
            if (value == null) {
                text.setLength(length);
                return false;
            }
            String more = value.text();
            TextBuilder.reserve(text, more.length()).append(more);
        }
        return true;
    }

    private static final class Join extends FastPath {
        private final Argument[] parts;

        Join(Argument[] parts) {
            this.parts = parts;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            machine.charge(0, Handlers.BYTES);
            StringBuilder text = new StringBuilder(LONGEST_INTEGER * parts.length);
            if (!append(text, parts, registers)) {
                return DECLINED;
            }
            registers.putReference(result, Value.of(text.toString()));
            return DONE;
        }
    }

    private static final class Length extends FastPath {
        private final Argument text;

        Length(Argument text) {
            this.text = text;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            Value value = text.value(registers);
            return value == null
                    ? DECLINED
                    : Argument.put(registers, result, value.asText().length());
        }
    }

    private static final class Index extends FastPath {
        private final Argument text;
        private final Argument index;

        Index(Argument text, Argument index) {
            this.text = text;
            this.index = index;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            Value value = text.value(registers);
            long at = index.integer(registers);
            if (value == null || at == Argument.NO_INTEGER) {
                return DECLINED;
            }
            registers.putReference(result, value.asText().characterAt(at));
            return DONE;
        }
    }
}
