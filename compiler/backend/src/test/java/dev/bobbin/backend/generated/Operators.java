package dev.bobbin.backend.generated;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.Opcode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The core's operators as the manual gives them, on boxed values and in exact arithmetic. */
public final class Operators {
    private Operators() {}

    /** What a binary operator gives, as {@link Outcome#show} writes it; or the code of its error. */
    public static String outcomeOf(Opcode opcode, @Nullable Object a, @Nullable Object b) {
        try {
            return Outcome.show(binary(opcode, a, b));
        } catch (Fault fault) {
            return fault.code.name();
        }
    }

    static Object unary(Opcode opcode, @Nullable Object a) {
        return switch (opcode) {
            case NEG -> a instanceof Long ? (Object) fit(whole(a).negate()) : (Object) (-real(a));
            case BIT_NOT -> fit(whole(a).not());
            case TO_DOUBLE -> real(a);
            case TO_INT -> {
                if (!Double.isFinite(real(a))) {
                    throw new Fault(ErrorCode.OVERFLOW);
                }
                yield fit(exact(a).toBigInteger());
            }
            case NOT -> !flag(a);
            default -> throw new IllegalArgumentException(opcode.mnemonic());
        };
    }

    static Object binary(Opcode opcode, @Nullable Object a, @Nullable Object b) {
        return switch (opcode) {
            case ADD, SUB, MUL, DIV, REM -> arithmetic(opcode, a, b);
            case POW -> power(real(a), real(b));
            case BIT_AND -> fit(whole(a).and(whole(b)));
            case BIT_OR -> fit(whole(a).or(whole(b)));
            case BIT_XOR -> fit(whole(a).xor(whole(b)));
            case SHIFT_LEFT -> whole(a).shiftLeft(distance(b)).longValue();
            case SHIFT_RIGHT -> whole(a).shiftRight(distance(b)).longValue();
            case EQ -> equal(a, b);
            case NE -> !equal(a, b);
            case LT -> difference(a, b) < 0;
            case LE -> difference(a, b) <= 0;
            case GT -> difference(a, b) > 0;
            case GE -> difference(a, b) >= 0;
            default -> throw new IllegalArgumentException(opcode.mnemonic());
        };
    }

    static double real(@Nullable Object value) {
        return as(Number.class, value).doubleValue();
    }

    static boolean flag(@Nullable Object value) {
        return as(Boolean.class, value);
    }

    static BigInteger whole(@Nullable Object value) {
        if (!Double.isFinite(real(value))
                || real(value) % 1 != 0
                || exact(value).toBigInteger().bitLength() >= Long.SIZE) {
            throw new Fault(ErrorCode.TYPE_MISMATCH);
        }
        return exact(value).toBigInteger();
    }

    static <T> T as(Class<T> kind, @Nullable Object value) {
        if (!kind.isInstance(value)) {
            throw new Fault(ErrorCode.TYPE_MISMATCH);
        }
        return kind.cast(value);
    }

    private static Object arithmetic(Opcode opcode, @Nullable Object a, @Nullable Object b) {
        double x = real(a);
        double y = real(b);
        if (y == 0 && (opcode == Opcode.DIV || opcode == Opcode.REM)) {
            throw new Fault(ErrorCode.DIVISION_BY_ZERO);
        }
        if (a instanceof Long && b instanceof Long) {
            return fit(
                    switch (opcode) {
                        case ADD -> whole(a).add(whole(b));
                        case SUB -> whole(a).subtract(whole(b));
                        case MUL -> whole(a).multiply(whole(b));
                        case DIV -> whole(a).divide(whole(b));
                        default -> whole(a).remainder(whole(b));
                    });
        }
        return switch (opcode) {
            case ADD -> x + y;
            case SUB -> x - y;
            case MUL -> x * y;
            case DIV -> x / y;
            default -> x % y;
        };
    }

    /** IEEE-754 differs from Java only where the base is 1 or -1. */
    private static double power(double base, double exponent) {
        return base == 1 || (base == -1 && Double.isInfinite(exponent)) ? 1 : Math.pow(base, exponent);
    }

    private static int distance(@Nullable Object count) {
        if (whole(count).signum() < 0) {
            throw new Fault(ErrorCode.OUT_OF_RANGE);
        }
        return whole(count).min(BigInteger.valueOf(Long.SIZE)).intValue();
    }

    private static boolean equal(@Nullable Object a, @Nullable Object b) {
        return (a instanceof Number && b instanceof Number) ? difference(a, b) == 0 : Objects.equals(a, b);
    }

    /** The sign of the exact difference, or NaN if the numbers have no order. */
    private static double difference(@Nullable Object a, @Nullable Object b) {
        double x = real(a);
        double y = real(b);
        if (Double.isFinite(x) && Double.isFinite(y)) {
            return exact(a).compareTo(exact(b));
        }
        return x == y ? 0 : x - y;
    }

    private static BigDecimal exact(@Nullable Object number) {
        return number instanceof Long integer ? BigDecimal.valueOf(integer) : new BigDecimal(real(number));
    }

    private static long fit(BigInteger value) {
        if (value.bitLength() >= Long.SIZE) {
            throw new Fault(ErrorCode.OVERFLOW);
        }
        return value.longValue();
    }
}
