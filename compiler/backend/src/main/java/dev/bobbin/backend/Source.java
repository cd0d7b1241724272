package dev.bobbin.backend;

import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A named source text, with no byte order mark and with every line end a line feed. Front ends keep offsets into
 * {@link #text()}, and this turns them into lines and columns. Immutable.
 */
public final class Source {
    /** The size of the largest file that is read as text. */
    public static final int MAX_BYTES = 256 << 20;

    private final String name;
    private final String text;
    private final int[] lineStarts;
    private final int[] lowSurrogates;

    private Source(String name, String text) {
        this.name = name;
        this.text = text;
        IntArrayList lines = IntArrayList.newListWith(0);
        IntArrayList surrogates = new IntArrayList(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                lines.add(i + 1);
            } else if (Character.isLowSurrogate(c) && i > 0 && Character.isHighSurrogate(text.charAt(i - 1))) {
                surrogates.add(i);
            }
        }
        this.lineStarts = lines.toArray();
        this.lowSurrogates = surrogates.toArray();
    }

    /** A source from a string. {@code name} is what errors call it. */
    public static Source of(String name, String text) {
        String bare = text.startsWith("\uFEFF") ? text.substring(1) : text;
        return new Source(
                name, bare.indexOf('\r') < 0 ? bare : bare.replace("\r\n", "\n").replace('\r', '\n'));
    }

    /** A source from a string that a program made, in which a carriage return is a character like any other. */
    public static Source verbatim(String name, String text) {
        return new Source(name, text);
    }

    /** Reads a file in UTF-8, or in the charset that its byte order mark gives. */
    public static Source read(Path file) throws IOException {
        return read(file, StandardCharsets.UTF_8);
    }

    /**
     * Reads a file in the charset that its byte order mark gives, or else in {@code charset}. A Control-Z at its end,
     * which DOS tools write, is dropped.
     *
     * @throws CompileException if the bytes are not valid in the charset, or are more than {@link #MAX_BYTES}
     */
    public static Source read(Path file, Charset charset) throws IOException {
        return read(file.toString(), file, charset);
    }

    /** As {@link #read(Path, Charset)}, with the name that errors should call the file. */
    public static Source read(String name, Path file, Charset charset) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw tooLarge(name);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(name, in, charset);
        }
    }

    /** As {@link #read(Path, Charset)}, from a stream, which is not closed. */
    public static Source read(String name, InputStream in, Charset charset) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw tooLarge(name);
        }
        return of(name, TextDecoder.decode(name, bytes, charset));
    }

    /** The charset that a byte order mark at the start of {@code bytes} gives, or else {@code fallback}. */
    public static Charset charsetOf(byte[] bytes, Charset fallback) {
        return Objects.requireNonNullElse(TextDecoder.markedCharset(bytes), fallback);
    }

    private static CompileException tooLarge(String name) {
        return new CompileException(
                ErrorCode.TOO_LARGE, "a source text may have at most 256 MiB", Position.atByte(name, MAX_BYTES));
    }

    /** What errors call it. */
    public String name() {
        return name;
    }

    /** The text. */
    public String text() {
        return text;
    }

    /** The line and column of an offset into {@link #text()}. */
    public Position position(int offset) {
        int line = lineAt(offset);
        return Position.inText(name, line, columnAt(line, offset), text);
    }

    /** The offset into {@link #text()} of a line and column of it. */
    public int offsetOf(Position position) {
        int start = lineStarts[Math.max(1, Math.min(position.line(), lineStarts.length)) - 1];
        int offset = start + Math.max(0, position.column() - 1);
        for (int low = countBelow(lowSurrogates, start);
                low < lowSurrogates.length && lowSurrogates[low] <= offset;
                low++) {
            offset++;
        }
        return Math.min(offset, text.length());
    }

    /** An error at an offset into {@link #text()}, for the caller to throw. */
    public CompileException error(ErrorCode code, int offset, String reason) {
        return new CompileException(code, reason, position(offset));
    }

    int lineAt(int offset) {
        return countBelow(lineStarts, offset + 1);
    }

    /** As {@link #lineAt(int)}, with no search if that is the line {@code previous} or the next. */
    int lineAt(int offset, int previous) {
        if (previous + 1 < lineStarts.length && offset < lineStarts[previous + 1]) {
            if (offset >= lineStarts[previous]) {
                return previous + 1;
            } else if (previous > 0 && offset >= lineStarts[previous - 1]) {
                return previous;
            }
        }
        return lineAt(offset);
    }

    int columnAt(int line, int offset) {
        int start = lineStarts[line - 1];
        int pairs =
                lowSurrogates.length == 0 ? 0 : countBelow(lowSurrogates, offset) - countBelow(lowSurrogates, start);
        return offset - start + 1 - pairs;
    }

    private static int countBelow(int[] ascending, int limit) {
        int found = Arrays.binarySearch(ascending, limit);
        return found >= 0 ? found : -found - 1;
    }
}
