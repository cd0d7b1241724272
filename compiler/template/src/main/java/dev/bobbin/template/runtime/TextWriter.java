package dev.bobbin.template.runtime;

import dev.bobbin.template.AutoIndentWriter;
import dev.bobbin.template.misc.Misc;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Sized;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An {@link AutoIndentWriter} that keeps the text itself, and pays for its room. No user sees one, so it can hold its
 * indentation ready to copy and leave the public fields that describe that alone.
 */
final class TextWriter extends AutoIndentWriter implements Sized {
    /** Room that is free, and that is kept from one render to the next. */
    private static final int FREE_CHARACTERS = 1 << 15;

    private static final int MOST_CHARACTERS = Integer.MAX_VALUE - 8;
    private static final int FIRST_CAPACITY = 32;

    /** From this length, the JDK's vectorised copy and search beat a loop that does both. */
    private static final int LONG_TEXT = 32;

    private static final Writer NOWHERE = Writer.nullWriter();
    private static final char[] NO_CHARACTERS = {};
    private static final int[] NO_LEVELS = {};
    private static final boolean ENDS_LINES_WITH_LF = Misc.newline.equals("\n");

    private char[] text = new char[FIRST_CAPACITY];
    private int length;
    private char[] indentation = NO_CHARACTERS;
    private int indentationLength;

    /** What {@link #indentationLength} was before each push. */
    private int[] levels = NO_LEVELS;

    private int depth;
    private @Nullable Meter meter;

    TextWriter() {
        super(NOWHERE);
        out = new Verbatim();
    }

    void payTo(Meter payee) {
        if (meter != payee) {
            meter = payee;
        }
    }

    /** Forgets all that it was given. */
    void restart(int width) {
        length = 0;
        indentationLength = 0;
        depth = 0;
        anchors_sp = -1;
        atStartOfLine = true;
        charPosition = 0;
        lineWidth = width;
    }

    /** Drops the text, and gives back the room that was paid for. */
    void shrink() {
        length = 0;
        indentationLength = 0;
        if (text.length > FREE_CHARACTERS) {
            text = new char[FREE_CHARACTERS];
        }
        if (indentation.length > FREE_CHARACTERS) {
            indentation = NO_CHARACTERS;
        }
    }

    @Override
    public void pushIndentation(String blanks) {
        int count = blanks.length();
        if (depth == levels.length) {
            levels = Arrays.copyOf(levels, Math.max(8, 2 * depth));
        }
        if (count > indentation.length - indentationLength) {
            indentation = grown(indentation, (long) indentationLength + count);
        }
        if (count >= LONG_TEXT && meter != null) {
            meter.charge(count, 0);
        }
        levels[depth++] = indentationLength;
        blanks.getChars(0, count, indentation, indentationLength);
        indentationLength += count;
    }

    @Override
    public @Nullable String popIndentation() {
        indentationLength = levels[depth - 1];
        depth--;
        return null;
    }

    @Override
    public int indent() {
        int count = anchors_sp < 0 ? indentationLength : Math.max(indentationLength, anchors[anchors_sp]);
        if (count == 0) {
            return 0;
        }
        int start = extend(count);
        System.arraycopy(indentation, 0, text, start, indentationLength);
        if (count > indentationLength) {
            Arrays.fill(text, start + indentationLength, length, ' ');
        }
        charPosition += count;
        return count;
    }

    @Override
    public int index() {
        return length;
    }

    @Override
    public int write(String value) throws IOException {
        int count = value.length();
        if (count == 0 || value.charAt(0) <= '\r' || count >= LONG_TEXT) {
            return writeUnusual(value);
        }
        int indented = startLine();
        int start = extend(count);
        char[] into = text;
        for (int i = 0; i < count; i++) {
            char c = value.charAt(i);
            if (c <= '\r') {
                // The column that the next line starts at counts all of this write, so it is made again as one.
                return rewrite(value, start, indented);
            }
            into[start + i] = c;
        }
        charPosition += count;
        return indented + count;
    }

