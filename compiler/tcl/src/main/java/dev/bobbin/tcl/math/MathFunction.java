package dev.bobbin.tcl.math;

import dev.bobbin.tcl.syntax.Operator;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.BigValue;
import dev.bobbin.tcl.value.DoubleValue;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.code.Opcode;
import java.math.BigInteger;
import java.util.Locale;

/** The built-in functions of {@code expr}. */
public enum MathFunction {
    ABS,
    ACOS,
    ASIN,
    ATAN,
    ATAN2,
    BOOL,
    CEIL,
    COS,
    COSH,
    DOUBLE,
    ENTIER,
    EXP,
    FLOOR,
    FMOD,
    HYPOT,
    INT,
    ISFINITE,
    ISINF,
    ISNAN,
    ISNORMAL,
    ISQRT,
    ISSUBNORMAL,
    ISUNORDERED,
    LOG,
    LOG10,
    MAX,
    MIN,
    POW,
    RAND,
    ROUND,
    SIN,
    SINH,
    SQRT,
    SRAND,
    TAN,
    TANH,
    WIDE;

    /** A double whose size is below this has a whole part that fits 64 bits, rounded or not. */
    public static final double FITS_LONG = 0x1p62;

    /** Its name in Tcl. */
    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The function of a name. */
    public static MathFunction named(String text) {
        return valueOf(text.toUpperCase(Locale.ROOT));
    }

    /** Its result for one double; or NaN if it is not such a function, or the argument is outside its domain. */
    public double onDouble(double x) {
        return switch (this) {
            case SQRT -> Math.sqrt(x);
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case TAN -> Math.tan(x);
            case ASIN -> Math.asin(x);
            case ACOS -> Math.acos(x);
            case ATAN -> Math.atan(x);
            case SINH -> Math.sinh(x);
            case COSH -> Math.cosh(x);
            case TANH -> Math.tanh(x);
            case EXP -> Math.exp(x);
            case LOG -> Math.log(x);
            case LOG10 -> Math.log10(x);
            case CEIL -> Math.ceil(x);
            case FLOOR -> Math.floor(x);
            case ABS -> Math.abs(x);
            case DOUBLE -> x;
            default -> Double.NaN;
        };
    }

    /** Its result for the words after the first. */
    public Value apply(Value[] words, RandomNumbers random) {
        int wanted = switch (this) {
            case RAND -> 0;
            case ATAN2, FMOD, HYPOT, POW, ISUNORDERED -> 2;
            case MAX, MIN -> Math.max(1, words.length - 1);
            default -> 1;
        };
        if (words.length - 1 != wanted) {
            String problem = words.length - 1 < wanted ? "not enough" : "too many";
            throw new TclError(
                    problem + " arguments " + (this == MAX || this == MIN ? "to" : "for") + " math function \"" + text()
                            + '"',
                    "TCL",
                    "WRONGARGS");
        }
        return switch (this) {
            case RAND -> Value.of(random.next());
            case SRAND -> Value.of(random.seed(words[1].asBigInteger().longValue()));
            case BOOL -> Value.of(words[1].asBoolean());
            case MAX, MIN -> extreme(words);
            case ATAN2, FMOD, HYPOT, POW ->
                Value.of(Arithmetic.checked(onDoubles(words[1].asDouble(), words[2].asDouble())));
            case ISFINITE, ISINF, ISNAN, ISNORMAL, ISSUBNORMAL, ISUNORDERED ->
                Value.of(classifies(words[1]) || classifies(words[wanted]));
            case ABS, ENTIER, INT, WIDE, ROUND, ISQRT -> onNumber(numberOf(words[1]));
            default -> Value.of(Arithmetic.checked(onValue(words[1])));
        };
    }

    private double onValue(Value value) {
        double x = value.asDouble();
        Value number = numberOf(value);
        if (this == SQRT && x == Double.POSITIVE_INFINITY && number instanceof BigValue) {
            return ISQRT.onNumber(number).asDouble();
        } else if ((this == CEIL || this == FLOOR) && !(number instanceof DoubleValue)) {
            int order = Arithmetic.compare(Value.of(x), number);
            return this == CEIL ? (order < 0 ? Math.nextUp(x) : x) : order > 0 ? Math.nextDown(x) : x;
        }
        return onDouble(x);
    }

    /** As {@link #onDouble}, for two. */
    public double onDoubles(double x, double y) {
        return switch (this) {
            case ATAN2 -> Math.atan2(x, y);
            case FMOD -> x % y;
            case HYPOT -> Math.hypot(x, y);
            case POW -> Opcode.power(x, y);
            default -> Double.NaN;
        };
    }

    /** What a function that gives integers makes of a double whose size is below {@link #FITS_LONG}. */
    public long wholePart(double x) {
        long whole = (long) x;
        return this == ROUND && Math.abs(x - (double) whole) >= 0.5 ? whole + (long) Math.signum(x) : whole;
    }

    private boolean classifies(Value value) {
        double size = Math.abs(
                value.number() instanceof DoubleValue real
                        ? real.value
                        : numberOf(value).asDouble());
        return switch (this) {
            case ISFINITE -> Double.isFinite(size);
            case ISINF -> Double.isInfinite(size);
            case ISNORMAL -> Double.isFinite(size) && size >= Double.MIN_NORMAL;
            case ISSUBNORMAL -> size > 0 && size < Double.MIN_NORMAL;
            default -> Double.isNaN(size);
        };
    }

    private Value extreme(Value[] words) {
        Value best = words[1];
        for (int i = 1; i < words.length; i++) {
            words[i].asDouble();
            best = Arithmetic.compare(words[i], best) == (this == MAX ? 1 : -1) ? words[i] : best;
        }
        return numberOf(best);
    }

    private Value onNumber(Value number) {
        double x = number.asDouble();
        if (this == ABS) {
            return number instanceof DoubleValue
                    ? Value.of(Math.abs(x))
                    : x < 0 ? Arithmetic.unary(Operator.NEGATE, number) : number;
        } else if (this == ISQRT) {
            if (x < 0) {
                throw new TclError(
                        "square root of negative argument",
                        "ARITH",
                        "DOMAIN",
                        "domain error: argument not in valid range");
            }
            Numbers.chargeProduct(8L * Arithmetic.wholePart(number).bitLength());
            return Value.of(Arithmetic.wholePart(number).sqrt());
        } else if (number instanceof IntValue) {
            return number;
        } else if (Math.abs(x) < FITS_LONG) {
            return Value.of(wholePart(x));
        }
        BigInteger whole = Arithmetic.wholePart(number);
        return this == WIDE || (this == INT && !Ambient.isTcl9()) ? Value.of(whole.longValue()) : Value.of(whole);
    }

    private static Value numberOf(Value value) {
        Value number = value.number();
        if (number == null) {
            throw Numbers.expected("number", value);
        }
        return number;
    }
}
