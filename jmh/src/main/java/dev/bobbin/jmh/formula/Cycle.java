package dev.bobbin.jmh.formula;

import dev.bobbin.jmh.gate.Work;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Work whose operations take a number of cases in turn. Its answer is the results of all of them. */
final class Cycle implements Work {
    private final int cases;
    private final IntToDoubleFunction operation;
    private int next;

    Cycle(int cases, IntToDoubleFunction operation) {
        this.cases = cases;
        this.operation = operation;
    }

    @Override
    public double run() {
        int current = next;
        next = current + 1 == cases ? 0 : current + 1;
        return operation.applyAsDouble(current);
    }

    @Override
    public double[] answer() {
        next = 0;
        double[] results = new double[cases];
        Arrays.setAll(results, i -> run());
        return results;
    }
}
