package dev.bobbin.tcl.syntax;

import java.util.List;

/** The operators of {@code expr}. Where one's text starts another's, the longer comes first. */
public enum Operator {
    POWER("**", 11),
    MULTIPLY("*", 10),
    DIVIDE("/", 10),
    MODULO("%", 10),
    ADD("+", 9),
    SUBTRACT("-", 9),
    SHIFT_LEFT("<<", 8),
    SHIFT_RIGHT(">>", 8),
    AT_MOST("<=", 7),
    AT_LEAST(">=", 7),
    LESS("<", 7),
    GREATER(">", 7),
    TEXT_LESS("lt", 7),
    TEXT_GREATER("gt", 7),
    TEXT_AT_MOST("le", 7),
    TEXT_AT_LEAST("ge", 7),
    EQUAL("==", 6),
    UNEQUAL("!=", 6),
    TEXT_EQUAL("eq", 6),
    TEXT_UNEQUAL("ne", 6),
    IN("in", 6),
    NOT_IN("ni", 6),
    AND("&&", 2),
    OR("||", 1),
    BIT_AND("&", 5),
    BIT_XOR("^", 4),
    BIT_OR("|", 3),
    NOT("!", 0),
    BIT_NOT("~", 0),
    NEGATE("-", 0),
    PLUS("+", 0);

    /** All of them. Bytecode names one by its place here. */
    public static final List<Operator> ALL = List.of(values());

    /** How it is written. */
    public final String text;

    /** How tightly it binds; 0 for one with a single operand. */
    public final int precedence;

    Operator(String text, int precedence) {
        this.text = text;
        this.precedence = precedence;
    }

    /** Whether it takes its operands as they are written, and not as numbers. */
    public boolean isOnText() {
        return Character.isLetter(text.charAt(0));
    }
}
