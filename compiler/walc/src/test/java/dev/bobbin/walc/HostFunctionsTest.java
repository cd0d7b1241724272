package dev.bobbin.walc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostFunctionsTest {
    private static final Hosts HOSTS = Hosts.none()
            .with("whole", HostFunction.ofUnaryLong(n -> n))
            .with("answer", HostFunction.ofDouble(() -> 42))
            .with("sqrt", HostFunction.ofUnaryDouble(x -> x + 100))
            .with("min", HostFunction.ofBinaryDouble((x, y) -> x - y))
            .with(
                    "digits",
                    HostFunction.of(3, c -> c.returnDouble(c.doubleAt(0) * 100 + c.doubleAt(1) * 10 + c.longAt(2))))
            .with("nothing", HostFunction.of(0, call -> {}))
            .with("broken", HostFunction.ofUnaryDouble(x -> {
                throw new IllegalStateException("no");
            }))
            .with("greedy", HostFunction.of(0, call -> call.charge(Long.MAX_VALUE / 2, 0)));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            whole(7) / whole(x)  | 3.5
            answer() + x         | 44
            sqrt(x)              | 102
            min(7, x)            | 5
            digits(1, x, x + 1)  | 123
            min(1, 2, 3)         | WRONG_ARGUMENT_COUNT at 1:1
            x + answr()          | UNKNOWN_NAME at 1:5
            x + whole(x / 4)     | TYPE_MISMATCH at 1:5
            x + nothing()        | TYPE_MISMATCH at 1:5
            broken(x); 1 / 0     | HOST_FAILED at 1:1
            x / 0 + broken(1)    | DIVISION_BY_ZERO at 1:3
            x + greedy()         | FUEL at 1:5
            """)
    void allEvaluatorsCallThemAlike(String text, String expected) {
        assertEquals(expected, Outcomes.agreed(text, Map.of("x", 2.0), HOSTS).split(": ", 2)[0]);
    }

    @Test
    void columnsCallThemOnceForEachRow() {
        int[] calls = {0};
        CompileOptions options =
                CompileOptions.defaults().withFunction("next", HostFunction.ofDouble(() -> ++calls[0]));
        double[] out = new double[3];
        new Columns(Walc.compile("n = next(); n * n", options)).evaluate(out);
        assertArrayEquals(new double[] {1, 4, 9}, out);
    }

    @Test
    void aRowErrorKeepsItsCause() {
        Columns columns =
                new Columns(Walc.compile("broken(1)", CompileOptions.defaults().withHosts(HOSTS)));
        RowException error = assertThrows(RowException.class, () -> columns.evaluate(new double[2]));
        assertInstanceOf(IllegalStateException.class, error.getCause());
    }
}
