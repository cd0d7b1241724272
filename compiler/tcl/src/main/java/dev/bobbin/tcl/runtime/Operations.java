package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.math.Arithmetic;
import dev.bobbin.tcl.math.MathFunction;
import dev.bobbin.tcl.syntax.Operator;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.dialect.ValueKind;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.Objects;

/** The handlers of operators and functions, which keep numbers unboxed where they can. */
final class Operations {
    private Operations() {}

    static void core(Opcode opcode, ValueStack stack) {
        switch (opcode) {
            case NEG -> {
                if (stack.kindAt(0) == ValueKind.INTEGER && stack.longAt(0) != Long.MIN_VALUE) {
                    long negated = -stack.longAt(0);
                    stack.drop(1);
                    stack.pushLong(negated);
                } else {
                    Stacks.push(stack, Arithmetic.unary(Operator.NEGATE, Stacks.pop(stack)));
                }
            }
            case TO_DOUBLE -> {
                if (stack.kindAt(0) != ValueKind.DOUBLE || Double.isNaN(stack.doubleAt(0))) {
                    stack.pushDouble(Stacks.pop(stack).asDouble());
                }
            }
            case NE -> {
                stack.drop(1);
                stack.pushBoolean(Stacks.pop(stack).asBoolean());
            }
            case EQ, LT, LE, GT, GE -> compare(operatorOf(opcode), stack);
            default -> binary(operatorOf(opcode), stack);
        }
    }

    /** Adds the integer that it pops to a variable, if that has an integer and no trace; and says whether it did. */
    static boolean tryIncrement(Variable variable, ValueStack stack) {
        long sum = variable.value instanceof IntValue old && variable.isPlain() && stack.kindAt(0) == ValueKind.INTEGER
                ? Arithmetic.sum(old.value, stack.longAt(0))
                : Arithmetic.NO_LONG;
        if (sum == Arithmetic.NO_LONG) {
            return false;
        }
        variable.value = Value.of(sum);
        stack.drop(1);
        return true;
    }

    static void binary(Operator operator, ValueStack stack) {
        ValueKind left = stack.kindAt(1);
        ValueKind right = stack.kindAt(0);
        if (left == ValueKind.INTEGER && right == ValueKind.INTEGER) {
            long result = Arithmetic.onLongs(operator, stack.longAt(1), stack.longAt(0));
            if (result != Arithmetic.NO_LONG) {
                stack.drop(2);
                stack.pushLong(result);
                return;
            }
        } else if (areUnboxed(left, right)
                && operator.precedence >= Operator.ADD.precedence
                && operator != Operator.MODULO
                && !Double.isNaN(stack.doubleAt(0) + stack.doubleAt(1))) {
            double result = Arithmetic.onDoubles(operator, stack.doubleAt(1), stack.doubleAt(0));
            stack.drop(2);
            stack.pushDouble(result);
            return;
        }
        Value second = Stacks.pop(stack);
        Stacks.push(stack, Arithmetic.binary(operator, Stacks.pop(stack), second));
    }

    private static boolean areUnboxed(ValueKind left, ValueKind right) {
        return (left == ValueKind.DOUBLE || left == ValueKind.INTEGER)
                && (right == ValueKind.DOUBLE || right == ValueKind.INTEGER);
    }

    private static void compare(Operator operator, ValueStack stack) {
        boolean holds;
        // Numbers that differ as doubles differ in the same way exactly.
        double x = areUnboxed(stack.kindAt(1), stack.kindAt(0)) ? stack.doubleAt(1) - stack.doubleAt(0) : Double.NaN;
        if (x < 0 || x > 0) {
            holds = Arithmetic.accepts(operator, x < 0 ? -1 : 1);
        } else {
            holds = Arithmetic.holds(operator, Stacks.at(stack, 1), Stacks.at(stack, 0));
        }
        stack.drop(2);
        stack.pushBoolean(holds);
    }

    static void numeric(ValueStack stack) {
        if (stack.kindAt(0) == ValueKind.REFERENCE) {
            Value value = Stacks.pop(stack);
            Stacks.push(stack, Objects.requireNonNullElse(value.number(), value));
        }
        if (stack.kindAt(0) == ValueKind.DOUBLE) {
            Arithmetic.checked(stack.doubleAt(0));
        }
    }

    static void math(MathFunction function, int count, ValueStack stack, Interp in) {
        Stacks.push(stack, function.apply(Stacks.pop(stack, count, 1), in.random));
    }

    private static Operator operatorOf(Opcode opcode) {
        return switch (opcode) {
            case ADD -> Operator.ADD;
            case SUB -> Operator.SUBTRACT;
            case MUL -> Operator.MULTIPLY;
            case DIV -> Operator.DIVIDE;
            case REM -> Operator.MODULO;
            case BIT_AND -> Operator.BIT_AND;
            case BIT_OR -> Operator.BIT_OR;
            case BIT_XOR -> Operator.BIT_XOR;
            case SHIFT_LEFT -> Operator.SHIFT_LEFT;
            case SHIFT_RIGHT -> Operator.SHIFT_RIGHT;
            case EQ -> Operator.EQUAL;
            case LT -> Operator.LESS;
            case LE -> Operator.AT_MOST;
            case GT -> Operator.GREATER;
            case GE -> Operator.AT_LEAST;
            default -> throw new TclError("Tcl has no use for " + opcode.mnemonic());
        };
    }
}
