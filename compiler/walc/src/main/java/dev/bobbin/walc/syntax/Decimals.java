package dev.bobbin.walc.syntax;

/** Converts a number that the lexer has accepted to the nearest double. */
final class Decimals {
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14
    };

    private Decimals() {}

    static double parse(String text, int start, int end) {
        if (end - start > POWERS_OF_TEN.length) {
            return Double.parseDouble(text.substring(start, end));
        }
        long digits = 0;
        int decimals = 0;
        for (int at = start; at < end; at++) {
            char c = text.charAt(at);
            if (c == '.') {
                decimals = end - at - 1;
            } else if (c <= '9') {
                digits = digits * 10 + (c - '0');
            } else {
                return Double.parseDouble(text.substring(start, end));
            }
        }
        // Up to 15 digits both sides are exact, so the one rounding of the division is the right one.
        return (double) digits / POWERS_OF_TEN[decimals];
    }
}
