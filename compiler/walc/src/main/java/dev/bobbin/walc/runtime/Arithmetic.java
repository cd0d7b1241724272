package dev.bobbin.walc.runtime;

import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.StackEntry;
import dev.bobbin.vm.code.Opcode;
import java.util.List;

/** The operators on two doubles, and the errors that the VM raises for a formula. */
public final class Arithmetic {
    private Arithmetic() {}

    /** Whether the operator refuses this right operand. */
    public static boolean dividesByZero(Opcode operator, double right) {
        return right == 0 && (operator == Opcode.DIV || operator == Opcode.REM);
    }

    /** The IEEE-754 result, whether or not it {@link #dividesByZero}. */
    public static double apply(Opcode operator, double left, double right) {
        return switch (operator) {
            case ADD -> left + right;
            case SUB -> left - right;
            case MUL -> left * right;
            case DIV -> left / right;
            case REM -> left % right;
            case POW -> Opcode.power(left, right);
            default -> throw new IllegalArgumentException(operator + " is not an operator of Walc");
        };
    }

    /** The error for a zero divisor, not yet placed. */
    public static RunException divisionByZero() {
        return new RunException(ErrorCode.DIVISION_BY_ZERO, "Cannot divide by zero.");
    }

    /** The error for an input without a value, placed at its first read. */
    public static RunException unsetInput(String name, Position position) {
        return placed(new RunException(ErrorCode.UNSET_VARIABLE, "input '" + name + "' has no value"), position);
    }

    /** Gives an error that has no position this one, with the stack that the VM would record for a formula. */
    public static <E extends BobbinException> E placed(E error, Position position) {
        error.locate(position, List.of(new StackEntry("main", position)), 1);
        return error;
    }
}
