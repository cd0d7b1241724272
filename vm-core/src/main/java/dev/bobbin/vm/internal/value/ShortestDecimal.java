package dev.bobbin.vm.internal.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Finds the shortest decimal that reads back as a given double. JDK 17's own conversion sometimes gives more digits.
 */
public final class ShortestDecimal {
    /** Decimals of this many digits lie further apart than normal doubles do, so at most one can match. */
    private static final int UNIQUE_DIGITS = 15;

    private static final double[] EXACT_POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private ShortestDecimal() {}

    /** The decimal for a finite value, without trailing zeros. */
    public static BigDecimal of(double value) {
        if (value == 0) {
            return BigDecimal.ZERO;
        }
        int scale = UNIQUE_DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        if (scale >= 0 && scale < EXACT_POWERS.length) {
            // Both sides of the division are exact, so it rounds just as reading the decimal would.
            double digits = Math.rint(value * EXACT_POWERS[scale]);
            if (Math.abs(digits) <= EXACT_POWERS[UNIQUE_DIGITS] && digits / EXACT_POWERS[scale] == value) {
                return BigDecimal.valueOf((long) digits, scale).stripTrailingZeros();
            }
        }
        return search(value).stripTrailingZeros();
    }

    private static BigDecimal search(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : UNIQUE_DIGITS; ; digits++) {
            BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (readsAs(nearest, value)) {
                return nearest;
            }
            // Above a power of two the doubles are twice as sparse, so the farther neighbour may match instead.
            BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
            if (readsAs(above, value)) {
                return above;
            }
        }
    }

    private static boolean readsAs(BigDecimal decimal, double value) {
        return Double.parseDouble(decimal.toString()) == value;
    }
}
