package dev.bobbin.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueTextTest {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            0                       | 0
            -0.0                    | -0
            3                       | 3
            -1.5                    | -1.5
            0.1                     | 0.1
            0.30000000000000004     | 0.30000000000000004
            1e20                    | 100000000000000000000
            1e21                    | 1e21
            1e-6                    | 0.000001
            1.5e-7                  | 1.5e-7
            2e23                    | 2e23
            1e23                    | 1e23
            8.41e21                 | 8.41e21
            2e-3                    | 0.002
            4.9e-324                | 5e-324
            0x1p-1073               | 1e-323
            0x1p-1022               | 2.2250738585072014e-308
            0x1p-44                 | 5.684341886080802e-14
            0x1p53                  | 9007199254740992
            0x1p63                  | 9223372036854776000
            0x1p1023                | 8.98846567431158e307
            0x1.fffffffffffffp1023  | 1.7976931348623157e308
            Infinity                | inf
            -Infinity               | -inf
            NaN                     | NaN
            """)
    void writes(String value, String text) {
        assertEquals(text, ValueText.of(Double.parseDouble(value)));
    }

    @Test
    void powersOfTwoAndTheirNeighbours() {
        for (int exponent = -1073; exponent <= 1023; exponent++) {
            double power = Math.scalb(1.0, exponent);
            assertShortest(Math.nextDown(power));
            assertShortest(power);
            assertShortest(Math.nextUp(power));
        }
    }

    @Property(tries = 2000, seed = "5")
    void anyDouble(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        assertShortest(Double.longBitsToDouble(random.nextLong(1, Double.doubleToLongBits(Double.MAX_VALUE))));
        long digits = random.nextLong(1, (long) Math.pow(10, random.nextInt(1, 18)));
        assertShortest(Double.parseDouble(digits + "e" + random.nextInt(-30, 20)));
    }

    @Test
    void arraysNestToAnyDepth() {
        Object nested = 1.0;
        for (int i = 0; i < 100_000; i++) {
            nested = ValueArray.of(nested);
        }
        StringBuilder text = new StringBuilder();
        ValueText.write(nested, text::append);
        assertEquals("[".repeat(100_000) + "1" + "]".repeat(100_000), text.toString());
    }

    private static void assertShortest(double value) {
        BigDecimal expected = oracle(value);
        assertEquals(expected, ValueText.shortestDecimal(value));
        assertEquals(expected.negate(), new BigDecimal(ValueText.of(-value)).stripTrailingZeros());
    }

    /** Searches the exact interval of numbers that round to a positive value. It parses nothing. */
    private static BigDecimal oracle(double value) {
        BigDecimal exact = new BigDecimal(value);
        BigDecimal low = exact.add(new BigDecimal(Math.nextDown(value))).multiply(HALF);
        BigDecimal high = exact.add(new BigDecimal(Math.nextUp(value))).multiply(HALF);
        int margin = (Double.doubleToLongBits(value) & 1) == 0 ? 0 : 1;
        for (int digits = 1; ; digits++) {
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.FLOOR, RoundingMode.CEILING)) {
                BigDecimal candidate = exact.round(new MathContext(digits, mode));
                if (candidate.compareTo(low) >= margin && high.compareTo(candidate) >= margin) {
                    return candidate.stripTrailingZeros();
                }
            }
        }
    }
}
