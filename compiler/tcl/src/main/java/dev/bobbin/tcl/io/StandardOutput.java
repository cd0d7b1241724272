package dev.bobbin.tcl.io;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** One of the host's outputs, which stays open. It goes to bytes, to characters, or with neither, nowhere. */
final class StandardOutput extends Device {
    private final @Nullable OutputStream out;
    private final @Nullable Appendable characters;

    StandardOutput(@Nullable OutputStream out, @Nullable Appendable characters) {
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
        throw Posix.EINVAL.exception();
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
