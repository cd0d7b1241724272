package dev.bobbin.vm.internal.value;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.ValueText;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What the core's operators do with any operands, unless a dialect says otherwise. */
public final class CoreSemantics {
    private static final double TWO_TO_63 = 0x1p63;

    private CoreSemantics() {}

    /** Replaces the operands of {@code opcode} by its result. */
    public static void operate(Opcode opcode, ValueStack values, Meter meter) {
        Slots stack = (Slots) values;
        switch (opcode) {
            case ADD, SUB, MUL, DIV, REM, POW -> arithmetic(opcode, stack);
            case BIT_AND, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT -> {
                long result = bitwise(opcode, stack.longAt(1), stack.longAt(0));
                replace(stack, 2, Tag.INTEGER, result);
            }
            case EQ, NE -> replace(stack, 2, Tag.BOOLEAN, equal(stack, meter) == (opcode == Opcode.EQ) ? 1 : 0);
            case LT, LE, GT, GE ->
                replace(stack, 2, Tag.BOOLEAN, (order(stack) & Order.acceptedBy(opcode)) != 0 ? 1 : 0);
            case NEG -> negate(stack);
            case NOT -> replace(stack, 1, Tag.BOOLEAN, stack.booleanAt(0) ? 0 : 1);
            case BIT_NOT -> replace(stack, 1, Tag.INTEGER, ~stack.longAt(0));
            case TO_INT -> replace(stack, 1, Tag.INTEGER, isInteger(stack, 0) ? stack.longAt(0) : truncate(stack));
            case TO_DOUBLE -> replaceByDouble(stack, 1, stack.doubleAt(0));
            case NEW_ARRAY -> {
                ArrayValue array = ArrayValue.filled(stack.longAt(1), stack, stack.indexOf(0), meter);
                stack.drop(2);
                stack.pushReference(array);
            }
            case ARRAY_GET -> {
                ArrayValue array = arrayAt(stack, 1);
                array.load(indexInto(array, stack.longAt(0)), stack, stack.indexOf(1));
                stack.drop(1);
            }
            case ARRAY_SET -> {
                ArrayValue array = arrayAt(stack, 2);
                array.store(indexInto(array, stack.longAt(1)), stack, stack.indexOf(0));
                stack.drop(3);
            }
            case ARRAY_LENGTH ->
                replace(stack, 1, Tag.INTEGER, arrayAt(stack, 0).length());
            default -> throw new IllegalArgumentException(opcode.mnemonic() + " is not an operator");
        }
    }

    /** Pops a condition. */
    public static boolean test(ValueStack stack) {
        boolean holds = stack.booleanAt(0);
        stack.drop(1);
        return holds;
    }

    /** A constant as an immutable Java value. */
    public static Object valueOf(Constant constant) {
        if (constant instanceof Constant.Text text) {
            return text.value();
        } else if (constant instanceof Constant.Int integer) {
            return integer.value();
        } else if (constant instanceof Constant.Real real) {
            return real.value();
        } else if (constant instanceof Constant.Bool bool) {
            return bool.value();
        } else if (constant instanceof Constant.BigInt big) {
            return big.value();
        } else if (constant instanceof Constant.Binary binary) {
            return binary.value();
        } else if (constant instanceof Constant.Sequence list) {
            return list.items().stream().map(CoreSemantics::valueOf).toList();
        } else if (constant instanceof Constant.Dictionary dictionary) {
            // Entries and not a hash map: keys from a hostile file could all share one hash code.
            List<Constant> items = dictionary.keysAndValues();
            return IntStream.range(0, items.size() / 2)
                    .mapToObj(i -> Map.entry(valueOf(items.get(2 * i)), valueOf(items.get(2 * i + 1))))
                    .toList();
        }
        return constant;
    }

