package dev.bobbin.tcl.math;

import dev.bobbin.tcl.syntax.Operator;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Collation;
import dev.bobbin.tcl.value.DoubleValue;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.code.Opcode;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The operators. Integers grow as they need to, and division rounds down. */
public final class Arithmetic {
    /** What {@link #compare} gives if either side is NaN. */
    private static final int UNORDERED = 2;

    private static final int MOST_EXPONENT = (1 << 28) - 1;

    /** In place of a result that may not fit 64 bits, or is an error. */
    public static final long NO_LONG = Long.MIN_VALUE;

    private Arithmetic() {}

    /** An operator with one operand. */
    public static Value unary(Operator operator, Value operand) {
        if (operator == Operator.NOT) {
            Boolean word = operand.number() == null ? Numbers.booleanWord(operand.text()) : null;
            return Value.of(word != null ? !word : numberOf(operand, operator).asDouble() == 0);
        }
        Value number = operator == Operator.BIT_NOT ? integerOf(operand, operator) : numberOf(operand, operator);
        if (operator == Operator.PLUS) {
            return number;
        } else if (number instanceof DoubleValue real) {
            return Value.of(-real.value);
        }
        return binary(Operator.SUBTRACT, Value.of(operator == Operator.NEGATE ? 0 : -1), number);
    }

