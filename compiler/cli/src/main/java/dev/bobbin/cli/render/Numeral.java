package dev.bobbin.cli.render;

import java.math.BigDecimal;
import java.util.IllegalFormatConversionException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number of the data. It is written as it was spelled, so that {@code 1.50} keeps its zero. */
final class Numeral {
    /** Longer numbers, and those with an exponent, are formatted as doubles, which bounds the work. */
    private static final Pattern EXACT = Pattern.compile("-?[0-9]{1,400}(\\.[0-9]{1,400})?");

    private final String text;

    Numeral(String text) {
        this.text = text;
    }

    /** JSON has one kind of number, so a whole one suits both {@code %d} and {@code %f}. */
    String format(@Nullable String format, Locale locale) {
        if (format == null) {
            return text;
        } else if (!EXACT.matcher(text).matches()) {
            return String.format(locale, format, Double.parseDouble(text));
        }
        BigDecimal number = new BigDecimal(text);
        try {
            return String.format(locale, format, number);
        } catch (IllegalFormatConversionException wantsInteger) {
            if (number.stripTrailingZeros().scale() > 0) {
                throw wantsInteger;
            }
            return String.format(locale, format, number.toBigInteger());
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Numeral numeral && text.equals(numeral.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
