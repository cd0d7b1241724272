package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.codegen.Instructions;
import dev.bobbin.tcl.value.DoubleValue;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Registers;

/** The fast paths that make and read strings. */
final class FastText {
    /** What {@link #lengthOf} gives if a part cannot be had. */
    static final long UNKNOWN = -1;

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

    /** At least the number of UTF-16 units that some parts have together. */
    static long lengthOf(Argument[] parts, Registers registers) {
        long length = 0;
        for (Argument part : parts) {
            if (part.isLong(registers)) {
                length += LONGEST_INTEGER;
                continue;
            }
            Value value = part.value(registers);
            if (value == null) {
                return UNKNOWN;
            }
            length += value instanceof Text text
                    ? text.units()
                    : value instanceof DoubleValue
                            ? Numbers.LONGEST_PLAIN
                            : value.text().length();
        }
        return length;
    }

    /** Adds parts whose length is known. */
    static StringBuilder append(StringBuilder text, Argument[] parts, Registers registers) {
        for (Argument part : parts) {
            if (part.isLong(registers)) {
                text.append(part.integer(registers));
            } else {
                text.append(requireNonNull(part.value(registers)).text());
            }
        }
        return text;
    }

    private static final class Join extends FastPath {
        private final Argument[] parts;

        Join(Argument[] parts) {
            this.parts = parts;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            long length = lengthOf(parts, registers);
            if (length == UNKNOWN) {
                return DECLINED;
            }
            machine.charge(0, Handlers.BYTES);
            TextBuilder.payFor(length);
            registers.putReference(
                    result,
                    Value.of(append(new StringBuilder((int) length), parts, registers)
                            .toString()));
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
