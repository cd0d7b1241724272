package dev.bobbin.tcl.syntax;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.TclError;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an expression, with Tcl's messages for what is wrong with one. */
public final class ExpressionParser {
    private static final int LONGEST_QUOTE = 25;
    private static final String MARK = "_@_";

    private final Parser in;
    private final String text;
    private final int start;

    private ExpressionParser(String text, int start, int end, int nesting) {
        this.in = new Parser(text, start, end, nesting);
        this.text = text;
        this.start = start;
    }

    /** The expression in a stretch of text; or else a {@link TclError}. */
    public static Expression parse(String text, int start, int end, int nesting) {
        ExpressionParser parser = new ExpressionParser(text, start, end, nesting);
        try {
            if (parser.peek() < 0) {
                throw parser.error("empty expression", 0, "EMPTY");
            }
            Expression whole = parser.choice();
            if (parser.peek() >= 0) {
                throw parser.unexpected();
            }
            return whole;
        } catch (SyntaxFault fault) {
            parser.in.at = Math.min(fault.offset, end);
            throw parser.error(fault.reason, Math.min(1, end - parser.in.at), "UNBALANCED");
        }
    }

    private Expression choice() {
        Expression condition = binary(1);
        if (peek() != '?') {
            return condition;
        }
        in.at++;
        in.descend();
        Expression yes = choice();
        if (peek() != ':') {
            throw peek() < 0 || peek() == ')' || peek() == ','
                    ? error("missing operator \":\" at " + MARK, 0, "MISSING")
                    : unexpected();
        }
        in.at++;
        Expression result = new Expression.Choice(condition, yes, choice());
        in.ascend();
        return result;
    }

    private Expression binary(int least) {
        in.descend();
        Expression left = unary();
        for (Operator operator = operator(); operator != null && operator.precedence >= least; operator = operator()) {
            in.at += operator.text.length();
            left = new Expression.Binary(
                    operator, left, binary(operator.precedence + (operator == Operator.POWER ? 0 : 1)));
        }
        in.ascend();
        return left;
    }

    /** The operator with two operands that comes next, or null. */
    private @Nullable Operator operator() {
        int c = peek();
        for (Operator operator : Operator.ALL) {
            int end = in.at + operator.text.length();
            if (operator.precedence > 0
                    && operator.text.charAt(0) == c
                    && end <= in.limit
                    && text.startsWith(operator.text, in.at)
                    && !(operator.isOnText() && end < in.limit && Character.isLetter(text.charAt(end)))) {
                return operator;
            }
        }
        return null;
    }

    private Expression unary() {
        int c = peek();
        Operator operator = c == '-'
                ? Operator.NEGATE
                : c == '+'
                        ? Operator.PLUS
                        : c == '~' ? Operator.BIT_NOT : c == '!' && operator() == null ? Operator.NOT : null;
        if (operator == null) {
            return primary(c);
        }
        in.at++;
        in.descend();
        Expression operand = unary();
        in.ascend();
        return new Expression.Unary(operator, operand);
    }

    private Expression primary(int c) {
        if (c == '(') {
            in.at++;
            if (peek() == ')' || peek() < 0) {
                throw peek() < 0 ? unbalanced("open") : error("empty subexpression at " + MARK, 0, "EMPTY");
            }
            Expression inner = choice();
            close();
            return inner;
        } else if (c == '{' || c == '"') {
            return new Expression.Operand(c == '{' ? in.braced() : in.quoted());
        } else if (c == '[' || (c == '$' && in.startsVariable())) {
            return new Expression.Operand(new Word(List.of(c == '[' ? in.bracket() : in.variable()), -1, -1, false));
        } else if (c < 0 || operator() != null || "),?:".indexOf(c) >= 0) {
            throw c == ')' && text.substring(start, in.at).isBlank()
                    ? unbalanced("close")
                    : error("missing operand at " + MARK, 0, "MISSING");
        }
        return bare();
    }

