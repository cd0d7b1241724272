package dev.bobbin.jmh.gate;

import static java.time.Duration.ofMillis;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
    @ParameterizedTest(name = "{0} ms of operations that take {1}")
    @CsvSource({"4000, 0, 300, 37", "4000, 100, 300, 37", "4000, 370, 3000, 10", "4000, 2000, 3500, 5", "500, 1, 300, 5"
    })
    void fillsTheTime(long total, long operation, long warmUp, int iterations) {
        assertEquals(new Schedule(ofMillis(warmUp), iterations), Schedule.of(ofMillis(total), ofMillis(operation)));
    }
}
