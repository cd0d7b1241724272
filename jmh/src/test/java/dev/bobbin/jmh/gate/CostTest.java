package dev.bobbin.jmh.gate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How iterations become one cost, and how it is printed. */
class CostTest {
    @Test
    void oneDisturbedIterationChangesNothing() {
        List<Cost> iterations = List.of(new Cost(11, 24.5, 1000), new Cost(900, 5000, 10), new Cost(10, 24.4, 1000));
        assertEquals(new Cost(10, 24.4, 1000), Cost.of(iterations));
    }

    @ParameterizedTest
    @CsvSource({"3.456, 3.46 ns", "999.4, 999 ns", "999.6, 1 us", "56700000, 56.7 ms", "1.2e12, 1200 s"})
    void printsTimes(double nanos, String text) {
        assertEquals(text, Figures.time(nanos));
    }

    @ParameterizedTest
    @CsvSource({"120, 4, 0", "0.25, 1000000, <1", "24.001, 1000000, 24", "9000050.2, 10, '9,000,050'"})
    void printsBytes(double bytes, long operations, String text) {
        assertEquals(text, Figures.bytes(new Cost(1, bytes, operations)));
    }
}
