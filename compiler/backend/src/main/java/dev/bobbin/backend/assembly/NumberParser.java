package dev.bobbin.backend.assembly;

import dev.bobbin.vm.ErrorCode;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers. */
final class NumberParser {
    private static final Pattern INTEGER = Pattern.compile("[-+]?(?:0x(\\p{XDigit}++)|(\\d++))");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern NAN_BITS = Pattern.compile("NaN\\((\\p{XDigit}{16})\\)");

    /** Converting decimal digits takes quadratic time. */
    private static final int MOST_DECIMAL_DIGITS = 1000;

    /** So many digits always fit a long. */
    private static final int SAFE_DIGITS = 18;

    private final Tokens tokens;

    NumberParser(Tokens tokens) {
        this.tokens = tokens;
    }

    static boolean isHex(String digits) {
        return digits.chars().allMatch(HexFormat::isHexDigit);
    }

    static boolean isInteger(Token token) {
        return token.kind() == Token.Kind.WORD
                && (isPlain(token, 0) || INTEGER.matcher(token.text()).matches());
    }

    /** Whether it is a few digits with so many points among them. Most numbers are, and need no pattern. */
    private static boolean isPlain(Token token, int points) {
        String text = token.text();
        if (token.kind() != Token.Kind.WORD || text.length() > SAFE_DIGITS) {
            return false;
        }
        int found = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.' && i > 0) {
                found++;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return found == points;
    }

    /** Reads a 64-bit integer. {@code what} describes it, should something else stand there. */
    long readLong(String what) {
        return isPlain(tokens.peek(), 0)
                ? Long.parseLong(tokens.next().text())
                : readInteger(what, Long.SIZE).longValue();
    }

    int readInt(String what) {
        return readInteger(what, Integer.SIZE).intValue();
    }

    /** Reads an integer of any size, whose token ends in {@code suffix}. */
    BigInteger readBig(String what, String suffix) {
        Token token = tokens.next();
        String text = token.text();
        Matcher parts = INTEGER.matcher(text).region(0, text.length() - suffix.length());
        if (token.kind() != Token.Kind.WORD || !parts.matches()) {
            throw tokens.expected(what, token);
        }
        String hex = parts.group(1);
        if (hex == null && parts.group(2).length() > MOST_DECIMAL_DIGITS) {
            throw tokens.error(
                    ErrorCode.TOO_LARGE,
                    token,
                    "an integer may have at most " + MOST_DECIMAL_DIGITS + " decimal digits; write it in hexadecimal");
        }
        BigInteger magnitude = hex == null
                ? new BigInteger(parts.group(2))
                : new BigInteger(1, HexFormat.of().parseHex(hex.length() % 2 == 0 ? hex : "0" + hex));
        return text.startsWith("-") ? magnitude.negate() : magnitude;
    }

    /** Reads a double, and gives its bits. */
    long readDoubleBits(String what) {
        Token token = tokens.next();
        String text = token.kind() == Token.Kind.WORD ? token.text() : "";
        if (isPlain(token, 1) || DECIMAL.matcher(text).matches()) {
            double value = Double.parseDouble(text);
            if (Double.isInfinite(value)) {
                throw tokens.error(ErrorCode.TOO_LARGE, token, token.shown() + " does not fit a double");
            }
            return Double.doubleToRawLongBits(value);
        }
        return switch (text) {
            case "inf", "+inf" -> Double.doubleToLongBits(Double.POSITIVE_INFINITY);
            case "-inf" -> Double.doubleToLongBits(Double.NEGATIVE_INFINITY);
            case "NaN" -> Double.doubleToLongBits(Double.NaN);
            default -> {
                Matcher nan = NAN_BITS.matcher(text);
                long bits = nan.matches() ? HexFormat.fromHexDigitsToLong(nan.group(1)) : 0;
                if (!Double.isNaN(Double.longBitsToDouble(bits))) {
                    throw tokens.expected(what, token);
                }
                yield bits;
            }
        };
    }

    private BigInteger readInteger(String what, int bits) {
        Token token = tokens.peek();
        BigInteger value = readBig(what, "");
        if (value.bitLength() >= bits) {
            throw tokens.error(ErrorCode.TOO_LARGE, token, token.shown() + " does not fit " + bits + " bits");
        }
        return value;
    }
}
