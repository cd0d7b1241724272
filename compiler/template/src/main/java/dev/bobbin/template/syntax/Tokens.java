package dev.bobbin.template.syntax;

import dev.bobbin.template.syntax.Token.Kind;

/** The tokens of a template as the parsers step through them. */
final class Tokens {
    /** How deeply expressions, conditionals and subtemplates may nest. It keeps the Java stack small. */
    static final int MAX_NESTING = 256;

    private final Lexer lexer;
    private int index;
    private int nesting;

    Tokens(Lexer lexer) {
        this.lexer = lexer;
    }

    Token peek(int ahead) {
        return lexer.token(index + ahead);
    }

    boolean is(int ahead, Kind kind) {
        return peek(ahead).kind() == kind;
    }

    Token next() {
        Token token = peek(0);
        index++;
        return token;
    }

    boolean accept(Kind kind) {
        boolean found = is(0, kind);
        index += found ? 1 : 0;
        return found;
    }

    Token expect(Kind kind, String what) {
        if (!is(0, kind)) {
            throw unexpected(what);
        }
        return next();
    }

    SyntaxError unexpected(String wanted) {
        Token found = peek(0);
        String what = found.kind() == Kind.END
                ? "premature EOF"
                : "'" + found.text().replace("\n", "\\n") + "' came as a complete surprise to me";
        return new SyntaxError(found.at(), what + "; expected " + wanted);
    }

    void descend() {
        if (++nesting > MAX_NESTING) {
            throw new SyntaxError(peek(0).at(), "a template may nest at most " + MAX_NESTING + " deep");
        }
    }

    void ascend() {
        nesting--;
    }
}
