package dev.bobbin.tcl.value;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.ValueText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads and writes numbers and booleans as Tcl does. */
public final class Numbers {
    /** No 64-bit integer or double is written with more characters. */
    public static final int LONGEST_PLAIN = 24;

    private static final int LONGEST_QUOTE = 50;
    private static final int MOST_PLAIN_DIGITS = 17;
    private static final int MOST_LEADING_ZEROS = 3;

    /** So many digits fit 64 bits in any radix. */
    private static final int SAFE_DIGITS = 15;

    /** Above this, halving a run of digits beats reading it one by one. */
    private static final int MANY_DIGITS = 2000;

    /** One product of larger integers would take so long that a deadline could not be kept. */
    private static final long MOST_BITS = 1L << 26;

    private Numbers() {}

    /** The number that is written exactly so, or null. */
    public static @Nullable Value plain(String text) {
        char first = text.isEmpty() || text.length() > LONGEST_PLAIN ? ' ' : text.charAt(0);
        Value number = first == '-' || (first >= '0' && first <= '9') ? parse(text) : null;
        return number != null && number.is(text) ? number : null;
    }

    /** The number that a string spells, with any spaces around it; or null. */
    public static @Nullable Value parse(String text) {
        long plain = plainDecimal(text, 0, text.length());
        if (plain >= 0) {
            return Value.of(plain);
        }
        int start = ListSyntax.skipSpace(text, 0);
        int digits = start + (start < text.length() && "+-".indexOf(text.charAt(start)) >= 0 ? 1 : 0);
        int end = endOfNumber(text, digits, text.length());
        Ambient.charge(end, 0);
        if (end == digits || ListSyntax.skipSpace(text, end) < text.length()) {
            return null;
        }
        return valueOf(text, digits, end, digits > start && text.charAt(start) == '-');
    }

