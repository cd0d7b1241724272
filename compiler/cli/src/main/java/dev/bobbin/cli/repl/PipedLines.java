package dev.bobbin.cli.repl;

import dev.bobbin.backend.Source;
import dev.bobbin.cli.io.Input;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Lines from a pipe or file, each handed on as soon as it has arrived, with no prompt. */
final class PipedLines implements Lines {
    private final InputStream in;
    private final Charset charset;
    private Iterator<String> pending = Collections.emptyIterator();

    PipedLines(InputStream in, Charset charset) {
        this.in = in;
        this.charset = charset;
    }

    @Override
    public @Nullable String next(boolean continued) throws IOException {
        while (!pending.hasNext()) {
            byte[] bytes = readLine();
            if (bytes.length == 0) {
                return null;
            }
            pending = Source.read(Input.STDIN, new ByteArrayInputStream(bytes), charset)
                    .text()
                    .lines()
                    .iterator();
        }
        return pending.next();
    }

    /** Text in UTF-16 or UTF-32 cannot be cut at a byte, so at any sign of those this reads to the end. */
    private byte[] readLine() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        boolean wide = charset.name().startsWith("UTF-16") || charset.name().startsWith("UTF-32");
        for (int b = in.read(); b >= 0; b = in.read()) {
            wide |= b == 0 || (line.size() == 0 && b >= 0xFE);
            line.write(b);
            if ((b == '\n' && !wide) || line.size() > Source.MAX_BYTES) {
                break;
            }
        }
        return line.toByteArray();
    }

    @Override
    public void close() {}
}
