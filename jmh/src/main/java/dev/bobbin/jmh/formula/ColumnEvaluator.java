package dev.bobbin.jmh.formula;

import dev.bobbin.jmh.gate.Engine;
import dev.bobbin.jmh.gate.Work;
import dev.bobbin.vm.Program;
import dev.bobbin.walc.Columns;
import dev.bobbin.walc.Walc;
import java.util.function.Consumer;

/** What evaluates a formula over columns, into an array that is reused. */
public enum ColumnEvaluator implements Engine<ColumnFormula> {
    BOBBIN,
    JAVA;

    @Override
    public Work prepare(ColumnFormula formula) {
        double[][] in = formula.columns();
        return new Filling(this == BOBBIN ? bobbin(formula, in) : out -> formula.loop(in, out));
    }

    private static Consumer<double[]> bobbin(ColumnFormula formula, double[][] in) {
        Program program = Walc.compile(formula.walc());
        Columns columns = new Columns(program);
        for (int i = 0; i < in.length; i++) {
            columns.set(program.slot(formula.inputs().get(i)), in[i]);
        }
        return columns::evaluate;
    }

    private static final class Filling implements Work {
        private final Consumer<double[]> fill;
        private final double[] out = new double[ColumnFormula.ROWS];

        Filling(Consumer<double[]> fill) {
            this.fill = fill;
        }

        @Override
        public double run() {
            fill.accept(out);
            return out[out.length - 1];
        }

        @Override
        public double[] answer() {
            run();
            return out;
        }
    }
}