    /** The commonest kind of number, which is a few digits with no leading zero; or -1 for anything else. */
    static long plainDecimal(String text, int start, int end) {
        if (start == end || end - start > SAFE_DIGITS || (text.charAt(start) == '0' && end > start + 1)) {
            return -1;
        }
        long value = 0;
        for (int at = start; at < end; at++) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    /** The offset after the longest unsigned number that starts at an offset; or that offset. */
    public static int endOfNumber(String text, int start, int limit) {
        if (start >= limit) {
            return start;
        } else if (text.charAt(start) > '9') {
            for (String word : List.of("infinity", "inf", "nan")) {
                if (start + word.length() <= limit && text.regionMatches(true, start, word, 0, word.length())) {
                    return start + word.length();
                }
            }
            return start;
        }
        int radix = radixAt(text, start, limit);
        if (radix != 0) {
            return endOfDigits(text, start + 2, limit, radix);
        }
        int whole = endOfDigits(text, start, limit, 10);
        int end = whole < limit && text.charAt(whole) == '.' ? endOfDigits(text, whole + 1, limit, 10) : whole;
        if (end == start || (whole == start && end == start + 1)) {
            return start;
        } else if (end < limit && (text.charAt(end) | 0x20) == 'e') {
            int exponent = end + (end + 1 < limit && "+-".indexOf(text.charAt(end + 1)) >= 0 ? 2 : 1);
            int after = endOfDigits(text, exponent, limit, 10);
            end = after > exponent ? after : end;
        }
        return end == whole && isOctal(text, start, end) ? endOfDigits(text, start, limit, 8) : end;
    }

    /** The value of what {@link #endOfNumber} found. */
    public static Value valueOf(String text, int start, int end, boolean isNegative) {
        char first = text.charAt(start);
        if (first > '9') {
            return Value.of(
                    (first | 0x20) == 'n'
                            ? Double.NaN
                            : isNegative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        int prefixed = radixAt(text, start, end);
        int from = prefixed == 0 ? start : start + 2;
        if (prefixed == 0 && endOfDigits(text, start, end, 10) < end) {
            double value = Double.parseDouble(text.substring(start, end).replace("_", ""));
            return Value.of(isNegative ? -value : value);
        }
        int radix = prefixed != 0 ? prefixed : isOctal(text, start, end) ? 8 : 10;
        String digits = text.substring(from, end).replace("_", "");
        if (digits.length() <= SAFE_DIGITS) {
            long value = Long.parseLong(digits, radix);
            return Value.of(isNegative ? -value : value);
        }
        BigInteger value = parseDigits(digits, radix);
        return Value.of(isNegative ? value.negate() : value);
    }

    /** A run of digits of any length. */
    public static BigInteger parseDigits(String digits, int radix) {
        chargeProduct(4L * digits.length());
        if (digits.length() <= MANY_DIGITS) {
            return new BigInteger(digits, radix);
        }
        int half = digits.length() / 2;
        BigInteger scale = BigInteger.valueOf(radix).pow(digits.length() - half);
        return parseDigits(digits.substring(0, half), radix)
                .multiply(scale)
                .add(parseDigits(digits.substring(half), radix));
    }

    /** Pays for a product, a quotient or a conversion that involves that many bits. */
    public static void chargeProduct(long bits) {
        if (bits < 0 || bits > MOST_BITS) {
            throw new LimitException(ErrorCode.MEMORY, "memory limit reached: an integer holds at most 2^26 bits");
        }
        long words = bits / Integer.SIZE + 1;
        Ambient.charge(words * (long) Math.sqrt((double) words), bits / 2);
    }

    private static boolean isOctal(String text, int start, int end) {
        return end > start + 1 && text.charAt(start) == '0' && !Ambient.isTcl9();
    }

    /** The radix that a prefix such as {@code 0x} gives the digit after it, or 0. */
    private static int radixAt(String text, int start, int limit) {
        if (start + 2 >= limit || text.charAt(start) != '0') {
            return 0;
        }
        int radix = switch (text.charAt(start + 1) | 0x20) {
            case 'x' -> 16;
            case 'o' -> 8;
            case 'b' -> 2;
            case 'd' -> Ambient.isTcl9() ? 10 : 0;
            default -> 0;
        };
        return isDigit(text.charAt(start + 2), radix) ? radix : 0;
    }

    private static int endOfDigits(String text, int start, int limit, int radix) {
        int end = start;
        for (int at = start; at < limit; at++) {
            if (isDigit(text.charAt(at), radix)) {
                end = at + 1;
            } else if (text.charAt(at) != '_' || at == start || !Ambient.isTcl9()) {
                break;
            }
        }
        return end;
    }

    private static boolean isDigit(char c, int radix) {
        return c < 0x80 && Character.digit(c, radix) >= 0;
    }

    /** Whether a string is an integer but for an 8 or 9 after a leading zero. */
    public static boolean isBadOctal(String text) {
        return !Ambient.isTcl9() && text.strip().matches("[+-]?0[oO]?[0-9]*+") && parse(text) == null;
    }

    /** What {@code yes}, {@code off} and the like, or a unique start of one, mean; or null. */
    public static @Nullable Boolean booleanWord(String text) {
        if (text.isEmpty() || text.length() > "false".length() || text.equalsIgnoreCase("o")) {
            return null;
        }
        String word = text.toLowerCase(Locale.ROOT);
        if ("true".startsWith(word) || "yes".startsWith(word) || "on".equals(word)) {
            return true;
        }
        return ("false".startsWith(word) || "no".startsWith(word) || "off".startsWith(word)) ? Boolean.FALSE : null;
    }

    /** A double as Tcl prints it. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
        }
        int precision = Ambient.precision();
        BigDecimal decimal = precision == 0
                ? ValueText.shortestDecimal(Math.abs(value))
                : new BigDecimal(Math.abs(value))
                        .round(new MathContext(precision, RoundingMode.HALF_EVEN))
                        .stripTrailingZeros();
        String sign = Double.doubleToRawLongBits(value) < 0 ? "-" : "";
        int point = decimal.precision() - decimal.scale();
        if (point <= MOST_PLAIN_DIGITS && point >= -MOST_LEADING_ZEROS) {
            return sign + decimal.toPlainString() + (decimal.scale() <= 0 ? ".0" : "");
        }
        String digits = decimal.unscaledValue().toString();
        return sign
                + digits.charAt(0)
                + (digits.length() > 1 ? "." + digits.substring(1) : "")
                + (point > 0 ? "e+" : "e-")
                + (precision > 0 && Math.abs(point - 1) < 10 ? "0" : "")
                + Math.abs(point - 1);
    }

    /** For the caller to throw, when a value is not the kind of number that is wanted. */
    public static TclError expected(String kind, Value got) {
        String text = got.text();
        String hint = !kind.equals("integer") && isBadOctal(text) ? " (looks like invalid octal number)" : "";
        String shown = text.substring(0, Math.min(text.length(), LONGEST_QUOTE));
        String code = kind.equals("integer") ? "INTEGER" : "NUMBER";
        return new TclError("expected " + kind + " but got \"" + shown + '"' + hint, "TCL", "VALUE", code);
    }

    /** For the caller to throw, when an integer does not fit. */
    public static TclError tooLarge() {
        String message = "integer value too large to represent";
        return new TclError(message, "ARITH", "IOVERFLOW", message);
    }
}
