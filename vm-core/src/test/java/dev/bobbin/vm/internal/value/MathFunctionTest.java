package dev.bobbin.vm.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.code.Opcode;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MathFunctionTest {
    @Test
    void log2IsExactOnEveryPowerOfTwo() {
        for (int exponent = -1074; exponent <= 1023; exponent++) {
            assertEquals(exponent, MathFunction.LOG2.apply(Math.scalb(1.0, exponent), 0));
        }
    }

    @ParameterizedTest(name = "log2({0})")
    @CsvSource({
        "3, 1.58496250072115618145",
        "10, 3.32192809488736234787",
        "0.1, -3.32192809488736226779",
        "0x1.0000000000001p0, 3.20342650381491780e-16",
        "0x1.fffffffffffffp-1, -1.60171325190745890e-16",
        "0x1.fffffffffffffp1023, 1024"
    })
    void log2IsWithinOneUlp(String x, double expected) {
        assertEquals(expected, MathFunction.LOG2.apply(Double.parseDouble(x), 0), Math.ulp(expected));
    }

    @ParameterizedTest(name = "log2({0})")
    @CsvSource({"0, -Infinity", "-0.0, -Infinity", "-1, NaN", "-Infinity, NaN", "Infinity, Infinity", "NaN, NaN"})
    void log2AtItsEdges(double x, double expected) {
        assertEquals(expected, MathFunction.LOG2.apply(x, 0));
    }

    /** The special cases of IEEE 754. */
    @ParameterizedTest(name = "pow({0}, {1})")
    @CsvSource(delimiter = '|', textBlock = """
            1         | NaN       | 1
            1         | Infinity  | 1
            -1        | -Infinity | 1
            -1        | NaN       | NaN
            NaN       | 0         | 1
            NaN       | 2         | NaN
            0         | -0.0      | 1
            -0.0      | 2         | 0
            -0.0      | 3         | -0.0
            -0.0      | -3        | -Infinity
            -0.0      | -2        | Infinity
            -0.0      | 0.5       | 0
            -Infinity | 0.5       | Infinity
            -Infinity | 2         | Infinity
            -Infinity | -3        | -0.0
            0.5       | Infinity  | 0
            0.5       | -Infinity | Infinity
            -2        | 0.5       | NaN
            -2        | 3         | -8
            2         | 1024      | Infinity
            2         | -1074     | 4.9e-324
            1e200     | 2         | Infinity
            """)
    void pow(double base, double exponent, double expected) {
        assertEquals(expected, Opcode.power(base, exponent));
        assertEquals(expected, MathFunction.POW.apply(base, exponent));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LOG2")
    void isTheFunctionOfThatNameInJava(MathFunction function) throws ReflectiveOperationException {
        String name = function.name().toLowerCase(Locale.ROOT);
        for (double x : new double[] {-0.7, 0.3}) {
            Object expected = Hosts.math().find(name).arity() == 1
                    ? Math.class.getMethod(name, double.class).invoke(null, x)
                    : Math.class.getMethod(name, double.class, double.class).invoke(null, x, 0.2);
            assertEquals(expected, function.apply(x, 0.2));
        }
    }
}