    /** A number, a boolean or a function. */
    private Expression bare() {
        int first = in.at;
        int endOfNumber = Numbers.endOfNumber(text, first, in.limit);
        int endOfWord = first;
        while (endOfWord < in.limit && Parser.isNamePart(text.charAt(endOfWord)) && text.charAt(first) != '_') {
            endOfWord++;
        }
        in.at = endOfNumber;
        if (endOfNumber > first && (endOfNumber >= endOfWord || operator() != null)) {
            in.at = endOfNumber;
            return new Expression.Numeral(
                    text.substring(first, endOfNumber), Numbers.valueOf(text, first, endOfNumber, false));
        }
        String word = text.substring(first, endOfWord);
        in.at = endOfWord;
        if (!word.isEmpty() && peek() == '(') {
            return new Expression.Call(word, arguments());
        } else if (Numbers.booleanWord(word) != null) {
            return new Expression.Operand(Word.literal(word, -1, -1));
        }
        in.at = first;
        throw word.isEmpty() ? badCharacter() : badWord(word);
    }

    private List<Expression> arguments() {
        List<Expression> arguments = new ArrayList<>();
        for (in.at++; peek() != ')' || !arguments.isEmpty(); in.at++) {
            if (peek() < 0 && arguments.isEmpty()) {
                throw unbalanced("open");
            } else if (peek() == ',' || peek() == ')' || peek() < 0) {
                throw error("missing function argument at " + MARK, 0, "MISSING");
            }
            arguments.add(choice());
            if (peek() != ',') {
                break;
            }
        }
        close();
        return arguments;
    }

    private void close() {
        if (peek() != ')') {
            throw peek() < 0 ? unbalanced("open") : unexpected();
        }
        in.at++;
    }

    /** The next character after any space or comment, or -1. */
    private int peek() {
        for (in.skipBlanks(); in.at < in.limit; in.skipBlanks()) {
            char c = text.charAt(in.at);
            if (c == '#' && Ambient.isTcl9()) {
                int end = text.indexOf('\n', in.at);
                in.at = end < 0 ? in.limit : Math.min(end, in.limit);
            } else if (c == '\n') {
                in.at++;
            } else {
                return c;
            }
        }
        return -1;
    }

    /** What is wrong with something other than an operator after an operand. */
    private TclError unexpected() {
        int c = peek();
        int first = in.at;
        if (c == ')') {
            return unbalanced("close");
        } else if (c == ',') {
            return error("unexpected \",\" outside function argument list", 1, "SURPRISE");
        } else if (c == ':') {
            return error("unexpected operator \":\" without preceding \"?\"", in.limit - in.at, "SURPRISE");
        } else if ("({\"[$!~".indexOf(c) < 0) {
            bare();
        }
        in.at = first;
        return error("missing operator at " + MARK, 0, "MISSING");
    }

    private TclError badCharacter() {
        String shown = Character.toString(text.codePointAt(in.at));
        return shown.equals("=")
                ? error("incomplete operator \"=\"", 1, "PARTOP")
                : error("invalid character \"" + shown + '"', shown.length(), "BADCHAR");
    }

    private TclError badWord(String word) {
        String shown = shortened(word);
        String advice = ";\nshould be \"$" + shown + "\" or \"{" + shown + "}\" or \"" + shown + "(...)\" or ...";
        if (word.matches("0b[0-9]*+")) {
            advice += " (invalid binary number?)";
        } else if (word.matches("0o?[0-9]++")) {
            advice += " (invalid octal number?)";
        }
        return error("invalid bareword \"" + shown + '"', word.length(), advice, "BAREWORD");
    }

    private TclError unbalanced(String side) {
        return error("unbalanced " + side + " paren", side.equals("open") ? 0 : 1, "UNBALANCED");
    }

    private TclError error(String reason, int length, String code) {
        return error(reason, length, "", code);
    }

    private TclError error(String reason, int length, String advice, String code) {
        String before = text.substring(start, in.at);
        String quote = (before.length() < LONGEST_QUOTE
                        ? before
                        : "..." + before.substring(before.length() - LONGEST_QUOTE + 3))
                + shortened(text.substring(in.at, in.at + length))
                + (reason.endsWith(MARK) ? MARK : "")
                + shortened(text.substring(in.at + length, in.limit));
        TclError error =
                new TclError(reason + "\nin expression \"" + quote + '"' + advice, "TCL", "PARSE", "EXPR", code);
        error.note("parsing expression \"" + shortened(text.substring(start, in.limit)) + '"');
        return error;
    }

    private static String shortened(String part) {
        return part.length() < LONGEST_QUOTE ? part : part.substring(0, LONGEST_QUOTE - 3) + "...";
    }
}
