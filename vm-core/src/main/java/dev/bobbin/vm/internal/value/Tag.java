package dev.bobbin.vm.internal.value;

import org.jspecify.annotations.Nullable;

/** The byte that says how to read a slot. Tags below {@link #REFERENCE} are whole in their 64 bits. */
public final class Tag {
    /** Zero, so that one OR tests two slots. */
    public static final byte INTEGER = 0;

    public static final byte DOUBLE = 1;
    public static final byte BOOLEAN = 2;
    public static final byte NULL = 3;
    public static final byte REFERENCE = 4;
    public static final byte UNSET = 5;
    public static final byte CELL = 6;

    private Tag() {}

    /** The tag that an object gets when it is unboxed. */
    static byte of(@Nullable Object value) {
        if (value == null) {
            return NULL;
        } else if (!(value instanceof Number)) {
            return value instanceof Boolean ? BOOLEAN : REFERENCE;
        } else if (value instanceof Long
                || value instanceof Integer
                || value instanceof Short
                || value instanceof Byte) {
            return INTEGER;
        }
        return value instanceof Double || value instanceof Float ? DOUBLE : REFERENCE;
    }

    /** The 64 bits that go with {@link #of}. */
    static long bitsOf(byte tag, @Nullable Object value) {
        if (tag <= DOUBLE && value instanceof Number number) {
            return tag == INTEGER ? number.longValue() : Double.doubleToRawLongBits(number.doubleValue());
        }
        return Boolean.TRUE.equals(value) ? 1 : 0;
    }

    /** A value that is whole in its bits, as an object. */
    public static @Nullable Object box(byte tag, long bits) {
        return switch (tag) {
            case INTEGER -> Long.valueOf(bits);
            case DOUBLE -> Double.valueOf(Double.longBitsToDouble(bits));
            case BOOLEAN -> Boolean.valueOf(bits != 0);
            default -> null;
        };
    }
}
