package dev.bobbin.tcl.io;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TextBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The reading side of a channel. It buffers bytes and decodes them only as they are taken. */
public final class ChannelReader {
    private static final int CAPACITY = 16 << 10;
    private static final int END = -1;

    /** What ends a line. */
    public LineEnd lineEnd = LineEnd.AUTO;

    private final Channel channel;
    private final InputStream in;
    private byte[] bytes = {};
    private int at;
    private int end;
    private int eofChar = END;
    private boolean isAtEnd;

    /** Whether a line ended in a carriage return and nothing more had arrived, so a line feed may yet belong to it. */
    private boolean owesLineFeed;

    /** Whether the character last taken ended a line. */
    private boolean endedLine;

    ChannelReader(Channel channel, InputStream in) {
        this.channel = channel;
        this.in = in;
    }

    /** The character that ends the input, or -1. */
    public int eofChar() {
        return eofChar;
    }

    /** Sets {@link #eofChar()}. */
    public void setEofChar(int c) {
        eofChar = c;
        isAtEnd = false;
    }

    /** Whether the last read met the end. */
    public boolean isAtEnd() {
        return isAtEnd;
    }

    /** How many bytes have been fetched and not yet taken. */
    public int pending() {
        return end - at;
    }

    int capacity() {
        return bytes.length;
    }

    void discard() {
        at = end;
        isAtEnd = false;
        owesLineFeed = false;
    }

    /** The next line without its end, or null if there is none. */
    public @Nullable String readLine() {
        start();
        int stop = endOfPlain(end, true);
        if (stop < end
                && bytes[stop] == '\n'
                && (lineEnd == LineEnd.AUTO || lineEnd == LineEnd.LF)
                && eofChar != '\n') {
            Ambient.charge((stop - at) / 8, 2L * (stop - at));
            String line = takePlain(stop);
            at++;
            return line;
        }
        String line = take(Long.MAX_VALUE, true);
        return isAtEnd && line.isEmpty() ? null : line;
    }

    /** That many characters, or all that are left. */
    public String read(long count) {
        start();
        if (count > 0 && at == end && !fill()) {
            isAtEnd = true;
            return "";
        } else if (count <= end - at) {
            int stop = at + (int) count;
            if (endOfPlain(stop, false) == stop) {
                Ambient.charge(count / 8, 2 * count);
                return takePlain(stop);
            }
        }
        return take(count, false);
    }

    private void start() {
        isAtEnd = false;
        if (owesLineFeed) {
            owesLineFeed = false;
            skipLineFeed();
        }
    }

    private String take(long count, boolean isLine) {
        TextBuilder text = new TextBuilder();
        for (long left = count; left > 0; left--) {
            int stop = endOfPlain(at + (int) Math.min(left, end - at), isLine);
            if (stop > at) {
                left -= stop - at;
                text.append(takePlain(stop));
            }
            int c = left == 0 ? END : next();
            if (c == END || (isLine && endedLine)) {
                break;
            }
            text.appendCodePoint(c);
        }
        return text.toString();
    }

    /** The end of the bytes that stand for themselves. */
    private int endOfPlain(int limit, boolean isLine) {
        int below = channel.encoding.plainBelow;
        if (below > 0xFF && lineEnd == LineEnd.LF && !isLine && eofChar == END) {
            return limit;
        }
        int carriageReturn = lineEnd == LineEnd.LF ? END : '\r';
        int lineFeed = isLine ? '\n' : END;
        int i = at;
        for (; i < limit; i++) {
            int c = bytes[i] & 0xFF;
            if (c >= below || c == carriageReturn || c == lineFeed || c == eofChar) {
                break;
            }
        }
        return i;
    }

    private String takePlain(int stop) {
        String text = new String(bytes, at, stop - at, StandardCharsets.ISO_8859_1);
        at = stop;
        return text;
    }

    /** Takes a character, with line ends translated. */
    private int next() {
        int decoded = peek();
        int c = Encoding.codePoint(decoded);
        if (decoded == END || c == eofChar) {
            isAtEnd = true;
            return END;
        }
        at += Encoding.size(decoded);
        if (c != '\r' || lineEnd == LineEnd.LF) {
            endedLine = c == '\n' && (lineEnd == LineEnd.AUTO || lineEnd == LineEnd.LF);
            return c;
        }
        // To wait for more from a pipe or a person could be to wait for ever.
        owesLineFeed = lineEnd == LineEnd.AUTO && at == end && !channel.isFile();
        endedLine = lineEnd == LineEnd.CR || owesLineFeed || skipLineFeed() || lineEnd == LineEnd.AUTO;
        return endedLine ? '\n' : c;
    }

    private boolean skipLineFeed() {
        int decoded = peek();
        boolean isThere = decoded != END && Encoding.codePoint(decoded) == '\n';
        at += isThere ? Encoding.size(decoded) : 0;
        return isThere;
    }

    /** As in Tcl 8.6, a byte that is not valid stands for the character with its value. */
    private int peek() {
        int decoded;
        do {
            decoded = at == end ? Encoding.UNFINISHED : channel.encoding.decode(bytes, at, end);
        } while (decoded == Encoding.UNFINISHED && fill());
        return decoded >= 0 ? decoded : at == end ? END : Encoding.decoded(bytes[at] & 0xFF, 1);
    }

    private boolean fill() {
        if (bytes.length == 0) {
            Ambient.charge(0, CAPACITY);
            bytes = new byte[CAPACITY];
        }
        System.arraycopy(bytes, at, bytes, 0, end - at);
        end -= at;
        at = 0;
        try {
            int count = Math.max(in.read(bytes, end, bytes.length - end), 0);
            end += count;
            Ambient.charge(Channel.SYSTEM_CALL + count / 8, 0);
            return count > 0;
        } catch (IOException failure) {
            throw Posix.of(failure).error("error reading", channel.name());
        }
    }
}
