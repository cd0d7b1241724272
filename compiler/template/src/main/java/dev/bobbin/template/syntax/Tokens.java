package dev.bobbin.template.syntax;

import dev.bobbin.template.syntax.Token.Kind;
import org.jspecify.annotations.Nullable;

/** The tokens of a template as the parsers step through them. */
final class Tokens {
    /** How deeply expressions, conditionals and subtemplates may nest. It keeps the Java stack small. */
    static final int MAX_NESTING = 256;

    private final Lexer lexer;
    private int index;

    /** The token at the index, once it has been asked for. */
    private @Nullable Token current;

    private int nesting;

    Tokens(Lexer lexer) {
        this.lexer = lexer;
    }

    Token peek(int ahead) {
        if (ahead != 0) {
            return lexer.token(index + ahead);
        } else if (current == null) {
            current = lexer.token(index);
        }
        return current;
    }

    boolean is(int ahead, Kind kind) {
        return peek(ahead).kind() == kind;
    }

    Token next() {
        Token token = peek(0);
        index++;
        current = null;
        return token;
    }

    boolean accept(Kind kind) {
        boolean found = is(0, kind);
        if (found) {
            next();
        }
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
