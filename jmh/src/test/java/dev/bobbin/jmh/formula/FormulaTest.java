package dev.bobbin.jmh.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.jmh.gate.Engine;
import dev.bobbin.jmh.gate.Task;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The formulas are the ones that they claim to be, and every engine does the same work. */
class FormulaTest {
    @ParameterizedTest
    @CsvSource({
        "INVOICE, 108, 1e-9",
        "LOAN, 1199.10, 0.005",
        "TRIANGLE, 84, 0",
        "HEAT_INDEX, 121, 0.5",
        "GOLDSTEIN_PRICE, 84, 1e-9"
    })
    void theExampleHasItsKnownValue(RowFormula formula, double known, double tolerance) {
        assertEquals(known, formula.expected()[0], tolerance);
    }

    @ParameterizedTest
    @EnumSource
    void everyRowHasItsOwnFiniteResult(RowFormula formula) {
        assertEquals(
                RowFormula.ROWS,
                Arrays.stream(formula.expected())
                        .filter(Double::isFinite)
                        .distinct()
                        .count());
    }

    @Test
    void enginesAgreeToTheBit() {
        assertAgree(Evaluator.values(), RowFormula.values());
        assertAgree(ColumnEvaluator.values(), ColumnFormula.values());
        assertAgree(ColdStart.values(), FormulaTexts.values());
    }

    private static <T extends Task> void assertAgree(Engine<T>[] engines, T[] tasks) {
        for (Engine<T> engine : engines) {
            for (T task : tasks) {
                double[] answer = (double[]) engine.prepare(task).answer();
                assertArrayEquals((double[]) task.expected(), answer, task.name() + " on " + engine.name());
            }
        }
    }
}
