package dev.bobbin.jmh.formula;

import dev.bobbin.jmh.gate.Task;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Three formulas over columns, each with the loop that one would write for it in Java. */
public enum ColumnFormula implements Task {
    POLYNOMIAL("(((0.25 * x - 1.5) * x + 2.75) * x - 0.5) * x + 3", "x"),
    RATIO_OF_SUMS("(cash + securities + receivables) / (payables + debt)", "cash securities receivables payables debt"),
    DISTANCE("sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2)", "x1 y1 x2 y2");

    static final int ROWS = 65_536;

    private final String walc;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> inputs;

    ColumnFormula(String walc, String inputs) {
        this.walc = walc;
        this.inputs = List.of(inputs.split(" "));
    }

    String walc() {
        return walc;
    }

    List<String> inputs() {
        return inputs;
    }

    /** A column for each input, the same at every call. */
    double[][] columns() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] columns = new double[inputs.size()][];
        Arrays.setAll(columns, i -> random.doubles(ROWS, 1, 100).toArray());
        return columns;
    }

    @Override
    public double[] expected() {
        double[] out = new double[ROWS];
        loop(columns(), out);
        return out;
    }

    void loop(double[][] in, double[] out) {
        switch (this) {
            case POLYNOMIAL -> polynomial(in[0], out);
            case RATIO_OF_SUMS -> ratioOfSums(in[0], in[1], in[2], in[3], in[4], out);
            case DISTANCE -> distance(in[0], in[1], in[2], in[3], out);
        }
    }

    private static void polynomial(double[] xs, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double x = xs[i];
            out[i] = (((0.25 * x - 1.5) * x + 2.75) * x - 0.5) * x + 3;
        }
    }

    private static void ratioOfSums(
            double[] cash, double[] securities, double[] receivables, double[] payables, double[] debt, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = (cash[i] + securities[i] + receivables[i]) / (payables[i] + debt[i]);
        }
    }

    private static void distance(double[] x1, double[] y1, double[] x2, double[] y2, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double dx = x2[i] - x1[i];
            double dy = y2[i] - y1[i];
            out[i] = Math.sqrt(dx * dx + dy * dy);
        }
    }
}
