package dev.bobbin.template.runtime;

import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Sized;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** A {@link java.io.StringWriter} that takes no lock, and pays for its room. */
final class TextBuffer extends Writer implements Sized {
    /** Room that is free, and that is kept from one render to the next. */
    private static final int FREE_CHARACTERS = 1 << 15;

    private StringBuilder text = new StringBuilder();
    private long paidFor = FREE_CHARACTERS;
    private @Nullable Meter meter;

    void payTo(Meter payee) {
        if (meter != payee) {
            meter = payee;
        }
    }

    @Override
    public void write(String part) {
        reserve(part.length());
        text.append(part);
    }

    @Override
    public void write(String part, int start, int length) {
        reserve(length);
        text.append(part, start, start + length);
    }

    @Override
    public void write(char[] part, int start, int length) {
        reserve(length);
        text.append(part, start, length);
    }

    @Override
    public void write(int character) {
        reserve(1);
        text.append((char) character);
    }

    private void reserve(int more) {
        long needed = (long) text.length() + more;
        if (needed > paidFor && meter != null) {
            meter.charge(0, 2 * (needed + FREE_CHARACTERS - paidFor));
            paidFor = needed + FREE_CHARACTERS;
        }
    }

    int length() {
        return text.length();
    }

    void clear() {
        if (paidFor > FREE_CHARACTERS) {
            text = new StringBuilder();
            paidFor = FREE_CHARACTERS;
        }
        text.setLength(0);
    }

    @Override
    public long ownBytes() {
        return 2L * text.length();
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    @Override
    public String toString() {
        return text.toString();
    }
}
