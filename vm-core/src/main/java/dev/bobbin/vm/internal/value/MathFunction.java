package dev.bobbin.vm.internal.value;

import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.code.Opcode;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The standard mathematical functions. The linker knows them, and calls them without a host call's checks. */
public enum MathFunction {
    ABS(1),
    SQRT(1),
    CBRT(1),
    EXP(1),
    LOG(1),
    LOG2(1),
    LOG10(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    ATAN2(2),
    SINH(1),
    COSH(1),
    TANH(1),
    FLOOR(1),
    CEIL(1),
    SIGNUM(1),
    MIN(2),
    MAX(2),
    POW(2);

    private static final double LOG2_OF_E = 1.4426950408889634;
    private static final MathFunction[] ALL = values();

    @SuppressWarnings("ImmutableEnumChecker") // It only calls apply.
    private final HostFunction host;

    MathFunction(int arity) {
        host = HostFunction.of(arity, call -> call.returnDouble(apply(call.doubleAt(0), call.doubleAt(arity - 1))));
    }

    /** All of them as host functions. */
    public static Map<String, HostFunction> byName() {
        Map<String, HostFunction> functions = new LinkedHashMap<>();
        for (MathFunction function : ALL) {
            functions.put(function.name().toLowerCase(Locale.ROOT), function.host);
        }
        return functions;
    }

    /** The one that {@code host} stands for, or null. */
    public static @Nullable MathFunction behind(HostFunction host) {
        for (MathFunction function : ALL) {
            if (function.host == host) {
                return function;
            }
        }
        return null;
    }

    /** Its number in linked code. */
    @SuppressWarnings("EnumOrdinal") // Linked code never outlives the JVM.
    public int number() {
        return ordinal();
    }

    /** The function of that {@link #number()}. */
    public static MathFunction numbered(int number) {
        return ALL[number];
    }

    /** Its value. A function of one argument ignores {@code y}. */
    public double apply(double x, double y) {
        return switch (this) {
            case ABS -> Math.abs(x);
            case SQRT -> Math.sqrt(x);
            case CBRT -> Math.cbrt(x);
            case EXP -> Math.exp(x);
            case LOG -> Math.log(x);
            case LOG2 -> log2(x);
            case LOG10 -> Math.log10(x);
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case TAN -> Math.tan(x);
            case ASIN -> Math.asin(x);
            case ACOS -> Math.acos(x);
            case ATAN -> Math.atan(x);
            case ATAN2 -> Math.atan2(x, y);
            case SINH -> Math.sinh(x);
            case COSH -> Math.cosh(x);
            case TANH -> Math.tanh(x);
            case FLOOR -> Math.floor(x);
            case CEIL -> Math.ceil(x);
            case SIGNUM -> Math.signum(x);
            case MIN -> Math.min(x, y);
            case MAX -> Math.max(x, y);
            case POW -> Opcode.power(x, y);
        };
    }

    /** Exact for powers of two, which a quotient of logarithms is not. */
    private static double log2(double x) {
        if (!(x > 0) || Double.isInfinite(x)) {
            return Math.log(x);
        }
        int exponent = (int) Math.rint(Math.log(x) * LOG2_OF_E);
        return exponent + Math.log(Math.scalb(x, -exponent)) * LOG2_OF_E;
    }
}
