package dev.bobbin.walc.syntax;

import dev.bobbin.backend.Source;
import dev.bobbin.backend.Spelling;
import dev.bobbin.vm.ErrorCode;
import java.util.Locale;

/** Reads tokens one at a time. Line ends inside parentheses are white space. */
final class Lexer {
    static final int MAX_NESTING = 1_000;

    private final Source source;
    private final String text;
    private Token token = Token.END;
    private int start;
    private int end;
    private int nesting;

    Lexer(Source source) {
        this.source = source;
        this.text = source.text();
    }

    Token token() {
        return token;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    String text() {
        return text.substring(start, end);
    }

    double number() {
        return Decimals.parse(text, start, end);
    }

    /** Whether the token is a comma with a digit on each side. */
    boolean isDecimalComma() {
        return token == Token.COMMA && start > 0 && isDigit(charAt(start - 1)) && isDigit(charAt(end));
    }

    /** The token as a message shows it. */
    String describe() {
        return switch (token) {
            case END -> "the end of the formula";
            case LINE_END -> "the end of the line";
            default -> Spelling.quote(text());
        };
    }

    void advance() {
        start = skipBlanks(end);
        if (start == text.length()) {
            end = start;
            token = Token.END;
            return;
        }
        end = start + 1;
        token = switch (text.charAt(start)) {
            case '+' -> Token.PLUS;
            case '-' -> Token.MINUS;
            case '*' -> star();
            case '/' -> Token.SLASH;
            case '%' -> Token.PERCENT;
            case '=' -> Token.EQUALS;
            case '(' -> open();
            case ')' -> close();
            case ',' -> Token.COMMA;
            case ';' -> Token.SEMICOLON;
            case '\n' -> Token.LINE_END;
            case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '.' -> scanNumber();
            default -> scanName();
        };
    }

    private int skipBlanks(int from) {
        int at = from;
        while (true) {
            char c = charAt(at);
            if (c == ' ' || c == '\t' || c == '\f' || (c == '\n' && nesting > 0)) {
                at++;
            } else if (c == '#') {
                int lineEnd = text.indexOf('\n', at);
                at = lineEnd < 0 ? text.length() : lineEnd;
            } else {
                return at;
            }
        }
    }

    private Token star() {
        if (charAt(end) != '*') {
            return Token.STAR;
        }
        end++;
        return Token.DOUBLE_STAR;
    }

    private Token open() {
        if (++nesting > MAX_NESTING) {
            throw source.error(ErrorCode.TOO_LARGE, start, "parentheses may nest at most 1,000 deep");
        }
        return Token.OPEN;
    }

    private Token close() {
        if (--nesting < 0) {
            throw source.error(ErrorCode.SYNTAX, start, "this ')' closes nothing");
        }
        return Token.CLOSE;
    }

    private Token scanNumber() {
        end = skipDigits(start);
        if (charAt(end) == '.') {
            if (!isDigit(charAt(end + 1))) {
                throw source.error(ErrorCode.SYNTAX, end, "expected a digit after the decimal point");
            }
            end = skipDigits(end + 1);
        }
        if (charAt(end) == 'e' || charAt(end) == 'E') {
            int digits = charAt(end + 1) == '+' || charAt(end + 1) == '-' ? end + 2 : end + 1;
            if (isDigit(charAt(digits))) {
                end = skipDigits(digits);
            }
        }
        return Token.NUMBER;
    }

    private int skipDigits(int from) {
        int at = from;
        while (isDigit(charAt(at))) {
            at++;
        }
        return at;
    }

    private Token scanName() {
        int c = text.codePointAt(start);
        if (c != '_' && !Character.isLetter(c)) {
            throw source.error(ErrorCode.SYNTAX, start, "unexpected character " + describeCharacter(c));
        }
        end = start;
        do {
            end += Character.charCount(c);
            c = end < text.length() ? text.codePointAt(end) : 0;
        } while (continuesName(c));
        return Token.NAME;
    }

    private static boolean continuesName(int c) {
        if (c == '_' || Character.isLetterOrDigit(c)) {
            return true;
        }
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    private static String describeCharacter(int c) {
        if (c == '^') {
            return "'^'; a power is written '**'";
        }
        // Anything else may be invisible, or look just like an operator.
        return c > ' ' && c <= '~' ? "'" + (char) c + "'" : String.format(Locale.ROOT, "U+%04X", c);
    }

    private char charAt(int offset) {
        return offset < text.length() ? text.charAt(offset) : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
