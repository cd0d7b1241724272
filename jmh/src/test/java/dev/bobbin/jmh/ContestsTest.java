package dev.bobbin.jmh;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.jmh.gate.Contest;
import dev.bobbin.jmh.gate.Task;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jmh.annotations.Benchmark;

/** A declaration names its benchmark in strings, so this holds the two together. */
class ContestsTest {
    static List<Contest<?>> contests() {
        return Main.contests();
    }

    @ParameterizedTest(name = "contest {index}")
    @MethodSource("contests")
    void namesABenchmarkThatTakesItsTasksAndEngines(Contest<?> contest) throws NoSuchFieldException {
        Method method = Stream.of(contest.benchmark().getMethods())
                .filter(candidate -> candidate.getName().equals(contest.method()))
                .findAny()
                .orElseThrow();
        assertTrue(method.isAnnotationPresent(Benchmark.class));
        Class<?> stage = method.getParameterTypes()[0];
        assertInstanceOf(stage.getField("engine").getType(), contest.bobbin());
        for (Task task : contest.tasks()) {
            assertInstanceOf(stage.getField("task").getType(), task);
        }
    }
}
