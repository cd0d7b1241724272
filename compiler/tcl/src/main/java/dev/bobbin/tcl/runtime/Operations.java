package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.math.Arithmetic;
import dev.bobbin.tcl.math.MathFunction;
import dev.bobbin.tcl.syntax.Operator;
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
            case NEG -> Stacks.push(stack, Arithmetic.unary(Operator.NEGATE, Stacks.pop(stack)));
            case TO_DOUBLE -> stack.pushDouble(Stacks.pop(stack).asDouble());
            case NE -> {
                stack.drop(1);
                stack.pushBoolean(Stacks.pop(stack).asBoolean());
            }
            case BIT_XOR -> {
                // With 0 it is how incr checks its amount.
                if (stack.kindAt(0) == ValueKind.INTEGER && stack.longAt(0) == 0) {
                    Stacks.at(stack, 1).asBigInteger();
                }
                binary(Operator.BIT_XOR, stack);
            }
            case EQ, LT, LE, GT, GE -> {
                Value right = Stacks.pop(stack);
                stack.pushBoolean(Arithmetic.holds(operatorOf(opcode), Stacks.pop(stack), right));
            }
            default -> calculate(operatorOf(opcode), stack);
        }
    }

    static void binary(Operator operator, ValueStack stack) {
        if (operator == Operator.TEXT_EQUAL || operator == Operator.TEXT_UNEQUAL) {
            boolean holds = Arithmetic.holds(operator, Stacks.at(stack, 1), Stacks.at(stack, 0));
            stack.drop(2);
            stack.pushLong(holds ? 1 : 0);
        } else {
            calculate(operator, stack);
        }
    }

    private static void calculate(Operator operator, ValueStack stack) {
        ValueKind left = stack.kindAt(1);
        ValueKind right = stack.kindAt(0);
        boolean isMixed = (left == ValueKind.DOUBLE || right == ValueKind.DOUBLE)
                && left != ValueKind.REFERENCE
                && right != ValueKind.REFERENCE;
        if (isMixed
                && operator.precedence >= Operator.ADD.precedence
                && operator != Operator.MODULO
                && !Double.isNaN(stack.doubleAt(0) + stack.doubleAt(1))) {
            double result = Arithmetic.onDoubles(operator, stack.doubleAt(1), stack.doubleAt(0));
            stack.drop(2);
            stack.pushDouble(result);
        } else {
            Value second = Stacks.pop(stack);
            Stacks.push(stack, Arithmetic.binary(operator, Stacks.pop(stack), second));
        }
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
        boolean isOnDouble = count == 1 && stack.kindAt(0) == ValueKind.DOUBLE;
        double result = isOnDouble ? function.onDouble(stack.doubleAt(0)) : Double.NaN;
        if (Double.isNaN(result)) {
            Stacks.push(stack, function.apply(Stacks.pop(stack, count, 1), in.random));
        } else {
            stack.drop(1);
            stack.pushDouble(result);
        }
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
