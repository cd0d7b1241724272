package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.math.Arithmetic;
import dev.bobbin.tcl.math.MathFunction;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.syntax.Expression;
import dev.bobbin.tcl.syntax.ExpressionParser;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/** Evaluates an expression that is known only at run time. A user may have typed it, so nothing is substituted. */
final class Calculator {
    private static final int BYTES_PER_CHARACTER = 64;

    private Calculator() {}

    static Value invoke(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "expression");
        String text = words[1].text();
        in.meter().charge(8L * text.length(), (long) BYTES_PER_CHARACTER * text.length());
        Value result = valueOf(ExpressionParser.parse(text, 0, text.length(), 0), in);
        return Objects.requireNonNullElse(result.number(), result);
    }

    private static Value valueOf(Expression expression, Interp in) {
        if (expression instanceof Expression.Numeral numeral) {
            return numeral.number();
        } else if (expression instanceof Expression.Operand operand) {
            String text = operand.word().constant();
            if (text == null) {
                throw new TclError("an expression that is made at run time may hold no variable or command");
            }
            return Value.of(text);
        } else if (expression instanceof Expression.Unary unary) {
            return Arithmetic.unary(unary.operator(), valueOf(unary.operand(), in));
        } else if (expression instanceof Expression.Choice choice) {
            return valueOf(valueOf(choice.condition(), in).asBoolean() ? choice.yes() : choice.no(), in);
        } else if (expression instanceof Expression.Call call) {
            return call(call, in);
        }
        return chain(expression, in);
    }

    private static Value call(Expression.Call call, Interp in) {
        if (!Library.functions().contains(call.name())) {
            throw new TclError(Library.unknown("function", call.name(), Library.functions()));
        }
        ListBuilder words = new ListBuilder().add(call.name());
        for (Expression argument : call.arguments()) {
            words.add(valueOf(argument, in));
        }
        return MathFunction.named(call.name()).apply(words.toList().toArray(), in.random());
    }

    /** A long sum leans left, so that side is walked without recursion. */
    private static Value chain(Expression whole, Interp in) {
        Deque<Expression.Binary> steps = new ArrayDeque<>();
        Expression first = whole;
        for (; first instanceof Expression.Binary binary; first = binary.left()) {
            steps.push(binary);
        }
        Value value = valueOf(first, in);
        for (Expression.Binary step : steps) {
            value = switch (step.operator()) {
                case AND ->
                    Value.of(value.asBoolean() && valueOf(step.right(), in).asBoolean());
                case OR ->
                    Value.of(value.asBoolean() || valueOf(step.right(), in).asBoolean());
                default -> Arithmetic.binary(step.operator(), value, valueOf(step.right(), in));
            };
        }
        return value;
    }
}
