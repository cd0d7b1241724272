package dev.bobbin.template;

import dev.bobbin.template.misc.Misc;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Indents, anchors and wraps lines. It drops every CR, and writes its own newline for every LF. It belongs to one
 * thread at a time. Its {@link Writer} stays the caller's to flush and close.
 */
public class AutoIndentWriter implements STWriter {
    private static final int[] NO_ANCHORS = {};

    /** The indentations, outermost first, after a null. */
    public List<@Nullable String> indents = new ArrayList<>();

    /** The columns of the anchors. */
    public int[] anchors = NO_ANCHORS;

    /** The index of the innermost anchor, or -1. */
    @SuppressWarnings("checkstyle:MemberName")
    public int anchors_sp = -1;

    /** What ends a line. */
    public String newline;

    /** Where the text goes. */
    public Writer out;

    /** Whether the line has no character yet. */
    public boolean atStartOfLine = true;

    /** The column, from 0. */
    public int charPosition;

    /** How many characters have come out. */
    public int charIndex;

    /** See {@link #setLineWidth}. */
    public int lineWidth = NO_WRAP;

    /** One that ends lines as the platform does. */
    public AutoIndentWriter(Writer out) {
        this(out, Misc.newline);
    }

    /** One that ends lines with {@code newline}. */
    public AutoIndentWriter(Writer out, String newline) {
        this.out = out;
        this.newline = newline;
        indents.add(null);
    }

    @Override
    public void setLineWidth(int lineWidth) {
        this.lineWidth = lineWidth;
    }

    @Override
    public void pushIndentation(String indent) {
        indents.add(indent);
    }

    @Override
    public @Nullable String popIndentation() {
        return indents.remove(indents.size() - 1);
    }

    @Override
    public void pushAnchorPoint() {
        if (anchors_sp + 1 == anchors.length) {
            anchors = Arrays.copyOf(anchors, Math.max(8, 2 * anchors.length));
        }
        anchors[++anchors_sp] = charPosition;
    }

    @Override
    public void popAnchorPoint() {
        anchors_sp--;
    }

    @Override
    public int index() {
        return charIndex;
    }

    @Override
    public int write(String text) throws IOException {
        int count = 0;
        int run = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= '\r' && (c == '\n' || c == '\r')) {
                count += writeRun(text, run, i);
                run = i + 1;
                if (c == '\n') {
                    // StringTemplate goes on counting from here, and wrapped output depends on it.
                    charPosition = count;
                    count += endLine();
                    atStartOfLine = true;
                }
            }
        }
        return count + writeRun(text, run, text.length());
    }

    @Override
    public int write(String text, @Nullable String wrap) throws IOException {
        return writeWrap(wrap) + write(text);
    }

    @Override
    public int writeSeparator(String separator) throws IOException {
        return write(separator);
    }

    @Override
    public int writeWrap(@Nullable String wrap) throws IOException {
        if (lineWidth == NO_WRAP || wrap == null || atStartOfLine || charPosition < lineWidth) {
            return 0;
        }
        int count = 0;
        for (int i = 0; i < wrap.length(); i++) {
            if (wrap.charAt(i) == '\n') {
                charPosition = 0;
                count += endLine() + indent();
            } else if (wrap.charAt(i) != '\r') {
                count += writeRun(wrap, i, i + 1);
            }
        }
        return count;
    }

    /** Writes the indentations, and spaces up to the innermost anchor. */
    public int indent() throws IOException {
        int count = 0;
        for (int i = 0; i < indents.size(); i++) {
            String indent = indents.get(i);
            if (indent != null) {
                out.write(indent);
                count += indent.length();
            }
        }
        for (; anchors_sp >= 0 && count < anchors[anchors_sp]; count++) {
            out.write(' ');
        }
        charPosition += count;
        charIndex += count;
        return count;
    }

    private int endLine() throws IOException {
        out.write(newline);
        charIndex += newline.length();
        return newline.length();
    }

    private int writeRun(String text, int start, int end) throws IOException {
        int length = end - start;
        if (length == 0) {
            return 0;
        }
        int indentation = atStartOfLine ? indent() : 0;
        atStartOfLine = false;
        if (length == text.length()) {
            out.write(text);
        } else {
            out.write(text, start, length);
        }
        charPosition += length;
        charIndex += length;
        return indentation + length;
    }
}
