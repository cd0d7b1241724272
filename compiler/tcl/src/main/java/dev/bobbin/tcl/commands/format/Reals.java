package dev.bobbin.tcl.commands.format;

import dev.bobbin.tcl.value.Ambient;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes a finite double that is not negative as C does: its exact value, rounded half to even. */
final class Reals {
    /** No double has more digits than this, nor more places. */
    private static final int MOST_DIGITS = 1100;

    private static final int FRACTION_BITS = 52;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Reals() {}

    static String fixed(double value, int places, boolean keepsPoint) {
        return withPoint(scaled(value, places), places, keepsPoint);
    }

    static String scientific(double value, int places, boolean keepsPoint) {
        int exponent = exponent(value, places + 1);
        return fixedDigits(value, exponent, places, keepsPoint) + suffix(exponent);
    }

    static String general(double value, int digits, boolean keepsZeros) {
        int exponent = exponent(value, digits);
        boolean isFixed = exponent >= -4 && exponent < digits;
        String text =
                isFixed ? fixed(value, digits - 1 - exponent, true) : fixedDigits(value, exponent, digits - 1, true);
        int end = text.length();
        while (!keepsZeros && text.charAt(end - 1) == '0') {
            end--;
        }
        end -= !keepsZeros && text.charAt(end - 1) == '.' ? 1 : 0;
        return text.substring(0, end).concat(isFixed ? "" : suffix(exponent));
    }

    /** Without its {@code 0x}. Places of -1 are as many as it needs. */
    static String hexadecimal(double value, int places, boolean keepsPoint) {
        int exponent = value == 0 ? 0 : Math.max(Math.getExponent(value), Double.MIN_EXPONENT);
        long all = (long) Math.scalb(value, FRACTION_BITS - exponent);
        int needed = (FRACTION_BITS + 3 - Math.min(FRACTION_BITS, Long.numberOfTrailingZeros(all))) / 4;
        int kept = places < 0 ? needed : Math.min(places, needed);
        String digits = Long.toHexString((long) Math.rint(Math.scalb((double) all, 4 * kept - FRACTION_BITS)));
        int shown = Math.max(kept, places);
        return withPoint(digits + "0".repeat(shown - kept), shown, keepsPoint) + (exponent < 0 ? "p" : "p+") + exponent;
    }

    private static String fixedDigits(double value, int exponent, int places, boolean keepsPoint) {
        return withPoint(scaled(value, places - exponent), places, keepsPoint);
    }

    private static String suffix(int exponent) {
        return (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }

    /** The power of ten of its first digit, once it is rounded to so many. */
    private static int exponent(double value, int digits) {
        if (value == 0) {
            return 0;
        }
        // The logarithm may be rounded up to a whole number, and then the guess is one too high.
        double logarithm = Math.log10(value);
        int exponent = (int) Math.floor(logarithm - 1e-9);
        int kept = Math.min(digits, MOST_DIGITS);
        return scaled(value, kept - 1 - exponent).length() > kept ? exponent + 1 : exponent;
    }

    /** The digits of the integer that is nearest to the value times a power of ten. */
    private static String scaled(double value, int power) {
        if (Math.abs(power) < POWERS_OF_TEN.length) {
            // Rounding cannot carry a result across a half that a double can hold, only onto it.
            double near = power < 0 ? value / POWERS_OF_TEN[-power] : value * POWERS_OF_TEN[power];
            if (near < 0x1p52 && Math.abs(near - Math.rint(near)) != 0.5) {
                return Long.toString((long) Math.rint(near));
            }
        }
        int exact = Math.min(power, MOST_DIGITS);
        Ambient.charge(64L + Math.abs(exact) + Math.abs(Math.getExponent(value)), 0);
        return new BigDecimal(value)
                .setScale(exact, RoundingMode.HALF_EVEN)
                .unscaledValue()
                .toString()
                .concat("0".repeat(power - exact));
    }

    private static String withPoint(String digits, int places, boolean keepsPoint) {
        StringBuilder text = new StringBuilder(Math.max(digits.length(), places) + 2);
        text.append("0".repeat(Math.max(0, places + 1 - digits.length()))).append(digits);
        return (places > 0 || keepsPoint ? text.insert(text.length() - places, '.') : text).toString();
    }
}
