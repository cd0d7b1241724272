package dev.bobbin.vm.internal.value;

import dev.bobbin.vm.Closure;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.ValueArray;
import dev.bobbin.vm.ValueText;
import dev.bobbin.vm.code.Operation;
import org.jspecify.annotations.Nullable;

/** The run-time errors that several parts of the core raise. */
public final class Faults {
    /** Walc's sentence for a zero divisor. */
    public static final String DIVISION_BY_ZERO = "Cannot divide by zero.";

    /** Walc's sentence for an operator with too few operands. */
    public static final String TOO_FEW_OPERANDS = "Binary operation attempted with insufficient operands!";

    /** Walc's sentence for code that ends with an empty stack. */
    public static final String NO_RESULT = "No result.";

    private Faults() {}

    /** The reason for a byte that is no opcode. */
    public static String unknownOpcode(int code) {
        return String.format("unknown opcode 0x%02x", code);
    }

    /** The reason for code that ends within an instruction. */
    public static String cutOff(Operation operation) {
        return "the operand of " + operation.mnemonic() + " is cut off";
    }

    /** {@code wanted} was needed and {@code found} was given. */
    public static RunException wrongKind(String wanted, @Nullable Object found) {
        return new RunException(ErrorCode.TYPE_MISMATCH, "expected " + wanted + ", got " + describe(found));
    }

    static RunException underflow() {
        return new RunException(ErrorCode.STACK_UNDERFLOW, "the stack holds too few values");
    }

    /** A value in a few words, however large it is. */
    public static String describe(@Nullable Object value) {
        if (value == null || value instanceof Long || value instanceof Boolean) {
            return String.valueOf(value);
        } else if (value instanceof Double number) {
            return "the double " + ValueText.of(number);
        } else if (value instanceof String) {
            return "a string";
        } else if (value instanceof ValueArray) {
            return "an array";
        }
        return value instanceof Closure ? "a function" : "a " + value.getClass().getSimpleName();
    }
}
