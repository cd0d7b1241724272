package dev.bobbin.vm;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place in a source text, in bytecode, or in both. Immutable. */
public final class Position implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int EXCERPT_MARGIN = 60;

    private final String file;
    private final int line;
    private final int column;
    private final long offset;
    private final transient @Nullable String text;

    private Position(String file, int line, int column, long offset, @Nullable String text) {
        this.file = file;
        this.line = line;
        this.column = column;
        this.offset = offset;
        this.text = text;
    }

    /** A place in a text. {@code text} is the whole source with LF line ends, or null if it is not at hand. */
    public static Position inText(String file, int line, int column, @Nullable String text) {
        return new Position(file, line, column, -1, text);
    }

    /** A place in a stream, a file or a function's code. */
    public static Position atByte(String file, long offset) {
        return new Position(file, 0, 0, offset, null);
    }

    /** The name that the source or stream was given. */
    public String file() {
        return file;
    }

    /** The line, from 1; or 0 if only the byte offset is known. */
    public int line() {
        return line;
    }

    /** The column in code points, from 1; or 0 if only the byte offset is known. */
    public int column() {
        return column;
    }

    /** The byte offset, from 0; or -1 for a place in a text. */
    public long offset() {
        return offset;
    }

    /** The source line and a caret under the column, each ending in a line feed; empty if there is no text. */
    public String excerpt() {
        if (text == null || line < 1) {
            return "";
        }
        int start = 0;
        for (int n = 1; n < line; n++) {
            start = text.indexOf('\n', start) + 1;
            if (start == 0) {
                return "";
            }
        }
        int end = text.indexOf('\n', start);
        return excerpt(text.substring(start, end < 0 ? text.length() : end));
    }

    private String excerpt(String whole) {
        int length = whole.codePointCount(0, whole.length());
        int caret = Math.min(Math.max(column - 1, 0), length);
        int from = Math.max(0, caret - EXCERPT_MARGIN);
        int to = Math.min(length, caret + EXCERPT_MARGIN);
        StringBuilder shown = new StringBuilder(from > 0 ? "    ..." : "    ");
        StringBuilder pointer = new StringBuilder(" ".repeat(shown.length()));
        int at = whole.offsetByCodePoints(0, from);
        for (int n = from; n < to; n++) {
            int c = whole.codePointAt(at);
            at += Character.charCount(c);
            // A control character would be obeyed by the terminal.
            shown.appendCodePoint(c != '\t' && Character.isISOControl(c) ? '?' : c);
            if (n < caret) {
                pointer.append(c == '\t' ? '\t' : ' ');
            }
        }
        return shown + (to < length ? "...\n" : "\n") + pointer + "^\n";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position that
                && file.equals(that.file)
                && line == that.line
                && column == that.column
                && offset == that.offset;
    }

    @Override
    public int hashCode() {
        return Objects.hash(file, line, column, offset);
    }

    /** {@code file:line:column}, or {@code file: byte offset N}. */
    @Override
    public String toString() {
        return line > 0 ? file + ":" + line + ":" + column : file + ": byte offset " + offset;
    }
}
