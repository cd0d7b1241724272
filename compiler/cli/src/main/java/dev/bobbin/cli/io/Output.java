package dev.bobbin.cli.io;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Buffered standard output that counts what it is given and remembers its first failure. */
public final class Output implements Appendable {
    private final OutputStream out;
    private final Writer writer;
    private final boolean flushEachWrite;
    private long count;
    private @Nullable IOException failure;

    Output(OutputStream out, boolean flushEachWrite) {
        this.out = out;
        this.writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        this.flushEachWrite = flushEachWrite;
    }

    /**
     * Writes text.
     *
     * @throws LimitException once a write has failed, since a script could catch anything else and go on for ever
     */
    @Override
    public Output append(CharSequence text) {
        if (failure == null) {
            try {
                writer.append(text);
            } catch (IOException failed) {
                failure = failed;
            }
        }
        if (flushEachWrite) {
            flush();
        }
        checkOpen();
        count += text.length();
        return this;
    }

    @Override
    public Output append(CharSequence text, int start, int end) {
        return append(text.subSequence(start, end));
    }

    @Override
    public Output append(char c) {
        return append(String.valueOf(c));
    }

    /** The same output with no buffer, for a program that encodes its own text. It fails as {@link #append} does. */
    public OutputStream bytes() {
        return new OutputStream() {
            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int start, int length) {
                Output.this.flush();
                checkOpen();
                try {
                    out.write(bytes, start, length);
                } catch (IOException failed) {
                    failure = failed;
                }
                checkOpen();
            }
        };
    }

    private void checkOpen() {
        if (failure != null) {
            throw new LimitException(ErrorCode.CANCELLED, "the output is closed");
        }
    }

    /** Writes what is buffered. This throws nothing: see {@link #failure}. */
    public void flush() {
        if (failure == null) {
            try {
                writer.flush();
            } catch (IOException failed) {
                failure = failed;
            }
        }
    }

    /** How many characters have been written. */
    public long count() {
        return count;
    }

    /** Why output was lost, or null if none was. */
    public @Nullable IOException failure() {
        return failure;
    }
}
