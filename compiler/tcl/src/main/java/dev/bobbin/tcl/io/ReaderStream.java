package dev.bobbin.tcl.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** A reader's characters in UTF-8. It takes at most a line at a time, so that the rest stays for the reader's owner. */
public final class ReaderStream extends InputStream {
    private static final int LONGEST_PIECE = 4096;

    private final Reader reader;
    private ByteBuffer pending = ByteBuffer.allocate(0);

    /** The reader is never closed. */
    public ReaderStream(Reader reader) {
        this.reader = reader;
    }

    @Override
    public int read() throws IOException {
        return fill() ? pending.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] bytes, int at, int most) throws IOException {
        if (most > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(most, pending.remaining());
        pending.get(bytes, at, count);
        return count;
    }

    @Override
    public int available() throws IOException {
        return pending.hasRemaining() ? pending.remaining() : reader.ready() ? 1 : 0;
    }

    private boolean fill() throws IOException {
        if (!pending.hasRemaining()) {
            StringBuilder piece = new StringBuilder();
            for (int c = reader.read(); c >= 0; c = reader.read()) {
                piece.append((char) c);
                boolean isHalf = Character.isHighSurrogate((char) c) && piece.length() <= LONGEST_PIECE;
                if (c == '\n' || (!isHalf && (piece.length() >= LONGEST_PIECE || !reader.ready()))) {
                    break;
                }
            }
            pending = ByteBuffer.wrap(piece.toString().getBytes(StandardCharsets.UTF_8));
        }
        return pending.hasRemaining();
    }
}
