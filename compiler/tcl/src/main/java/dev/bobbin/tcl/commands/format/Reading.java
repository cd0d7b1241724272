package dev.bobbin.tcl.commands.format;

import dev.bobbin.tcl.commands.format.ScanFormat.Step;
import dev.bobbin.tcl.regex.CharClass;
import dev.bobbin.tcl.regex.CharSet;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.DoubleValue;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** One call of {@code scan}, as it goes through its input. */
final class Reading {
    /** So many digits fit 63 bits in any radix that is read. */
    private static final int SAFE_DIGITS = 15;

    private final String text;
    private int at;

    /** Where the field that is being read must end. */
    private int limit;

    private boolean hasConverted;
    private boolean hasRunOut;

    Reading(String text) {
        this.text = text;
    }

    /** The value of each slot, or null for one that was not reached. */
    @Nullable
    Value[] read(ScanFormat format) {
        TclList.payFor(format.slots);
        Ambient.charge(format.steps.size(), 0);
        @Nullable Value[] values = new Value[format.slots];
        for (Step step : format.steps) {
            int start = at;
            boolean isMatch = follow(step, values);
            Ambient.charge(at - start, 2L * (at - start));
            if (!isMatch) {
                break;
            }
        }
        return values;
    }

    /** Whether the input ended before any conversion. */
    boolean ranOutAtOnce() {
        return hasRunOut && !hasConverted;
    }

    private boolean follow(Step step, @Nullable Value[] values) {
        char type = step.type();
        if (type != ScanFormat.LITERAL && type != 'c' && type != '[' && type != 'n') {
            while (at < text.length() && CharClass.SPACE.contains(text.charAt(at))) {
                at++;
            }
        }
        if (type == ScanFormat.SPACE) {
            return true;
        } else if (at == text.length() && type != 'n') {
            hasRunOut = true;
            return false;
        } else if (type == ScanFormat.LITERAL) {
            return nextCodePoint() == step.width();
        }
        Value value = convert(step);
        if (value != null && step.slot() != ScanFormat.DISCARDED) {
            values[step.slot()] = value;
        }
        hasConverted |= value != null;
        return value != null;
    }

    private int nextCodePoint() {
        int c = text.codePointAt(at);
        at += Character.charCount(c);
        return c;
    }

    private @Nullable Value convert(Step step) {
        int start = at;
        limit = step.width() == 0 ? text.length() : (int) Math.min(text.length(), (long) at + step.width());
        Value value = switch (step.type()) {
            case 'n' -> {
                Ambient.charge(at / 8, 0);
                yield Value.of(text.codePointCount(0, at));
            }
            case 'c' -> Value.of(nextCodePoint());
            case 's', '[' -> run(step);
            case 'd', 'u' -> integer(step, 10);
            case 'o' -> integer(step, 8);
            case 'x', 'X' -> integer(step, 16);
            case 'b' -> integer(step, 2);
            case 'i' -> integer(step, 0);
            default -> real();
        };
        // A number that the end of its field cut short counts as input that ran out.
        hasRunOut = value == null
                && step.set() == null
                && (step.width() == 0 ? at == text.length() : at - start == step.width());
        return value instanceof DoubleValue real && Double.isNaN(real.value) ? null : value;
    }

    private @Nullable Value run(Step step) {
        int start = at;
        CharSet set = step.set();
        for (int count = 0; at < text.length() && (step.width() == 0 || count < step.width()); count++) {
            int c = text.codePointAt(at);
            if (set == null ? CharClass.SPACE.contains(c) : !set.contains(c)) {
                break;
            }
            at += Character.charCount(c);
        }
        return at == start ? null : Value.of(text.substring(start, at));
    }

    private boolean take(char lowerCase) {
        char c = at < limit ? text.charAt(at) : 0;
        boolean isThere = c == lowerCase || (lowerCase >= 'a' && c == lowerCase - ('a' - 'A'));
        at += isThere ? 1 : 0;
        return isThere;
    }

    /** Reads any sign, and tells whether it is a minus. */
    private boolean sign() {
        return !take('+') && take('-');
    }

    private int digits(int radix) {
        int start = at;
        while (at < limit && text.charAt(at) < 0x80 && Character.digit(text.charAt(at), radix) >= 0) {
            at++;
        }
        return at - start;
    }

    /** A radix of 0 is chosen as C chooses it. */
    private @Nullable Value integer(Step step, int given) {
        boolean isNegative = sign();
        int start = at;
        int radix = given == 0 ? 16 : given;
        if ((radix == 16 || radix == 2) && take('0') && take(radix == 2 ? 'b' : 'x') && digits(radix) > 0) {
            start += 2;
        } else {
            at = start;
            radix = given != 0 ? given : text.startsWith("0", at) ? 8 : 10;
            if (digits(radix) == 0) {
                return null;
            }
        }
        long value;
        if (at - start <= SAFE_DIGITS) {
            value = Long.parseLong(text, start, at, radix) * (isNegative ? -1 : 1);
        } else {
            BigInteger size = Numbers.parseDigits(text.substring(start, at), radix);
            BigInteger whole = isNegative ? size.negate() : size;
            if (step.isBig()) {
                return Value.of(whole);
            }
            value = size.bitLength() <= Long.SIZE ? whole.longValue() : isNegative ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
        return step.type() == 'u' && value < 0 ? Value.of(Long.toUnsignedString(value)) : Value.of(value);
    }

    private @Nullable Value real() {
        int start = at;
        boolean isNegative = sign();
        if (take('n')) {
            return take('a') && take('n') ? Value.of(Double.NaN) : null;
        } else if (take('i')) {
            if (!take('n') || !take('f')) {
                return null;
            }
            at += at + "inity".length() <= limit && text.regionMatches(true, at, "inity", 0, 5) ? 5 : 0;
            return Value.of(isNegative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        int first = at;
        int whole = digits(10);
        int endOfWhole = at;
        if (whole + (take('.') ? digits(10) : 0) == 0) {
            return null;
        }
        int end = at;
        if (take('e')) {
            sign();
            at = digits(10) > 0 ? at : end;
        }
        double value = at == end && end - first <= SAFE_DIGITS
                ? shortDecimal(first, endOfWhole, end) * (isNegative ? -1 : 1)
                : Double.parseDouble(text.substring(start, at));
        // An integer has no negative zero.
        return Value.of(at == endOfWhole ? value + 0.0 : value);
    }

    /** Its digits and its power of ten are both exact as doubles, so their quotient is rounded only once. */
    private double shortDecimal(int start, int point, int end) {
        long digits = 0;
        long scale = 1;
        for (int i = start; i < end; i++) {
            digits = i == point ? digits : 10 * digits + text.charAt(i) - '0';
            scale *= i > point ? 10 : 1;
        }
        return (double) digits / (double) scale;
    }
}
