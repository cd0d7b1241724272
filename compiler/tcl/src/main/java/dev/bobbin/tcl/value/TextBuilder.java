package dev.bobbin.tcl.value;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;

/** A {@link StringBuilder} that pays for its room and its work as it grows. */
public final class TextBuilder {
    private static final int MOST_CHARS = (1 << 30) - 16;

    private final StringBuilder text = new StringBuilder();
    private long paidFor = 256;

    /** Pays for a string of that many UTF-16 units, which is about to be made. */
    public static void payFor(long chars) {
        Ambient.charge(0, chars < 0 || chars > MOST_CHARS ? 2L * MOST_CHARS : 2 * chars);
        if (chars < 0 || chars > MOST_CHARS) {
            throw new LimitException(ErrorCode.MEMORY, "memory limit reached: a string holds at most 2^30 characters");
        }
        Ambient.charge(chars / 8, 0);
    }

    /** A buffer that is not one of these, once it has been paid for that many more characters. */
    public static StringBuilder reserve(StringBuilder buffer, int more) {
        long total = (long) buffer.length() + more;
        if (total > buffer.capacity()) {
            payFor(total + total / 2);
            buffer.ensureCapacity((int) total);
        }
        Ambient.charge(more / 8, 0);
        return buffer;
    }

    /** Adds characters. */
    public TextBuilder append(CharSequence more) {
        reserve(more.length()).append(more);
        return this;
    }

    /** Adds a part of some characters. */
    public TextBuilder append(CharSequence more, int start, int end) {
        reserve(end - start).append(more, start, end);
        return this;
    }

    /** Adds one character. */
    public TextBuilder append(char c) {
        reserve(1).append(c);
        return this;
    }

    /** Adds one code point. */
    public TextBuilder appendCodePoint(int codePoint) {
        reserve(2).appendCodePoint(codePoint);
        return this;
    }

    /** The builder itself, once there is room for that many more characters. */
    public StringBuilder reserve(long more) {
        long needed = text.length() + more;
        if (needed > paidFor) {
            paidFor = needed + needed / 4;
            payFor(paidFor);
        }
        return text;
    }

    /** How many UTF-16 units it has. */
    public int length() {
        return text.length();
    }

    /** What it has, as a value. */
    public Text toValue() {
        return Value.of(text.toString());
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