    /** An operator with two operands, but not {@code &&} or {@code ||}. */
    public static Value binary(Operator operator, Value left, Value right) {
        return switch (operator) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER ->
                onNumbers(operator, numberOf(left, operator), numberOf(right, operator));
            case MODULO, SHIFT_LEFT, SHIFT_RIGHT, BIT_AND, BIT_OR, BIT_XOR ->
                onNumbers(operator, integerOf(left, operator), integerOf(right, operator));
            default -> Value.of(holds(operator, left, right));
        };
    }

    /** A comparison. */
    public static boolean holds(Operator operator, Value left, Value right) {
        return switch (operator) {
            case TEXT_EQUAL -> Collation.areEqual(left, right);
            case TEXT_UNEQUAL -> !Collation.areEqual(left, right);
            case IN, NOT_IN -> contains(right.asList(), left.text()) == (operator == Operator.IN);
            default ->
                accepts(operator, operator.isOnText() ? compareText(left.text(), right.text()) : compare(left, right));
        };
    }

    private static String paid(String text) {
        Ambient.charge(text.length() / 32, 0);
        return text;
    }

    /** Whether a comparison holds for an order that {@link #compare} gave. */
    public static boolean accepts(Operator operator, int order) {
        return switch (operator) {
            case LESS, TEXT_LESS -> order == -1;
            case GREATER, TEXT_GREATER -> order == 1;
            case AT_MOST, TEXT_AT_MOST -> order <= 0;
            case AT_LEAST, TEXT_AT_LEAST -> order == 0 || order == 1;
            case EQUAL -> order == 0;
            default -> order != 0;
        };
    }

    private static boolean contains(TclList list, String text) {
        for (Value item : list) {
            if (item.is(paid(text))) {
                return true;
            }
        }
        return false;
    }

    /** The order of two values: as numbers if both are, exactly, and otherwise as strings. */
    public static int compare(Value left, Value right) {
        Value a = left.number();
        Value b = a == null ? null : right.number();
        if (a == null || b == null) {
            return compareText(left.text(), right.text());
        } else if (a instanceof IntValue x && b instanceof IntValue y) {
            return Long.compare(x.value, y.value);
        } else if (isNaN(a) || isNaN(b)) {
            return UNORDERED;
        }
        double x = a.asDouble();
        double y = b.asDouble();
        if (x != y || (a instanceof DoubleValue && b instanceof DoubleValue)) {
            return x < y ? -1 : x > y ? 1 : 0;
        } else if (Double.isInfinite(x) && (a instanceof DoubleValue || b instanceof DoubleValue)) {
            return (a instanceof DoubleValue ? 1 : -1) * (int) Math.signum(x);
        }
        return wholePart(a).compareTo(wholePart(b));
    }

    /** The order of two strings, by code point: -1, 0 or 1. */
    public static int compareText(String a, String b) {
        int common = Math.min(a.length(), b.length());
        Ambient.charge(common / 8, 0);
        for (int i = 0; i < common; i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return Integer.compare(a.codePointAt(i), b.codePointAt(i));
            }
        }
        return Integer.compare(a.length(), b.length());
    }

    /** A finite number without its fraction. */
    static BigInteger wholePart(Value number) {
        if (number instanceof DoubleValue real) {
            if (Double.isInfinite(real.asDouble())) {
                throw Numbers.tooLarge();
            }
            return new BigDecimal(real.value).toBigInteger();
        }
        return number.asBigInteger();
    }

    private static Value onNumbers(Operator operator, Value a, Value b) {
        if (a instanceof DoubleValue || b instanceof DoubleValue) {
            return Value.of(onDoubles(operator, a.asDouble(), b.asDouble()));
        }
        long small = a instanceof IntValue x && b instanceof IntValue y ? onLongs(operator, x.value, y.value) : NO_LONG;
        return small != NO_LONG ? Value.of(small) : Value.of(onBig(operator, a.asBigInteger(), b.asBigInteger()));
    }

    /** {@code + - * /} or {@code **}. */
    public static double onDoubles(Operator operator, double x, double y) {
        if (operator == Operator.POWER && x == 0 && y < 0) {
            throw zeroToNegativePower();
        }
        return checked(
                switch (operator) {
                    case ADD -> x + y;
                    case SUBTRACT -> x - y;
                    case MULTIPLY -> x * y;
                    case DIVIDE -> x / y;
                    default -> Opcode.power(x, y);
                });
    }

    /** A result, which must not be NaN. */
    public static double checked(double result) {
        if (Double.isNaN(result)) {
            throw domain("domain error: argument not in valid range");
        }
        return result;
    }

    /** The sum, or {@link #NO_LONG}. */
    public static long sum(long x, long y) {
        return ((x ^ (x + y)) & (y ^ (x + y))) < 0 ? NO_LONG : x + y;
    }

    /** The result of an arithmetic operator, or {@link #NO_LONG}. */
    public static long onLongs(Operator operator, long x, long y) {
        return switch (operator) {
            case ADD -> sum(x, y);
            case SUBTRACT -> ((x ^ y) & (x ^ (x - y))) < 0 ? NO_LONG : x - y;
            case MULTIPLY -> product(x, y);
            case DIVIDE -> y == 0 || x == Long.MIN_VALUE ? NO_LONG : Math.floorDiv(x, y);
            case MODULO -> y == 0 ? NO_LONG : Math.floorMod(x, y);
            case SHIFT_LEFT -> y < 0 || y >= Long.SIZE || x << y >> y != x ? NO_LONG : x << y;
            case SHIFT_RIGHT -> y < 0 ? NO_LONG : x >> Math.min(y, Long.SIZE - 1);
            case BIT_AND -> x & y;
            case BIT_OR -> x | y;
            case BIT_XOR -> x ^ y;
            case POWER -> power(x, y);
            default -> NO_LONG;
        };
    }

    private static long product(long x, long y) {
        return Math.multiplyHigh(x, y) == (x * y) >> (Long.SIZE - 1) ? x * y : NO_LONG;
    }

    private static long power(long base, long exponent) {
        long result = exponent < 0 || exponent >= Long.SIZE ? NO_LONG : 1;
        for (long i = 0; i < exponent && result != NO_LONG; i++) {
            result = product(result, base);
        }
        return result;
    }

    private static BigInteger onBig(Operator operator, BigInteger x, BigInteger y) {
        long bits = (long) x.bitLength() + y.bitLength();
        Ambient.charge(bits / Long.SIZE, bits / Byte.SIZE);
        return switch (operator) {
            case ADD -> x.add(y);
            case SUBTRACT -> x.subtract(y);
            case BIT_AND -> x.and(y);
            case BIT_OR -> x.or(y);
            case BIT_XOR -> x.xor(y);
            case SHIFT_LEFT, SHIFT_RIGHT -> shift(x, y, operator == Operator.SHIFT_LEFT);
            case POWER -> power(x, y);
            default -> {
                Numbers.chargeProduct(bits);
                yield operator == Operator.MULTIPLY ? x.multiply(y) : divide(x, y, operator == Operator.MODULO);
            }
        };
    }

    private static BigInteger divide(BigInteger x, BigInteger y, boolean wantsRemainder) {
        if (y.signum() == 0) {
            throw new TclError("divide by zero", "ARITH", "DIVZERO", "divide by zero");
        }
        BigInteger[] parts = x.divideAndRemainder(y);
        boolean roundedUp = parts[1].signum() == -y.signum();
        if (wantsRemainder) {
            return roundedUp ? parts[1].add(y) : parts[1];
        }
        return roundedUp ? parts[0].subtract(BigInteger.ONE) : parts[0];
    }

    private static BigInteger shift(BigInteger x, BigInteger count, boolean isLeft) {
        if (count.signum() < 0) {
            throw new TclError("negative shift argument");
        } else if (!isLeft || x.signum() == 0) {
            return x.shiftRight(count.bitLength() < Integer.SIZE ? count.intValue() : Integer.MAX_VALUE);
        } else if (count.bitLength() >= Integer.SIZE) {
            throw new TclError("integer value too large to represent");
        }
        Numbers.chargeProduct(x.bitLength() + count.longValue());
        return x.shiftLeft(count.intValue());
    }

    private static BigInteger power(BigInteger base, BigInteger exponent) {
        if (base.signum() == 0 && exponent.signum() < 0) {
            throw zeroToNegativePower();
        } else if (base.abs().bitLength() <= 1 || exponent.signum() == 0) {
            return base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2);
        } else if (exponent.signum() < 0) {
            return BigInteger.ZERO;
        } else if (exponent.compareTo(BigInteger.valueOf(MOST_EXPONENT)) > 0) {
            throw new TclError("exponent too large");
        }
        Numbers.chargeProduct(base.abs().bitLength() * exponent.longValue());
        return base.pow(exponent.intValue());
    }

    private static Value numberOf(Value operand, Operator operator) {
        Value number = operand.number();
        if (number == null) {
            throw badOperand(
                    operand.isEmpty()
                            ? "empty string"
                            : Numbers.isBadOctal(operand.text()) ? "invalid octal number" : "non-numeric string",
                    operator);
        } else if (isNaN(number)) {
            throw badOperand("non-numeric floating-point value", operator);
        }
        return number;
    }

    private static Value integerOf(Value operand, Operator operator) {
        Value number = numberOf(operand, operator);
        if (number instanceof DoubleValue) {
            throw badOperand("floating-point value", operator);
        }
        return number;
    }

    private static boolean isNaN(Value number) {
        return number instanceof DoubleValue real && Double.isNaN(real.value);
    }

    private static TclError badOperand(String what, Operator operator) {
        return new TclError("can't use " + what + " as operand of \"" + operator.text + '"', "ARITH", "DOMAIN", what);
    }

    private static TclError zeroToNegativePower() {
        return domain("exponentiation of zero by negative power");
    }

    private static TclError domain(String message) {
        return new TclError(message, "ARITH", "DOMAIN", message);
    }
}
