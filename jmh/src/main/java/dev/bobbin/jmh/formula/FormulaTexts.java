package dev.bobbin.jmh.formula;

import dev.bobbin.jmh.gate.Task;
import java.util.List;
import java.util.OptionalLong;

/** The texts that are compiled for a first result. */
public enum FormulaTexts implements Task {
    /** Each {@link RowFormula} in turn on its example, so that an operation is one formula of average size. */
    MIXED;

    List<RowFormula> formulas() {
        return List.of(RowFormula.values());
    }

    @Override
    public double[] expected() {
        return formulas().stream().mapToDouble(formula -> formula.expected()[0]).toArray();
    }

    @Override
    public OptionalLong allowedBytes() {
        return OptionalLong.empty();
    }
}
