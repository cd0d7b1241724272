package dev.bobbin.template;

import java.io.IOException;
import java.io.Writer;

/** Writes text untouched, and so without any indentation. It belongs to one thread at a time. */
public class NoIndentWriter extends AutoIndentWriter {
    /** One that writes to {@code out}. */
    public NoIndentWriter(Writer out) {
        super(out);
    }

    @Override
    public int write(String text) throws IOException {
        out.write(text);
        return text.length();
    }
}
