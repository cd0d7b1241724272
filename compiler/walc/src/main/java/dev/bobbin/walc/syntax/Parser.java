package dev.bobbin.walc.syntax;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A shunting-yard parser. Operators wait on a stack of its own, so no input can overflow Java's. */
public final class Parser {
    private final Source source;
    private final Lexer lexer;
    private final Formula.Builder formula;
    private @Nullable Waiting top;
    private int waitingCount;
    private int previousEnd;
    private boolean endedEarly;

    private Parser(Source source) {
        this.source = source;
        this.lexer = new Lexer(source);
        this.formula = new Formula.Builder(source);
    }

    /** The formula of a text, which has no nodes if the text has only blanks and comments. */
    public static Formula parse(Source source) {
        return new Parser(source).statements();
    }

    /** Whether the text's first fault is that it stops in the middle of a statement. */
    public static boolean endsEarly(Source source) {
        Parser parser = new Parser(source);
        try {
            parser.statements();
            return false;
        } catch (CompileException e) {
            return parser.endedEarly;
        }
    }

    private Formula statements() {
        advance();
        while (true) {
            while (lexer.token() == Token.SEMICOLON || lexer.token() == Token.LINE_END) {
                advance();
            }
            if (lexer.token() == Token.END) {
                return formula.build();
            }
            if (formula.size() > 0) {
                formula.operator(Node.DISCARD, lexer.start());
            }
            do {
                operand();
            } while (operator());
        }
    }

    /** Reads up to the end of the next number or name, leaving whatever opens before it on the stack. */
    private void operand() {
        while (true) {
            int offset = lexer.start();
            switch (lexer.token()) {
                case NUMBER -> {
                    formula.number(lexer.number(), offset);
                    advance();
                    return;
                }
                case NAME -> {
                    if (name(offset)) {
                        return;
                    }
                }
                case MINUS -> push(Node.NEGATE, Precedence.NEGATION, offset, 0);
                case OPEN -> push(null, Precedence.PARENTHESIS, offset, 0);
                case LINE_END -> advance();
                default -> throw unexpected("expected a number, a name or '('");
            }
        }
    }

    /** Reads a name with what it begins, and says whether that is a whole operand. */
    private boolean name(int offset) {
        int name = formula.indexOfName(lexer.start(), lexer.end());
        advance();
        if (lexer.token() == Token.EQUALS && (top == null || !top.precedence.isAbove(Precedence.ASSIGNMENT))) {
            push(Node.ASSIGN, Precedence.ASSIGNMENT, offset, name);
            return false;
        }
        if (lexer.token() != Token.OPEN) {
            formula.variable(Node.READ, name, offset);
            return true;
        }
        push(Node.CALL, Precedence.PARENTHESIS, offset, name);
        if (lexer.token() != Token.CLOSE) {
            return false;
        }
        close(0);
        return true;
    }

    /** Reads what follows an operand, and says whether the statement goes on. */
    private boolean operator() {
        while (lexer.token() == Token.CLOSE) {
            close(1);
        }
        switch (lexer.token()) {
            case PLUS -> binary(Node.ADD, Precedence.SUM, Precedence.ASSIGNMENT);
            case MINUS -> binary(Node.SUBTRACT, Precedence.SUM, Precedence.ASSIGNMENT);
            case STAR -> binary(Node.MULTIPLY, Precedence.PRODUCT, Precedence.SUM);
            case SLASH -> binary(Node.DIVIDE, Precedence.PRODUCT, Precedence.SUM);
            case PERCENT -> binary(Node.REMAINDER, Precedence.PRODUCT, Precedence.SUM);
            case DOUBLE_STAR -> binary(Node.EXPONENTIATE, Precedence.POWER, Precedence.POWER);
            case COMMA -> comma();
            case SEMICOLON, LINE_END, END -> {
                endStatement();
                return false;
            }
            case EQUALS ->
                throw source.error(ErrorCode.SYNTAX, lexer.start(), "only a name by itself can stand before '='");
            default -> throw unexpected("expected an operator");
        }
        return true;
    }

    private void binary(Node node, Precedence precedence, Precedence keepWaiting) {
        reduceAbove(keepWaiting);
        push(node, precedence, lexer.start(), 0);
    }

    private void comma() {
        reduceAbove(Precedence.PARENTHESIS);
        if (top == null || top.node != Node.CALL) {
            String hint = lexer.isDecimalComma() ? "; a fraction is written with a point, as in 1.5" : "";
            throw source.error(ErrorCode.SYNTAX, lexer.start(), "a ',' may only separate arguments" + hint);
        }
        top.commas++;
        advance();
    }

    private void close(int argumentsAfterLastComma) {
        reduceAbove(Precedence.PARENTHESIS);
        // The lexer has refused a ')' that closes nothing.
        Waiting open = Objects.requireNonNull(top);
        pop(open);
        if (open.node == Node.CALL) {
            formula.call(open.name, open.commas + argumentsAfterLastComma, open.offset);
        }
        advance();
    }

    private void endStatement() {
        reduceAbove(Precedence.PARENTHESIS);
        if (top != null) {
            Position open = source.position(top.offset);
            String what = top.node == Node.CALL ? "the call" : "the '('";
            throw unexpected("expected ')' to close " + what + " at " + open.line() + ":" + open.column());
        }
    }

    private void reduceAbove(Precedence precedence) {
        while (top != null && top.precedence.isAbove(precedence)) {
            Waiting operator = top;
            pop(operator);
            if (operator.node == Node.ASSIGN) {
                formula.variable(Node.ASSIGN, operator.name, operator.offset);
            } else {
                formula.operator(Objects.requireNonNull(operator.node), operator.offset);
            }
        }
    }

    private void push(@Nullable Node node, Precedence precedence, int offset, int name) {
        if (formula.size() + ++waitingCount > Formula.MAX_NODES) {
            throw Formula.tooLarge(source, offset);
        }
        top = new Waiting(node, precedence, offset, name, top);
        advance();
    }

    private void pop(Waiting waiting) {
        top = waiting.below;
        waitingCount--;
    }

    private void advance() {
        if (lexer.token() != Token.LINE_END) {
            previousEnd = lexer.end();
        }
        lexer.advance();
    }

    private CompileException unexpected(String expectation) {
        endedEarly = lexer.token() == Token.END;
        // The end of the text may lie many blank lines after the place where something is missing.
        int offset = endedEarly ? previousEnd : lexer.start();
        return source.error(ErrorCode.SYNTAX, offset, expectation + ", but found " + lexer.describe());
    }

    /** From loosest to tightest. */
    private enum Precedence {
        PARENTHESIS,
        ASSIGNMENT,
        SUM,
        PRODUCT,
        NEGATION,
        POWER;

        boolean isAbove(Precedence other) {
            return compareTo(other) > 0;
        }
    }

    /** An operator, call or plain parenthesis (which has no node) whose right side is still being read. */
    private static final class Waiting {
        final @Nullable Node node;
        final Precedence precedence;
        final int offset;
        final int name;
        final @Nullable Waiting below;
        int commas;

        Waiting(@Nullable Node node, Precedence precedence, int offset, int name, @Nullable Waiting below) {
            this.node = node;
            this.precedence = precedence;
            this.offset = offset;
            this.name = name;
            this.below = below;
        }
    }
}
