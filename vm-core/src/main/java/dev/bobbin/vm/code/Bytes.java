package dev.bobbin.vm.code;

import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An immutable run of bytes. */
public final class Bytes implements Comparable<Bytes> {
    private final byte[] bytes;

    private Bytes(byte[] bytes) {
        this.bytes = bytes;
    }

    /** A copy of {@code bytes}. */
    public static Bytes copyOf(byte[] bytes) {
        return new Bytes(bytes.clone());
    }

    /** How many bytes there are. */
    public int length() {
        return bytes.length;
    }

    /** The byte at {@code index}, from 0 to 255. */
    public int at(int index) {
        return bytes[index] & 0xFF;
    }

    /** The little-endian operand that starts at {@code index}. */
    public long operandAt(int index, Encoding encoding) {
        if (encoding == Encoding.COMPACT) {
            return at(index) | at(index + 1) << 8;
        }
        long value = 0;
        for (int i = Long.BYTES - 1; i >= 0; i--) {
            value = value << 8 | at(index + i);
        }
        return value;
    }

    /** A copy that the caller owns. */
    public byte[] toArray() {
        return bytes.clone();
    }

    /** Orders by unsigned bytes. */
    @Override
    public int compareTo(Bytes other) {
        return Arrays.compareUnsigned(bytes, other.bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    /** The bytes in hexadecimal. */
    @Override
    public String toString() {
        return HexFormat.of().formatHex(bytes);
    }
}
