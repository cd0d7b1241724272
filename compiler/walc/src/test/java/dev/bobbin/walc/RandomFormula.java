package dev.bobbin.walc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a random formula as text, along with a way to evaluate it that shares no code with Walc. */
final class RandomFormula {
    static final List<String> INPUTS = List.of("a", "b", "c", "d");

    private static final double[] AWKWARD = {
        0, -0.0, 1, -1, 2, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.MIN_VALUE, 1e308
    };
    private static final String[] LITERALS = {"1", "2", "2", "3", "0.1", "7.25", ".5", "1e308", "5e-324", "0"};
    private static final int ATOM = 5;

    private final SplittableRandom random;
    private final boolean plain;
    private final List<String> readable = new ArrayList<>();
    private final List<Part> statements = new ArrayList<>();

    /** A plain formula has no input, function or remainder. */
    RandomFormula(long seed, boolean plain) {
        this.random = new SplittableRandom(seed);
        this.plain = plain;
        if (!plain) {
            readable.addAll(INPUTS);
        }
        for (int count = random.nextInt(3); count > 0; count--) {
            statements.add(random.nextInt(4) == 0 ? expression(2) : assignment(3));
        }
        statements.add(expression(1 + random.nextInt(5)));
    }

    /** An ordinary number, or one time in {@code odds} an awkward one. */
    static double value(SplittableRandom random, int odds) {
        return random.nextInt(odds) == 0 ? AWKWARD[random.nextInt(AWKWARD.length)] : random.nextDouble(-4, 4);
    }

    String text() {
        return statements.stream().map(Part::text).collect(Collectors.joining("\n"));
    }

    /** Its value, or an {@link ArithmeticException} for a zero divisor. */
    double evaluate(Map<String, Double> inputs) {
        Map<String, Double> variables = new HashMap<>(inputs);
        double result = 0;
        for (Part statement : statements) {
            result = statement.in(variables);
        }
        return result;
    }

    private Part expression(int depth) {
        if (depth == 0) {
            return leaf();
        }
        return switch (random.nextInt(plain ? 16 : 21)) {
            case 0, 1, 2 -> binary("+", 1, depth, (x, y) -> x + y);
            case 3, 4, 5 -> binary("-", 1, depth, (x, y) -> x - y);
            case 6, 7, 8 -> binary("*", 2, depth, (x, y) -> x * y);
            case 9, 10 -> binary("/", 2, depth, (x, y) -> x / nonZero(y));
            case 11 -> power(expression(depth - 1), new Part("2", ATOM, variables -> 2));
            case 12 -> power(expression(depth - 1), expression(depth / 2));
            case 13 -> {
                Part operand = expression(depth - 1);
                yield new Part("-" + operand.atLeast(3), 3, variables -> -operand.in(variables));
            }
            case 14 -> assignment(depth - 1);
            case 15 -> leaf();
            case 16 -> binary("%", 2, depth, (x, y) -> x % nonZero(y));
            case 17, 18 -> call("sqrt", Math::sqrt, depth);
            default -> otherCall(depth);
        };
    }

    private Part otherCall(int depth) {
        return switch (random.nextInt(7)) {
            case 0 -> call("abs", Math::abs, depth);
            case 1 -> call("floor", Math::floor, depth);
            case 2 -> call("ceil", Math::ceil, depth);
            case 3 -> call("atan", Math::atan, depth);
            case 4 -> call("min", Math::min, depth, 2 + random.nextInt(2));
            case 5 -> call("max", Math::max, depth, 2 + random.nextInt(2));
            default -> call("atan2", Math::atan2, depth, 2);
        };
    }

    private Part leaf() {
        if (readable.isEmpty() || random.nextInt(3) == 0) {
            String literal = LITERALS[random.nextInt(LITERALS.length)];
            double value = Double.parseDouble(literal);
            return new Part(literal, ATOM, variables -> value);
        }
        String name = readable.get(random.nextInt(readable.size()));
        return new Part(name, ATOM, variables -> variables.get(name));
    }

    private Part assignment(int depth) {
        Part value = expression(depth);
        String name = List.of("a", "t", "u").get(random.nextInt(3));
        readable.add(name);
        return new Part(name + " = " + value.text(), 0, variables -> {
            variables.put(name, value.in(variables));
            return variables.get(name);
        });
    }

    private Part binary(String symbol, int precedence, int depth, DoubleBinaryOperator operator) {
        Part left = expression(depth - 1);
        Part right = expression(random.nextInt(depth));
        String text = left.atLeast(precedence) + symbol + right.atLeast(precedence + 1);
        return new Part(text, precedence, variables -> operator.applyAsDouble(left.in(variables), right.in(variables)));
    }

    private static Part power(Part base, Part exponent) {
        return new Part(base.atLeast(ATOM) + " ** " + exponent.atLeast(3), 4, variables -> {
            double x = base.in(variables);
            double y = exponent.in(variables);
            // IEEE-754 differs from Java here.
            return x == 1 || (x == -1 && Double.isInfinite(y)) ? 1 : Math.pow(x, y);
        });
    }

    private Part call(String name, DoubleUnaryOperator function, int depth) {
        Part argument = expression(depth - 1);
        return new Part(
                name + "(" + argument.text() + ")", ATOM, variables -> function.applyAsDouble(argument.in(variables)));
    }

    private Part call(String name, DoubleBinaryOperator function, int depth, int count) {
        List<Part> arguments = Stream.generate(() -> expression(random.nextInt(depth)))
                .limit(count)
                .toList();
        String text = arguments.stream().map(Part::text).collect(Collectors.joining(", ", name + "(", ")"));
        return new Part(
                text,
                ATOM,
                variables -> arguments.stream()
                        .mapToDouble(argument -> argument.in(variables))
                        .reduce(function)
                        .orElseThrow());
    }

    private static double nonZero(double divisor) {
        if (divisor == 0) {
            throw new ArithmeticException();
        }
        return divisor;
    }

    private record Part(String text, int precedence, ToDoubleFunction<Map<String, Double>> value) {
        double in(Map<String, Double> variables) {
            return value.applyAsDouble(variables);
        }

        String atLeast(int needed) {
            return precedence >= needed ? text : "(" + text + ")";
        }
    }
}
