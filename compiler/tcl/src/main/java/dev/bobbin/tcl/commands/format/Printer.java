package dev.bobbin.tcl.commands.format;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.BigValue;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.math.BigInteger;
import java.util.Locale;

/** One call of {@code format}. */
final class Printer extends Specifiers {
    private static final int FIRST_ARGUMENT = 2;
    private static final int UNLIMITED = 0;
    private static final int DEFAULT_PRECISION = 6;

    private final Value[] words;
    private final TextBuilder out = new TextBuilder();
    private long next = FIRST_ARGUMENT;

    private boolean isLeft;
    private boolean isZeroed;
    private boolean isAlternate;

    /** What stands before a number that is not negative. */
    private String plus = "";

    private int width;

    /** -1 if there is none. */
    private int precision;

    private int bits;

    Printer(Value[] words) {
        super(words[1].text());
        this.words = words;
    }

    Value print() {
        for (int percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', at)) {
            out.append(format, at, percent);
            at = percent + 1;
            if (take('%')) {
                out.append('%');
            } else {
                readSpecifier();
                convert(words[(int) next++]);
            }
        }
        return out.append(format, at, format.length()).toValue();
    }

    private void readSpecifier() {
        int position = position();
        next = position == IN_TURN ? next : (long) FIRST_ARGUMENT + position;
        requireArguments(1);
        readFlags();
        width = amount();
        if (width < 0) {
            isLeft = true;
            width = -width;
        }
        if (width == Integer.MAX_VALUE || width < 0) {
            throw error("max size for a Tcl value exceeded", "OVERFLOW");
        }
        boolean hasPrecision = take('.');
        int amount = Math.max(0, amount());
        precision = hasPrecision ? amount : -1;
        bits = Long.SIZE;
        if (take('h')) {
            bits = Short.SIZE;
        } else if (take('L')) {
            bits = UNLIMITED;
        } else if (take('l')) {
            bits = take('l') ? UNLIMITED : bits;
        } else if (peek() == 'j' || peek() == 'q' || peek() == 'z' || peek() == 't') {
            at++;
        }
    }

    private void requireArguments(int count) {
        if (next < FIRST_ARGUMENT || next + count > words.length) {
            throw mismatch("not enough arguments for all format specifiers");
        }
    }

    private void readFlags() {
        isLeft = false;
        isZeroed = false;
        isAlternate = false;
        plus = "";
        for (; ; at++) {
            switch (peek()) {
                case '-' -> isLeft = true;
                case '0' -> isZeroed = true;
                case '#' -> isAlternate = true;
                case '+' -> plus = "+";
                case ' ' -> plus = plus.isEmpty() ? " " : plus;
                default -> {
                    return;
                }
            }
        }
    }

    private int amount() {
        if (!take('*')) {
            return number();
        }
        requireArguments(2);
        return words[(int) next++].asInt();
    }

    private void convert(Value value) {
        if (at == format.length()) {
            throw error("format string ended in middle of field specifier", "INCOMPLETE");
        }
        char type = format.charAt(at++);
        switch (type) {
            case 's' ->
                string(
                        precision < 0 || precision >= value.asText().length()
                                ? value.text()
                                : value.asText().slice(0, precision).text());
            case 'c' -> string(character(value).text());
            case 'd', 'i' -> integer(value, 'd', 10, "");
            case 'u' -> integer(value, type, 10, "");
            case 'o' -> integer(value, type, 8, !isAlternate ? "" : Ambient.isTcl9() ? "0o" : "0");
            case 'x' -> integer(value, type, 16, isAlternate ? "0x" : "");
            case 'X' -> integer(value, type, 16, isAlternate ? "0X" : "");
            case 'p' -> integer(value, type, 16, "0x");
            case 'b' -> integer(value, type, 2, isAlternate ? "0b" : "");
            case 'e', 'E', 'f', 'g', 'G', 'a', 'A' -> real(value.asDouble(), type);
            default ->
                throw error("bad field specifier \"" + Character.toString(format.codePointAt(at - 1)) + '"', "BADTYPE");
        }
    }

