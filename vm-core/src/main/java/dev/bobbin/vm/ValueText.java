package dev.bobbin.vm;

import dev.bobbin.vm.internal.value.ShortestDecimal;
import dev.bobbin.vm.internal.value.ValuePrinter;
import java.math.BigDecimal;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes values as text, the same on every JDK and in every locale. Thread-safe. Every method allocates. */
public final class ValueText {
    private static final int MOST_PLAIN_DIGITS = 21;
    private static final int MOST_LEADING_ZEROS = 5;

    private ValueText() {}

    /**
     * The shortest digits that read back as {@code value}: {@code 3}, {@code 0.1}, {@code -0}, {@code 2e23},
     * {@code 1e-7}, {@code inf}, {@code -inf} or {@code NaN}.
     */
    public static String of(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal decimal = shortestDecimal(Math.abs(value));
        String sign = Double.doubleToRawLongBits(value) < 0 ? "-" : "";
        int point = decimal.precision() - decimal.scale();
        if (point <= MOST_PLAIN_DIGITS && point >= -MOST_LEADING_ZEROS) {
            return sign + decimal.toPlainString();
        }
        String digits = decimal.unscaledValue().toString();
        return sign + digits.charAt(0) + (digits.length() > 1 ? "." + digits.substring(1) : "") + "e" + (point - 1);
    }

    /**
     * Of the decimals with the fewest digits that read back as a finite {@code value}, the nearest. It has no
     * trailing zeros. For languages that lay the digits out in their own way.
     */
    public static BigDecimal shortestDecimal(double value) {
        return ShortestDecimal.of(value);
    }

    /**
     * Writes a value of any kind in pieces, as the host function {@code print} does. An array may repeat its parts, so
     * its text can be vast: {@code out} should count, and throw when it has had enough.
     */
    public static void write(@Nullable Object value, Consumer<String> out) {
        ValuePrinter.write(value, out);
    }
}
