package dev.bobbin.tcl.io;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TextBuilder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The reading side of a channel. It buffers bytes and decodes them only as they are taken. */
public final class ChannelReader {
    private static final int CAPACITY = 32 << 10;
    private static final int END = -1;

    /** What ends a line. */
    public LineEnd lineEnd = LineEnd.AUTO;

    private final Channel channel;
    private byte[] bytes = {};
    private int at;
    private int end;
    private int eofChar = END;
    private boolean isAtEnd;

    /** Whether the last read stopped because nothing more had arrived. */
    private boolean isBlocked;

    /** What a read has taken of a line whose end had not arrived. */
    private String unfinished = "";

    /** What the running read has taken so far, which counts as held while its device runs script. */
    private @Nullable TextBuilder taking;

    /** Whether a line ended in a carriage return and nothing more had arrived, so a line feed may yet belong to it. */
    private boolean owesLineFeed;

    /** Whether the character last taken ended a line. */
    private boolean endedLine;

    ChannelReader(Channel channel) {
        this.channel = channel;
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

    /** Whether the last read stopped because nothing more had arrived. */
    public boolean isBlocked() {
        return isBlocked;
    }

    /** Whether it holds input that no read has found too short. */
    boolean hasNews() {
        return !isBlocked && (at < end || !unfinished.isEmpty());
    }

    /** How many bytes have been fetched and not yet taken. */
    public int pending() {
        return end - at;
    }

    long capacity() {
        return bytes.length + 2L * unfinished.length() + (taking == null ? 0 : 2L * taking.length());
    }

    /** Gives up the bytes that have been fetched and not yet taken. */
    public void handOver(ByteQueue queue) {
        queue.add(bytes, at, end - at);
        discard();
    }

    /** Drops them. */
    public void discard() {
        unfinished = "";
        isBlocked = false;
        at = end;
        isAtEnd = false;
        owesLineFeed = false;
    }

    /** The next line without its end, or null if there is none. */
    public @Nullable String readLine() {
        start();
        int stop = endOfPlain(end, true);
        if (stop < end
                && unfinished.isEmpty()
                && bytes[stop] == '\n'
                && (lineEnd == LineEnd.AUTO || lineEnd == LineEnd.LF)
                && eofChar != '\n') {
            Ambient.charge((stop - at) / 8, 2L * (stop - at));
            String line = takePlain(stop);
            at++;
            return line;
        }
        String line = take(Long.MAX_VALUE, true);
        if (isBlocked && !endedLine) {
            unfinished = line;
            return null;
        }
        isBlocked = false;
        return isAtEnd && line.isEmpty() ? null : line;
    }

    /** That many characters, or all that are left. */
    public String read(long count) {
        start();
        if (!unfinished.isEmpty()) {
            return take(count, false);
        } else if (count > 0 && at == end && !fill()) {
            isAtEnd = !isBlocked;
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
        isBlocked = false;
        if (owesLineFeed) {
            skipLineFeed();
            owesLineFeed = isBlocked;
        }
    }

    private String take(long count, boolean isLine) {
        taking = new TextBuilder();
        try {
            return take(count, isLine, taking);
        } finally {
            taking = null;
        }
    }

    private String take(long count, boolean isLine, TextBuilder text) {
        endedLine = false;
        for (long left = count - takeUnfinished(count, text); left > 0; left--) {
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

    /** Gives how many characters it has moved. */
    private int takeUnfinished(long most, TextBuilder text) {
        int count = (int) Math.min(most, unfinished.codePointCount(0, unfinished.length()));
        int cut = unfinished.offsetByCodePoints(0, count);
        Ambient.charge(unfinished.length(), 0);
        text.append(unfinished, 0, cut);
        unfinished = unfinished.substring(cut);
        return count;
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
            isAtEnd = !isBlocked;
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
        return decoded >= 0 ? decoded : (at == end || isBlocked) ? END : Encoding.decoded(bytes[at] & 0xFF, 1);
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
            int count = channel.device.read(bytes, end, bytes.length - end);
            isBlocked = count == Device.BLOCKED;
            if (isBlocked && channel.isBlocking) {
                // Nothing else runs that could supply it.
                isBlocked = false;
                throw Posix.EDEADLK.exception();
            }
            count = Math.max(count, 0);
            end += count;
            Ambient.charge(Channel.SYSTEM_CALL + count / 8, 0);
            return count > 0;
        } catch (IOException failure) {
            throw Posix.of(failure).error("error reading", channel.name());
        }
    }
}
