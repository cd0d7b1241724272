package dev.bobbin.tclweb.syntax;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;

/** A place in the source, and the end of the stretch that is being read. */
final class Cursor {
    /** What is read at the end. */
    static final int END = -1;

    /** How deeply blocks, brackets and braces may nest together. It keeps the Java stack small. */
    private static final int MOST_NESTING = 64;

    final String text;
    int at;
    int limit;

    private final Source source;
    private int nesting;

    Cursor(Source source) {
        this.source = source;
        this.text = source.text();
        this.limit = text.length();
    }

    int peek() {
        return charAt(at);
    }

    int charAt(int offset) {
        return offset < limit ? text.charAt(offset) : END;
    }

    boolean isAt(String expected, int offset) {
        return offset + expected.length() <= limit && text.startsWith(expected, offset);
    }

    /** Code that was copied from a web page is often spaced with no-break spaces. */
    static boolean isBlank(int c) {
        return c == ' ' || c == '\t' || c == '\f' || c == '\u00a0';
    }

    /** Skips blanks and continued lines; and in brackets, the ends of lines too. */
    void skipBlanks(boolean isNested) {
        while (isBlank(peek()) || isAt("\\\n", at) || (isNested && peek() == '\n')) {
            at += peek() == '\\' ? 2 : 1;
        }
    }

    void skipRestOfLine() {
        while (peek() != '\n' && peek() != END) {
            at++;
        }
    }

    /** Whether a command ends here, where a word could start. A colour such as {@code #fff} is no comment. */
    boolean endsCommand(boolean isNested) {
        int c = peek();
        if (c == END || isNested) {
            return c == END || c == ']';
        }
        int next = charAt(at + 1);
        return c == '\n' || isAt(";#", at) || (c == '#' && isBlank(next));
    }

    boolean endsWord(boolean isNested) {
        int c = peek();
        return c == END || c == '\n' || isBlank(c) || isAt("\\\n", at) || (isNested ? c == ']' : isAt(";#", at));
    }

    /** The offset of the brace that closes the one here. */
    int closingBrace() {
        int depth = 0;
        for (int i = at; i < limit; i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == '{') {
                depth++;
            } else if (c == '}' && --depth == 0) {
                return i;
            }
        }
        throw error(at, "this brace is never closed; add a '}'");
    }

    /** Narrows the stretch to what is in the braces here, and gives the old limit for {@link #leaveBraces}. */
    int enterBraces() {
        int outer = limit;
        descend();
        limit = closingBrace();
        at++;
        return outer;
    }

    void leaveBraces(int outerLimit) {
        at = limit + 1;
        limit = outerLimit;
        ascend();
    }

    void descend() {
        if (++nesting > MOST_NESTING) {
            throw source.error(
                    ErrorCode.TOO_LARGE, at, "blocks, brackets and braces may nest " + MOST_NESTING + " deep");
        }
    }

    void ascend() {
        nesting--;
    }

    CompileException error(int offset, String reason) {
        return source.error(ErrorCode.SYNTAX, offset, reason);
    }
}