    static Text character(Value number) {
        int c = number.asInt();
        return Text.ofCodePoint(Character.isValidCodePoint(c) ? c : 0xFFFD);
    }

    private void string(String text) {
        Ambient.charge(text.length() / 8, 0);
        int padding = width == 0 ? 0 : width - text.codePointCount(0, text.length());
        fill(isZeroed ? '0' : ' ', isLeft ? 0 : padding);
        out.append(text);
        fill(isZeroed ? '0' : ' ', isLeft ? padding : 0);
    }

    private void integer(Value value, char type, int radix, String prefix) {
        Value number = value.number();
        if (!(number instanceof IntValue || number instanceof BigValue)) {
            throw new TclError(Numbers.expected("integer", value).result.text(), "TCL", "VALUE", "NUMBER");
        }
        String digits;
        if (bits == UNLIMITED) {
            BigInteger whole = number.asBigInteger();
            if (type == 'u' && whole.signum() < 0) {
                throw error("unsigned bignum format is invalid", "BADUNSIGNED");
            }
            Numbers.chargeProduct(whole.bitLength());
            digits = whole.toString(radix);
        } else {
            long low = number instanceof BigValue big ? big.value.longValue() : number.asLong();
            digits = type == 'd'
                    ? Long.toString(bits == Short.SIZE ? (short) low : low)
                    : Long.toUnsignedString(bits == Short.SIZE ? low & 0xFFFF : low, radix);
        }
        boolean isNegative = digits.charAt(0) == '-';
        String sign = isNegative ? "-" : type == 'd' || bits == UNLIMITED ? plus : "";
        digits = isNegative ? digits.substring(1) : digits;
        if (prefix.equals("0")) {
            digits = digits.equals("0") ? digits : "0".concat(digits);
        } else if (!prefix.isEmpty() && !(isAlternate && digits.equals("0") && Ambient.isTcl9())) {
            sign = sign.concat(prefix);
        }
        int zeros = (precision >= 0 ? precision : isZeroed ? width - sign.length() : 0) - digits.length();
        padded(sign, zeros, type == 'X' ? digits.toUpperCase(Locale.ROOT) : digits);
    }

    private void real(double value, char type) {
        double size = Math.abs(value);
        int places = precision < 0 ? DEFAULT_PRECISION : precision;
        TextBuilder.payFor(places);
        String sign = Double.doubleToRawLongBits(value) < 0 ? "-" : plus;
        String digits = "inf";
        if (Double.isFinite(size)) {
            sign = type == 'a' ? sign + "0x" : type == 'A' ? sign + "0X" : sign;
            digits = switch (type) {
                case 'f' -> Reals.fixed(size, places, isAlternate);
                case 'e', 'E' -> Reals.scientific(size, places, isAlternate);
                case 'g', 'G' -> Reals.general(size, Math.max(1, places), isAlternate);
                default -> Reals.hexadecimal(size, precision, isAlternate);
            };
        }
        int zeros = isZeroed && !isLeft && Double.isFinite(size) ? width - sign.length() - digits.length() : 0;
        padded(sign, zeros, type < 'a' ? digits.toUpperCase(Locale.ROOT) : digits);
    }

    private void padded(String sign, int zeros, String digits) {
        long spaces = (long) width - sign.length() - Math.max(0, zeros) - digits.length();
        fill(' ', isLeft ? 0 : spaces);
        out.append(sign);
        fill('0', zeros);
        out.append(digits);
        fill(' ', isLeft ? spaces : 0);
    }

    private void fill(char c, long count) {
        if (count > 0) {
            StringBuilder text = out.reserve(count);
            text.ensureCapacity(text.length() + (int) count);
            for (long i = 0; i < count; i++) {
                text.append(c);
            }
        }
    }
}
