package dev.bobbin.jmh.formula;

import dev.bobbin.jmh.gate.Engine;
import dev.bobbin.jmh.gate.Work;
import java.util.List;
import java.util.function.Supplier;

/** An evaluator that keeps nothing from one operation to the next: not the program, and for Bobbin not the VM. */
public enum ColdStart implements Engine<FormulaTexts> {
    BOBBIN(Evaluator.BOBBIN),
    JANINO(Evaluator.JANINO),
    EXP4J(Evaluator.EXP4J);

    private final Evaluator evaluator;

    ColdStart(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    @Override
    public Work prepare(FormulaTexts texts) {
        List<Supplier<Evaluator.Compiled>> compilers =
                texts.formulas().stream().map(evaluator::compiler).toList();
        List<double[]> rows = texts.formulas().stream().map(RowFormula::rows).toList();
        return new Cycle(compilers.size(), i -> compilers.get(i).get().evaluate(rows.get(i), 0));
    }
}
