package dev.bobbin.stress.load;

import java.util.SplittableRandom;

/**
 * A random Walc formula of {@code x} and {@code y}, with its value worked out in Java as it is written.
 *
 * @param text a sum of terms, which reads both inputs
 * @param value its value for {@link #X} and {@link #Y}
 */
record Sum(String text, double value) {
    static final double X = 1.25;
    static final double Y = 7.5;

    static Sum random(SplittableRandom random, int terms) {
        StringBuilder text = new StringBuilder("x - y");
        double value = X - Y;
        for (int i = 0; i < terms; i++) {
            Sum term = term(random, 3);
            text.append(" + ").append(term.text);
            value += term.value;
        }
        return new Sum(text.toString(), value);
    }

    /** Always above zero, so that it can divide. */
    private static Sum term(SplittableRandom random, int depth) {
        if (depth == 0) {
            double number = random.nextInt(1, 1000) / 8.0;
            return switch (random.nextInt(3)) {
                case 0 -> new Sum("x", X);
                case 1 -> new Sum("y", Y);
                default -> new Sum(Double.toString(number), number);
            };
        }
        Sum a = term(random, depth - 1);
        Sum b = term(random, random.nextInt(depth));
        return switch (random.nextInt(5)) {
            case 0 -> new Sum("(" + a.text + " + " + b.text + ")", a.value + b.value);
            case 1 -> new Sum("(" + a.text + " * " + b.text + ")", a.value * b.value);
            case 2 -> new Sum("(" + a.text + " / " + b.text + ")", a.value / b.value);
            case 3 -> new Sum("max(" + a.text + ", " + b.text + ")", Math.max(a.value, b.value));
            default -> new Sum("sqrt(" + a.text + ")", Math.sqrt(a.value));
        };
    }
}
