package dev.bobbin.tcl.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Turns characters into bytes and back, one at a time, so that a channel can change its encoding at any byte. */
public abstract class Encoding {
    /** The most bytes that a character takes. */
    public static final int MOST_BYTES = 4;

    /** The bytes are only the start of a character. */
    public static final int UNFINISHED = -1;

    /** The bytes are no character, or the character has no bytes. */
    public static final int INVALID = -2;

    public static final Encoding UTF_8 = new Utf8();
    public static final Encoding BINARY = new Bytes("binary", 0x100);

    private static final int SIZE_SHIFT = 24;

    private final String name;

    /** Below this, a character is the one byte of the same value. */
    final int plainBelow;

    Encoding(String name, int plainBelow) {
        this.name = name;
        this.plainBelow = plainBelow;
    }

    /** The encoding that Tcl calls by a name. */
    public static Encoding named(String name) {
        return switch (name) {
            case "utf-8", "identity" -> UTF_8;
            case "iso8859-1" -> new Bytes(name, 0x100);
            case "ascii" -> new Bytes(name, 0x80);
            default -> new JavaEncoding(name);
        };
    }

    /** Every name that {@link #named} takes. */
    public static List<String> names() {
        return JavaEncoding.supported();
    }

    /** What Tcl calls it. */
    public final String name() {
        return name;
    }

    /** Java's name for it. */
    public abstract Charset charset();

    /**
     * The character at an offset, for {@link #codePoint} and {@link #size}; or {@link #UNFINISHED} or {@link #INVALID}.
     */
    public abstract int decode(byte[] bytes, int at, int end);

    /** Writes a character where there is room for {@link #MOST_BYTES}, and gives its end or {@link #INVALID}. */
    public abstract int encode(int codePoint, byte[] bytes, int at);

    /** As {@link #encode}, with a stand-in for a character that it lacks. */
    public int encodeAnyway(int codePoint, byte[] bytes, int at) {
        int end = encode(codePoint, bytes, at);
        return end >= 0 ? end : encode('?', bytes, at);
    }

    /** Where the characters from an offset end that are each the one byte of their value. */
    public final int endOfPlain(String text, int from, int limit) {
        int at = from;
        while (at < limit && text.charAt(at) < plainBelow) {
            at++;
        }
        return at;
    }

    /** Copies the low byte of each character. No other method of a string does that at the speed of memory. */
    @SuppressWarnings("deprecation")
    public static void copyLowBytes(String text, int from, int to, byte[] bytes, int at) {
        text.getBytes(from, to, bytes, at);
    }

    /** The character in a result of {@link #decode}. */
    public static int codePoint(int decoded) {
        return decoded & ((1 << SIZE_SHIFT) - 1);
    }

    /** How many bytes a result of {@link #decode} took. */
    public static int size(int decoded) {
        return decoded >> SIZE_SHIFT;
    }

    /** A result of {@link #decode}. */
    public static int decoded(int codePoint, int size) {
        return size << SIZE_SHIFT | codePoint;
    }

    private static final class Bytes extends Encoding {
        Bytes(String name, int characters) {
            super(name, characters);
        }

        @Override
        public Charset charset() {
            return plainBelow > 0x80 ? StandardCharsets.ISO_8859_1 : StandardCharsets.US_ASCII;
        }

        @Override
        public int decode(byte[] bytes, int at, int end) {
            int c = bytes[at] & 0xFF;
            return c < plainBelow ? decoded(c, 1) : INVALID;
        }

        @Override
        public int encode(int codePoint, byte[] bytes, int at) {
            bytes[at] = (byte) codePoint;
            return codePoint < plainBelow || name().equals("binary") ? at + 1 : INVALID;
        }
    }

    /** Unlike Java's, it lets half of a surrogate pair through, as Tcl does. */
    private static final class Utf8 extends Encoding {
        private static final int[] LEAST = {0, 0, 0x80, 0x800, 0x10000};

        Utf8() {
            super("utf-8", 0x80);
        }

        @Override
        public Charset charset() {
            return StandardCharsets.UTF_8;
        }

        @Override
        public int decode(byte[] bytes, int at, int end) {
            int first = bytes[at] & 0xFF;
            if (first < 0xC2 || first > 0xF4) {
                return first < 0x80 ? decoded(first, 1) : INVALID;
            }
            int size = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
            int c = first & (0x7F >> size);
            for (int i = at + 1; i < at + size; i++) {
                if (i == end || (bytes[i] & 0xC0) != 0x80) {
                    return i == end ? UNFINISHED : INVALID;
                }
                c = c << 6 | (bytes[i] & 0x3F);
            }
            return c < LEAST[size] || c > Character.MAX_CODE_POINT ? INVALID : decoded(c, size);
        }

        @Override
        public int encode(int codePoint, byte[] bytes, int at) {
            int size = codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
            int rest = codePoint;
            for (int i = size - 1; i > 0; i--, rest >>= 6) {
                bytes[at + i] = (byte) (0x80 | (rest & 0x3F));
            }
            bytes[at] = (byte) (size == 1 ? rest : 0xFF00 >> size | rest);
            return at + size;
        }
    }
}
