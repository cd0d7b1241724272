package dev.bobbin.tcl.io;

import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** One of the host's streams, which stays open. Output goes to bytes, to characters, or with neither, nowhere. */
final class StandardStream extends Device {
    private final InputStream in;
    private final @Nullable OutputStream out;
    private final @Nullable Appendable characters;

    StandardStream(InputStream in, @Nullable OutputStream out, @Nullable Appendable characters) {
        this.in = in;
        this.out = out;
        this.characters = characters;
    }

    /** Whether text needs no encoding for it. */
    boolean takesText() {
        return out == null;
    }

    void writeText(String text) throws IOException {
        if (characters != null) {
            characters.append(text);
        }
    }

    @Override
    public int read(byte[] bytes, int at, int most) throws IOException {
        return Math.max(0, in.read(bytes, at, most));
    }

    @Override
    public void write(byte[] bytes, int count) throws IOException {
        if (out != null) {
            out.write(bytes, 0, count);
        } else {
            writeText(new String(bytes, 0, count, StandardCharsets.UTF_8));
        }
    }

    @Override
    public void flush() throws IOException {
        if (out != null) {
            out.flush();
        } else if (characters instanceof Flushable flushable) {
            flushable.flush();
        }
    }
}
