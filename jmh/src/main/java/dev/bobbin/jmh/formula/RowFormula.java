package dev.bobbin.jmh.formula;

import dev.bobbin.jmh.gate.Task;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Five formulas of 5 to 38 operations. Each has its Walc text, its Java text, and the same in compiled Java, which
 * gives the expected results. An example's inputs are varied to make the rows.
 */
public enum RowFormula implements Task {
    /** A line of an invoice: 5 operations. */
    INVOICE("price * quantity * (1 - discount) * (1 + tax)", "price quantity discount tax", 12.5, 8, 0.1, 0.2),
    /** The monthly payment on a loan: 8 operations. */
    LOAN(
            "principal * (rate / 12) / (1 - (1 + rate / 12) ** (-months))",
            "principal * (rate / 12) / (1 - Math.pow(1 + rate / 12, -months))",
            "principal rate months",
            200_000,
            0.06,
            360),
    /** The area of a triangle by Heron's formula: 13 operations. */
    TRIANGLE(
            "sqrt((a + b + c) * (b + c - a) * (a + c - b) * (a + b - c)) / 4",
            "Math.sqrt((a + b + c) * (b + c - a) * (a + c - b) * (a + b - c)) / 4",
            "a b c",
            13,
            14,
            15),
    /** Rothfusz's heat index, from degrees Fahrenheit and per cent humidity: 26 operations. */
    HEAT_INDEX(
            "-42.379 + 2.04901523 * t + 10.14333127 * h - 0.22475541 * t * h - 0.00683783 * t * t"
                    + " - 0.05481717 * h * h + 0.00122874 * t * t * h + 0.00085282 * t * h * h"
                    + " - 0.00000199 * t * t * h * h",
            "t h",
            96,
            65),
    /** Goldstein and Price's test function for optimisers: 38 operations. */
    GOLDSTEIN_PRICE(
            "(1 + (x + y + 1) ** 2 * (19 - 14 * x + 3 * x * x - 14 * y + 6 * x * y + 3 * y * y))"
                    + " * (30 + (2 * x - 3 * y) ** 2 * (18 - 32 * x + 12 * x * x + 48 * y - 36 * x * y + 27 * y * y))",
            "(1 + Math.pow(x + y + 1, 2) * (19 - 14 * x + 3 * x * x - 14 * y + 6 * x * y + 3 * y * y))"
                    + " * (30 + Math.pow(2 * x - 3 * y, 2)"
                    + " * (18 - 32 * x + 12 * x * x + 48 * y - 36 * x * y + 27 * y * y))",
            "x y",
            1.8,
            0.2);

    static final int ROWS = 256;

    /** The numbers in a row, which is as many as any formula has inputs. */
    static final int WIDTH = 4;

    private final String walc;
    private final String java;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> inputs;

    @SuppressWarnings("ImmutableEnumChecker") // It is never written or handed out.
    private final double[] example;

    RowFormula(String walcAndJava, String inputs, double... example) {
        this(walcAndJava, walcAndJava, inputs, example);
    }

    RowFormula(String walc, String java, String inputs, double... example) {
        this.walc = walc;
        this.java = java;
        this.inputs = List.of(inputs.split(" "));
        this.example = Arrays.copyOf(example, WIDTH);
    }

    String walc() {
        return walc;
    }

    String exp4j() {
        return walc.replace("**", "^");
    }

    String java() {
        return java;
    }

    List<String> inputs() {
        return inputs;
    }

    /** The rows end to end: the example, and then the example with each input moved by up to a tenth. */
    double[] rows() {
        SplittableRandom random = new SplittableRandom(1);
        double[] rows = Arrays.copyOf(example, ROWS * WIDTH);
        for (int i = WIDTH; i < rows.length; i++) {
            rows[i] = example[i % WIDTH] * random.nextDouble(0.9, 1.1);
        }
        return rows;
    }

    @Override
    public double[] expected() {
        double[] rows = rows();
        double[] results = new double[ROWS];
        Arrays.setAll(results, row -> inJava(Arrays.copyOfRange(rows, row * WIDTH, (row + 1) * WIDTH)));
        return results;
    }

    private double inJava(double[] row) {
        return switch (this) {
            case INVOICE -> row[0] * row[1] * (1 - row[2]) * (1 + row[3]);
            case LOAN -> row[0] * (row[1] / 12) / (1 - Math.pow(1 + row[1] / 12, -row[2]));
            case TRIANGLE -> triangle(row[0], row[1], row[2]);
            case HEAT_INDEX -> heatIndex(row[0], row[1]);
            case GOLDSTEIN_PRICE -> goldsteinPrice(row[0], row[1]);
        };
    }

    private static double triangle(double a, double b, double c) {
        return Math.sqrt((a + b + c) * (b + c - a) * (a + c - b) * (a + b - c)) / 4;
    }

    private static double heatIndex(double t, double h) {
        return -42.379
                + 2.04901523 * t
                + 10.14333127 * h
                - 0.22475541 * t * h
                - 0.00683783 * t * t
                - 0.05481717 * h * h
                + 0.00122874 * t * t * h
                + 0.00085282 * t * h * h
                - 0.00000199 * t * t * h * h;
    }

    private static double goldsteinPrice(double x, double y) {
        double first = 19 - 14 * x + 3 * x * x - 14 * y + 6 * x * y + 3 * y * y;
        double second = 18 - 32 * x + 12 * x * x + 48 * y - 36 * x * y + 27 * y * y;
        return (1 + Math.pow(x + y + 1, 2) * first) * (30 + Math.pow(2 * x - 3 * y, 2) * second);
    }
}
