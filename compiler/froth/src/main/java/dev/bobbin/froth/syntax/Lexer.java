package dev.bobbin.froth.syntax;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.ErrorCode;
import org.jspecify.annotations.Nullable;

/** Cuts Froth into tokens, and interns its names and strings as it meets them. */
final class Lexer {
    /** The tokens that are one character and no term. */
    static final String MARKS = "'{}[]";

    private static final String SYMBOLS = "+-*=,.<>?@#:$";
    private static final String SPACE = " \t\n\r\f\u000B";
    private static final String ESCAPES = "\\\"ntr";
    private static final String ESCAPED = "\\\"\n\t\r";

    private final Source source;
    private final Symbols symbols;
    private final String text;
    private int start;
    private int at;

    Lexer(Source source, Symbols symbols) {
        this.source = source;
        this.symbols = symbols;
        this.text = source.text();
    }

    /** Moves to the next token, and says whether there is one. */
    boolean hasNext() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == ';') {
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() : end;
            } else if (c == '(') {
                skipComment();
            } else if (SPACE.indexOf(c) >= 0) {
                at++;
            } else {
                start = at;
                return true;
            }
        }
        return false;
    }

    int start() {
        return start;
    }

    /** The characters of the token just taken. */
    String taken() {
        return text.substring(start, at);
    }

    /** Takes a token, and gives its term; or null for one of the {@link #MARKS} or an invalid token. */
    @Nullable
    Term next() {
        char c = text.charAt(at);
        if (startsNumber(at)) {
            return number();
        } else if (c == '"') {
            return string();
        } else if (endOfName(at) > at) {
            return name(Term.Kind.IDENTIFIER);
        }
        at++;
        if (c == '/') {
            return endOfName(at) > at ? name(Term.Kind.BINDER) : null;
        } else if (c == '!') {
            return Term.of(Term.Kind.APPLY, source, start);
        }
        while (MARKS.indexOf(c) < 0 && at < text.length() && !startsSomething(text.charAt(at))) {
            at++;
        }
        return null;
    }

    private Term name(Term.Kind kind) {
        int first = at;
        at = endOfName(at);
        return Term.named(kind, symbols.of(text.substring(first, at)), source, start);
    }

    private int endOfName(int first) {
        int end = first;
        if (isLetter(peek(end))) {
            while (isLetter(peek(end)) || isDigit(peek(end)) || peek(end) == '-') {
                end++;
            }
        } else {
            while (SYMBOLS.indexOf(peek(end)) >= 0 && !startsNumber(end)) {
                end++;
            }
        }
        return end;
    }

    private @Nullable Term number() {
        do {
            at++;
        } while (isDigit(peek(at)));
        try {
            return Term.number(Long.parseLong(text, start, at, 10), source, start);
        } catch (NumberFormatException tooBig) {
            return null;
        }
    }

    private Term string() {
        StringBuilder value = new StringBuilder();
        for (at++; at < text.length() && text.charAt(at) != '\n'; at++) {
            char c = text.charAt(at);
            if (c == '"') {
                at++;
                return Term.named(Term.Kind.LITERAL, symbols.of(value.toString()), source, start);
            } else if (c == '\\' && at + 1 < text.length()) {
                int escape = ESCAPES.indexOf(text.charAt(++at));
                if (escape < 0) {
                    String shown = Character.toString(text.codePointAt(at));
                    throw source.error(ErrorCode.SYNTAX, at, "invalid escape sequence: \\" + shown);
                }
                c = ESCAPED.charAt(escape);
            }
            value.append(c);
        }
        throw source.error(ErrorCode.SYNTAX, start, "unterminated string");
    }

    private void skipComment() {
        int open = at;
        int depth = 0;
        do {
            if (at == text.length()) {
                throw source.error(ErrorCode.SYNTAX, open, "unterminated block comment");
            }
            char c = text.charAt(at++);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        } while (depth > 0);
    }

    private boolean startsNumber(int offset) {
        char c = peek(offset);
        return isDigit(c) || ((c == '+' || c == '-') && isDigit(peek(offset + 1)));
    }

    private static boolean startsSomething(char c) {
        return isLetter(c) || isDigit(c) || (SYMBOLS + SPACE + MARKS + "/!\";(").indexOf(c) >= 0;
    }

    private char peek(int offset) {
        return offset < text.length() ? text.charAt(offset) : ' ';
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