    /** An arithmetic operator on doubles, with no check of the divisor. */
    public static double onDoubles(Opcode opcode, double a, double b) {
        return switch (opcode) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case REM -> a % b;
            default -> Opcode.power(a, b);
        };
    }

    static boolean fitsLong(double value) {
        return value >= -TWO_TO_63 && value < TWO_TO_63;
    }

    private static void arithmetic(Opcode opcode, Slots stack) {
        double a = stack.doubleAt(1);
        double b = stack.doubleAt(0);
        if (b == 0 && (opcode == Opcode.DIV || opcode == Opcode.REM)) {
            throw new RunException(ErrorCode.DIVISION_BY_ZERO, Faults.DIVISION_BY_ZERO);
        }
        if (opcode != Opcode.POW && isInteger(stack, 1) && isInteger(stack, 0)) {
            replace(stack, 2, Tag.INTEGER, onIntegers(opcode, stack.longAt(1), stack.longAt(0)));
        } else {
            replaceByDouble(stack, 2, onDoubles(opcode, a, b));
        }
    }

    private static long onIntegers(Opcode opcode, long a, long b) {
        try {
            return switch (opcode) {
                case ADD -> Math.addExact(a, b);
                case SUB -> Math.subtractExact(a, b);
                case MUL -> Math.multiplyExact(a, b);
                case DIV -> b == -1 ? Math.negateExact(a) : a / b;
                default -> a % b;
            };
        } catch (ArithmeticException e) {
            throw new RunException(ErrorCode.OVERFLOW, "the integer result does not fit 64 bits");
        }
    }

    private static long bitwise(Opcode opcode, long a, long b) {
        if (b < 0 && (opcode == Opcode.SHIFT_LEFT || opcode == Opcode.SHIFT_RIGHT)) {
            throw new RunException(ErrorCode.OUT_OF_RANGE, "cannot shift by " + b);
        }
        return switch (opcode) {
            case BIT_AND -> a & b;
            case BIT_OR -> a | b;
            case BIT_XOR -> a ^ b;
            case SHIFT_LEFT -> b < Long.SIZE ? a << b : 0;
            default -> a >> Math.min(b, Long.SIZE - 1);
        };
    }

    private static void negate(Slots stack) {
        if (isInteger(stack, 0)) {
            replace(stack, 1, Tag.INTEGER, onIntegers(Opcode.SUB, 0, stack.longAt(0)));
        } else {
            replaceByDouble(stack, 1, -stack.doubleAt(0));
        }
    }

    private static long truncate(Slots stack) {
        double value = stack.doubleAt(0);
        if (!fitsLong(value)) {
            throw new RunException(ErrorCode.OVERFLOW, ValueText.of(value) + " does not fit a 64-bit integer");
        }
        return (long) value;
    }

    private static boolean equal(Slots stack, Meter meter) {
        int a = stack.indexOf(1);
        int b = stack.indexOf(0);
        if (stack.tags[a] <= Tag.DOUBLE && stack.tags[b] <= Tag.DOUBLE) {
            return order(stack) == Order.EQUAL;
        }
        if (stack.tags[a] != stack.tags[b] || stack.tags[a] != Tag.REFERENCE) {
            return stack.tags[a] == stack.tags[b] && (stack.tags[a] == Tag.NULL || stack.bits[a] == stack.bits[b]);
        }
        if (stack.references[a] instanceof String x && stack.references[b] instanceof String y) {
            meter.charge(Math.min(x.length(), y.length()), 0);
            return x.equals(y);
        }
        return stack.references[a] == stack.references[b];
    }

    /** Exact, also between an integer and a double. */
    private static int order(Slots stack) {
        double a = stack.doubleAt(1);
        double b = stack.doubleAt(0);
        if (a != b || !(isInteger(stack, 1) || isInteger(stack, 0))) {
            return Order.of(a, b);
        }
        // They are equal once rounded, so both are whole; only 2^63 is beyond every integer.
        if (!isInteger(stack, 1) && a == TWO_TO_63) {
            return Order.GREATER;
        }
        return !isInteger(stack, 0) && b == TWO_TO_63 ? Order.LESS : Order.of(stack.longAt(1), stack.longAt(0));
    }

    private static ArrayValue arrayAt(Slots stack, int depth) {
        Object value = stack.valueAt(depth);
        if (value instanceof ArrayValue array) {
            return array;
        }
        throw Faults.wrongKind("an array", value);
    }

    private static int indexInto(ArrayValue array, long index) {
        if (index < 0 || index >= array.length()) {
            throw new RunException(
                    ErrorCode.OUT_OF_RANGE, "index " + index + " is outside an array of length " + array.length());
        }
        return (int) index;
    }

    private static boolean isInteger(Slots stack, int depth) {
        return stack.tags[stack.indexOf(depth)] == Tag.INTEGER;
    }

    private static void replaceByDouble(Slots stack, int operands, double result) {
        replace(stack, operands, Tag.DOUBLE, Double.doubleToRawLongBits(result));
    }

    private static void replace(Slots stack, int operands, byte tag, long result) {
        stack.drop(operands);
        stack.push(tag, result);
    }
}
