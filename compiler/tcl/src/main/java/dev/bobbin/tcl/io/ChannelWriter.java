package dev.bobbin.tcl.io;

import dev.bobbin.tcl.value.Ambient;
import java.io.IOException;
import java.util.Arrays;

/** The writing side of a channel. */
public final class ChannelWriter {
    /** What a newline becomes. */
    public LineEnd lineEnd = LineEnd.platform();

    /** What is written on closing, or -1. */
    public int eofChar = -1;

    private final Channel channel;
    private byte[] bytes = {};
    private int count;

    ChannelWriter(Channel channel) {
        this.channel = channel;
    }

    /** How many bytes wait to be written. */
    public int pending() {
        return count;
    }

    int capacity() {
        return bytes.length;
    }

    /** Writes a text, and perhaps a newline. */
    public void write(String text, boolean endsLine) {
        Ambient.charge(text.length() / 4, 0);
        try {
            if (channel.device instanceof StandardOutput stream && stream.takesText()) {
                stream.writeText(text.replace("\n", lineEnd.text));
                stream.writeText(endsLine ? lineEnd.text : "");
            } else {
                encode(text);
                if (endsLine) {
                    endLine();
                }
                if (channel.device.runsScript() && (channel.isFile() || channel.isStandard())) {
                    // When a run ends, it is too late to ask a transformation for what these are owed.
                    drain();
                }
            }
        } catch (IOException failure) {
            throw Posix.of(failure).error("error writing", channel.name());
        }
        if (channel.buffering == Channel.Buffering.NONE
                || (channel.buffering == Channel.Buffering.LINE && (endsLine || text.indexOf('\n') >= 0))) {
            flush("error writing");
        }
    }

    private void endLine() throws IOException {
        if (lineEnd == LineEnd.LF
                && channel.encoding.plainBelow > 0
                && count < bytes.length - 2 * Encoding.MOST_BYTES) {
            bytes[count++] = '\n';
        } else {
            encode("\n");
        }
    }

    private void encode(String text) throws IOException {
        int full = channel.bufferSize;
        if (bytes.length < full + 2 * Encoding.MOST_BYTES) {
            Ambient.charge(full / 64, full);
            bytes = Arrays.copyOf(bytes, full + 2 * Encoding.MOST_BYTES);
        }
        Encoding encoding = channel.encoding;
        for (int i = 0; i < text.length(); ) {
            if (count >= full) {
                drain();
            }
            int limit = i + Math.min(text.length() - i, full - count);
            int stop = lineEnd == LineEnd.LF ? encoding.endOfPlain(text, i, limit) : i;
            if (stop > i) {
                Encoding.copyLowBytes(text, i, stop, bytes, count);
                count += stop - i;
                i = stop;
                continue;
            }
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c == '\n' && lineEnd != LineEnd.LF) {
                for (int k = 0; k < lineEnd.text.length(); k++) {
                    count = encoding.encodeAnyway(lineEnd.text.charAt(k), bytes, count);
                }
            } else if (c < encoding.plainBelow) {
                bytes[count++] = (byte) c;
            } else {
                count = encoding.encodeAnyway(c, bytes, count);
            }
        }
    }

    /** Hands on all that waits. {@code action} begins the message if that fails. */
    public void flush(String action) {
        try {
            drain();
            channel.device.flush();
        } catch (IOException failure) {
            throw Posix.of(failure).error(action, channel.name());
        }
    }

    /** What cannot be written is dropped, so that it is reported once. */
    private void drain() throws IOException {
        int size = count;
        count = 0;
        if (size > 0) {
            channel.device.write(bytes, size);
        }
    }
}
