package dev.bobbin.tcl.commands.core;

import dev.bobbin.tcl.math.Arithmetic;
import dev.bobbin.tcl.math.MathFunction;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.syntax.Expression;
import dev.bobbin.tcl.syntax.ExpressionParser;
import dev.bobbin.tcl.syntax.Operator;
import dev.bobbin.tcl.value.DoubleValue;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out an expression that has only numbers in it. That is what {@code expr $a + $b} is given, in a new text each
 * time, so compiling it would never pay.
 */
final class PlainArithmetic {
    /** This also bounds the recursion. */
    private static final int LONGEST = 256;

    private final Interp in;

    private PlainArithmetic(Interp in) {
        this.in = in;
    }

    /** The value; or null if the expression has anything else in it or fails, and so must be compiled. */
    static @Nullable Value evaluate(Interp in, String text) {
        if (text.length() > LONGEST || text.indexOf('$') >= 0 || text.indexOf('[') >= 0) {
            return null;
        }
        in.meter().charge(text.length(), 0);
        try {
            return new PlainArithmetic(in).valueOf(ExpressionParser.parse(text, 0, text.length(), 0));
        } catch (TclError leftToTheCompiledCode) {
            return null;
        }
    }

    private @Nullable Value valueOf(Expression expression) {
        if (expression instanceof Expression.Numeral numeral) {
            return numeral.number() instanceof DoubleValue real && Double.isNaN(real.value) ? null : numeral.number();
        } else if (expression instanceof Expression.Unary unary) {
            Value operand = valueOf(unary.operand());
            return operand == null ? null : Arithmetic.unary(unary.operator(), operand);
        } else if (expression instanceof Expression.Binary binary) {
            return binary.operator().isOnText() ? null : valueOf(binary);
        } else if (expression instanceof Expression.Choice choice) {
            Value condition = valueOf(choice.condition());
            return condition == null ? null : valueOf(condition.asBoolean() ? choice.yes() : choice.no());
        }
        return expression instanceof Expression.Call call ? valueOf(call) : null;
    }

    private @Nullable Value valueOf(Expression.Binary binary) {
        Operator operator = binary.operator();
        boolean isLogical = operator == Operator.AND || operator == Operator.OR;
        Value left = valueOf(binary.left());
        if (left != null && isLogical && left.asBoolean() == (operator == Operator.OR)) {
            return Value.of(left.asBoolean());
        }
        Value right = left == null ? null : valueOf(binary.right());
        if (left == null || right == null) {
            return null;
        }
        return isLogical ? Value.of(right.asBoolean()) : Arithmetic.binary(operator, left, right);
    }

    /** Random numbers are not drawn here, since the compiled code may yet have to start again. */
    private @Nullable Value valueOf(Expression.Call call) {
        String name = "tcl::mathfunc::" + call.name();
        if (name.endsWith("rand") || !("::" + name).equals(in.scripts.builtinOf(in.frame.namespace, List.of(name)))) {
            return null;
        }
        Value[] words = new Value[call.arguments().size() + 1];
        words[0] = Value.of(name);
        for (int i = 1; i < words.length; i++) {
            Value argument = valueOf(call.arguments().get(i - 1));
            if (argument == null) {
                return null;
            }
            words[i] = argument;
        }
        return MathFunction.named(call.name()).apply(words, in.random());
    }
}
