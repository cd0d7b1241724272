package dev.bobbin.tcl.commands.core;

import dev.bobbin.tcl.math.Arithmetic;
import dev.bobbin.tcl.math.MathFunction;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.syntax.Operator;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import java.util.stream.IntStream;

/** The operators and functions of {@code expr} as commands. */
public final class MathCommands {
    private MathCommands() {}

    /** The command of {@code tcl::mathfunc} of a name. */
    public static Command function(String name) {
        MathFunction function = MathFunction.named(name);
        return (in, words) -> function.apply(words, in.random());
    }

    /** The command of {@code tcl::mathop} of a name. */
    public static Command operator(String name) {
        Operator operator = Operator.ALL.stream()
                .filter(candidate -> candidate.text.equals(name))
                .findFirst()
                .orElseThrow();
        return (in, words) -> apply(operator, words);
    }

    private static Value apply(Operator operator, Value[] words) {
        switch (operator) {
            case NOT, BIT_NOT -> {
                TclError.checkCount(words, 1, 1, operator == Operator.NOT ? "boolean" : "integer");
                return Arithmetic.unary(operator, words[1]);
            }
            case MODULO -> TclError.checkCount(words, 2, 2, "integer integer");
            case SHIFT_LEFT, SHIFT_RIGHT -> TclError.checkCount(words, 2, 2, "integer shift");
            case UNEQUAL, TEXT_UNEQUAL -> TclError.checkCount(words, 2, 2, "value value");
            case IN, NOT_IN -> TclError.checkCount(words, 2, 2, "value list");
            case SUBTRACT, DIVIDE -> TclError.checkCount(words, 1, -1, "value ?value ...?");
            default -> {}
        }
        if (operator.precedence == Operator.LESS.precedence || operator.precedence == Operator.EQUAL.precedence) {
            return Value.of(
                    IntStream.range(2, words.length).allMatch(i -> Arithmetic.holds(operator, words[i - 1], words[i])));
        } else if (words.length <= 2) {
            return alone(operator, words);
        }
        boolean isPower = operator == Operator.POWER;
        Value result = words[isPower ? words.length - 1 : 1];
        for (int i = 2; i < words.length; i++) {
            result = isPower
                    ? Arithmetic.binary(operator, words[words.length - i], result)
                    : Arithmetic.binary(operator, result, words[i]);
        }
        return result;
    }

    private static Value alone(Operator operator, Value[] words) {
        Value identity = Value.of(
                switch (operator) {
                    case MULTIPLY, POWER -> 1;
                    case BIT_AND -> -1;
                    default -> 0;
                });
        return switch (operator) {
            case SUBTRACT -> Arithmetic.unary(Operator.NEGATE, words[1]);
            case DIVIDE -> Arithmetic.binary(operator, Value.of(1.0), words[1]);
            default -> words.length == 1 ? identity : Arithmetic.binary(operator, words[1], identity);
        };
    }
}
