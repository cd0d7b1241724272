package dev.bobbin.backend.assembly;

import dev.bobbin.backend.Source;
import dev.bobbin.backend.Spelling;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads assembly text a line at a time, and each line a token at a time. */
final class Tokens {
    private static final String PUNCTUATION = ":,[]{}";
    private static final boolean[] ASCII_IN_WORDS = new boolean[128];

    static {
        for (char c = 0; c < ASCII_IN_WORDS.length; c++) {
            ASCII_IN_WORDS[c] = c != ';' && c != '"' && PUNCTUATION.indexOf(c) < 0 && !isSpace(c);
        }
    }

    private final Source source;
    private final String text;
    private int position;
    private @Nullable Token peeked;

    /** Starts at an offset where a line or its first token does. */
    Tokens(Source source, int offset) {
        this.source = source;
        this.text = source.text();
        this.position = offset;
    }

    /** Moves past blank lines and comments, and says whether a line with a token follows. */
    boolean findLine() {
        while (peek().kind() == Token.Kind.END) {
            if (!skipLine()) {
                return false;
            }
        }
        return true;
    }

    /** Moves to the next line that starts with a dot, without scanning the others, and says whether there is one. */
    boolean findDirective() {
        do {
            skipSpaces();
            if (peekChar() == '.') {
                return true;
            }
        } while (skipLine());
        return false;
    }

    /** Drops the rest of the line, and says whether there is another. */
    boolean skipLine() {
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end + 1;
        peeked = null;
        return end >= 0;
    }

    Token peek() {
        if (peeked == null) {
            peeked = scan();
        }
        return peeked;
    }

    /** The next token. At the end of the line, that is all there is until {@link #findLine}. */
    Token next() {
        Token token = peek();
        peeked = null;
        return token;
    }

    boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    boolean accept(String wordOrMark) {
        boolean found = peek().is(wordOrMark);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String wordOrMark) {
        if (!accept(wordOrMark)) {
            throw expected("'" + wordOrMark + "'", peek());
        }
    }

    void expectEnd() {
        if (!atEnd()) {
            throw expected("the end of the line", peek());
        }
    }

    /** Reads a plain or quoted name. */
    Token name(String what) {
        if (!peek().isName()) {
            throw expected(what, peek());
        }
        return next();
    }

    /** Reads items that are separated by commas, and the mark that closes them. */
    void itemsUpTo(String close, Runnable readItem) {
        while (!accept(close)) {
            readItem.run();
            if (!accept(",") && !peek().is(close)) {
                throw expected("',' or '" + close + "'", peek());
            }
        }
    }

    CompileException expected(String what, Token found) {
        return error(ErrorCode.SYNTAX, found, "expected " + what + " but found " + found.shown());
    }

    CompileException error(ErrorCode code, Token at, String reason) {
        return source.error(code, at.offset(), reason);
    }

    CompileException unknown(String what, Token name, Iterable<String> known) {
        return error(
                ErrorCode.UNKNOWN_NAME,
                name,
                "unknown " + what + " " + name.shown() + Spelling.hint(name.text(), known));
    }

    private void skipSpaces() {
        for (char c = peekChar(); c != '\n' && !continuesWord(c) && isSpace(c); c = peekChar()) {
            position++;
        }
    }

    private Token scan() {
        skipSpaces();
        int start = position;
        char first = peekChar();
        if (first == '\n' || first == ';') {
            return new Token(Token.Kind.END, "", start);
        }
        if (first == '"') {
            return new Token(Token.Kind.STRING, scanString(), start);
        }
        position++;
        if (!continuesWord(first)) {
            return new Token(Token.Kind.PUNCTUATION, String.valueOf(first), start);
        }
        while (continuesWord(peekChar())) {
            position++;
        }
        return new Token(Token.Kind.WORD, text.substring(start, position), start);
    }

    private char peekChar() {
        return position < text.length() ? text.charAt(position) : '\n';
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private static boolean continuesWord(char c) {
        return c < ASCII_IN_WORDS.length ? ASCII_IN_WORDS[c] : !isSpace(c);
    }

    private String scanString() {
        int start = position++;
        StringBuilder value = new StringBuilder();
        for (char c = peekChar(); c != '"'; c = peekChar()) {
            if (c == '\n') {
                throw source.error(ErrorCode.SYNTAX, start, "this string is not closed on its line");
            }
            position++;
            value.append(c == '\\' ? scanEscape() : c);
        }
        position++;
        return value.toString();
    }

    private char scanEscape() {
        int backslash = position - 1;
        int simple = "nrt\"\\".indexOf(peekChar());
        if (simple >= 0) {
            position++;
            return "\n\r\t\"\\".charAt(simple);
        }
        int end = position + "uXXXX".length();
        if (peekChar() == 'u' && end <= text.length() && NumberParser.isHex(text.substring(position + 1, end))) {
            position = end;
            return (char) HexFormat.fromHexDigits(text, backslash + 2, end);
        }
        throw source.error(
                ErrorCode.SYNTAX,
                backslash,
                "a backslash must be followed by n, r, t, \", \\, or u and four hex digits");
    }
}