    private int rewrite(String value, int start, int indented) throws IOException {
        length = start - indented;
        charPosition -= indented;
        atStartOfLine = indented > 0;
        return super.write(value);
    }

    private int writeUnusual(String value) throws IOException {
        if (value.length() == 1 && value.charAt(0) == '\n') {
            return writeNewline();
        } else if (value.isEmpty() || !Piece.isOneLine(value)) {
            return super.write(value);
        }
        int count = startLine() + value.length();
        append(value, 0, value.length());
        charPosition += value.length();
        return count;
    }

    /** Writes the {@link Piece#characters} of a piece. */
    int write(char[] characters, Piece piece) {
        int indented = 0;
        int from = piece.start;
        if (atStartOfLine) {
            if (anchors_sp < 0 || piece.blanks == null) {
                indented = indent();
                from = 0;
            } else {
                pushIndentation(piece.blanks);
                indented = indent();
                popIndentation();
            }
            atStartOfLine = false;
        }
        int count = characters.length - from;
        int start = extend(count);
        System.arraycopy(characters, from, text, start, count);
        charPosition += count;
        return indented + count;
    }

    /** Writes a number that is not negative, with no string between. */
    int write(int number) {
        int digits = 1;
        for (int rest = number; rest >= 10; rest /= 10) {
            digits++;
        }
        int indented = startLine();
        int start = extend(digits);
        for (int at = length - 1, rest = number; at >= start; at--, rest /= 10) {
            text[at] = (char) ('0' + rest % 10);
        }
        charPosition += digits;
        return indented + digits;
    }

    int writeNewline() {
        if (ENDS_LINES_WITH_LF) {
            int at = extend(1);
            text[at] = '\n';
        } else {
            append(newline, 0, newline.length());
        }
        charPosition = 0;
        atStartOfLine = true;
        return ENDS_LINES_WITH_LF ? 1 : newline.length();
    }

    private int startLine() {
        if (!atStartOfLine) {
            return 0;
        }
        atStartOfLine = false;
        return indent();
    }

    private void append(String part, int from, int count) {
        int start = extend(count);
        part.getChars(from, from + count, text, start);
    }

    /** Lengthens the text, which may move it, and gives the index of the first new character. */
    private int extend(int count) {
        int start = length;
        if (count > text.length - start) {
            text = grown(text, (long) start + count);
        }
        length = start + count;
        return start;
    }

    private char[] grown(char[] full, long needed) {
        if (needed > MOST_CHARACTERS) {
            throw new LimitException(ErrorCode.MEMORY, "memory limit reached: a text holds fewer than 2^31 characters");
        }
        long wanted = needed <= FREE_CHARACTERS ? Math.min(2 * needed, FREE_CHARACTERS) : needed + needed / 4;
        int capacity = (int) Math.min(wanted, MOST_CHARACTERS);
        if (capacity > FREE_CHARACTERS && meter != null) {
            meter.charge(0, 2L * (capacity - Math.max(full.length, FREE_CHARACTERS)));
        }
        return Arrays.copyOf(full, capacity);
    }

    @Override
    public long ownBytes() {
        return 2L * (text.length > FREE_CHARACTERS ? text.length : length)
                + 2L * (indentation.length > FREE_CHARACTERS ? indentation.length : indentationLength);
    }

    @Override
    public String toString() {
        return new String(text, 0, length);
    }

    /** Takes text as it is: from the superclass, and from a user's writer that renders early. */
    private final class Verbatim extends Writer {
        @Override
        public void write(String part, int start, int count) {
            TextWriter.this.append(part, start, count);
        }

        @Override
        public void write(char[] part, int start, int count) {
            int at = extend(count);
            System.arraycopy(part, start, text, at, count);
        }

        @Override
        public void write(int character) {
            int at = extend(1);
            text[at] = (char) character;
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
