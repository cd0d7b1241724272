package dev.bobbin.jmh.gate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Numbers as the report prints them, in ASCII and the same in every locale. */
final class Figures {
    private static final List<String> TIME_UNITS = List.of("ns", "us", "ms", "s");

    private Figures() {}

    static String time(double nanos) {
        double value = nanos;
        int unit = 0;
        while (value >= 999.5 && unit < TIME_UNITS.size() - 1) {
            value /= 1000;
            unit++;
        }
        return threeDigits(value, RoundingMode.HALF_UP) + " " + TIME_UNITS.get(unit);
    }

    /** Rounds down, so that a ratio that has missed its floor never looks equal to it. */
    static String ratio(double ratio) {
        return threeDigits(ratio, RoundingMode.DOWN) + "x";
    }

    static String bytes(Cost cost) {
        if (cost.allocatesAtMost(0)) {
            return "0";
        }
        return cost.bytes() < 1 ? "<1" : whole(Math.round(cost.bytes()));
    }

    static String whole(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private static String threeDigits(double value, RoundingMode rounding) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3, rounding));
        return rounded.stripTrailingZeros().toPlainString();
    }
}
