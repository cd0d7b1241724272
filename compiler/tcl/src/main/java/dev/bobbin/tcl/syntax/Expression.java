package dev.bobbin.tcl.syntax;

import dev.bobbin.tcl.value.Value;
import java.util.List;

/** An expression of {@code expr}. */
public sealed interface Expression {
    /** A number, and how it was written. */
    record Numeral(String text, Value number) implements Expression {}

    /** A string, a variable or a command. */
    record Operand(Word word) implements Expression {}

    /** An operator with one operand. */
    record Unary(Operator operator, Expression operand) implements Expression {}

    /** An operator with two. */
    record Binary(Operator operator, Expression left, Expression right) implements Expression {}

    /** {@code condition ? yes : no}. */
    record Choice(Expression condition, Expression yes, Expression no) implements Expression {}

    /** A math function. */
    record Call(String name, List<Expression> arguments) implements Expression {}
}
