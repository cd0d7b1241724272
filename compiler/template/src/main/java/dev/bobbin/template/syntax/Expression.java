package dev.bobbin.template.syntax;

import java.util.List;

/** Something that has a value. {@code at} is the offset of its start in its {@link Passage}. */
public sealed interface Expression {
    /** Where it starts. */
    int at();

    /** A name. */
    record Attribute(int at, String name) implements Expression {}

    /** A string. */
    record Literal(int at, String text) implements Expression {}

    /** {@code true} or {@code false}. */
    record Truth(int at, boolean value) implements Expression {}

    /** An element left out of a list, which is null. */
    record Omitted(int at) implements Expression {}

    /** {@code [a, b]}. */
    record ListOf(int at, List<Expression> items) implements Expression {}

    /** {@code {x, y | content}}. */
    record Subtemplate(int at, List<String> parameters, List<Element> content) implements Expression {}

    /** {@code name(arguments)}, with {@code super.} before it or {@code @} for a region. */
    record Call(int at, String name, boolean isSuper, boolean isRegion, Actuals arguments) implements Expression {}

    /** {@code (name)(arguments)}. */
    record IndirectCall(int at, Expression name, List<Expression> arguments) implements Expression {}

    /** A built-in function such as {@code first(x)}. */
    record BuiltIn(int at, String name, Expression argument) implements Expression {}

    /** {@code (value)}, which is rendered at once. */
    record Rendered(int at, Expression value) implements Expression {}

    /** {@code !condition}. */
    record Not(int at, Expression condition) implements Expression {}

    /** {@code a, b : template}. */
    record Zip(int at, List<Expression> lists, Expression template) implements Expression {}

    /** A value and what is done to it, left to right. It is flat, so that a long chain needs no recursion. */
    record Chain(int at, Expression first, List<Step> steps) implements Expression {}

    /** The arguments of a call. Only named ones go with {@code passesThrough}. */
    record Actuals(List<Expression> values, List<String> names, boolean passesThrough) {
        static final Actuals NONE = new Actuals(List.of(), List.of(), false);
    }

    /** One link of a {@link Chain}. */
    sealed interface Step {
        /** Where its operator stands. */
        int at();
    }

    /** {@code .name}. */
    record Member(int at, String name) implements Step {}

    /** {@code .(key)}. */
    record ComputedMember(int at, Expression key) implements Step {}

    /** {@code :t(), u()}. */
    record Mapping(int at, List<Expression> templates) implements Step {}

    /** {@code && operand} or {@code || operand}. */
    record Logic(int at, boolean isAnd, Expression operand) implements Step {}
}
