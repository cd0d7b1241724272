package dev.bobbin.tcl.value;

import org.jspecify.annotations.Nullable;

/** Reads indices such as {@code 3}, {@code end-1} and {@code 2+5}. */
public final class Indices {
    /** Far outside any list or string, with room to add to it. */
    private static final int FAR = Integer.MAX_VALUE - 16;

    private Indices() {}

    /** A parsed index that is no plain integer. */
    public record Index(boolean isFromEnd, long offset) {}

    /** The position that an index names, given what {@code end} is. It may be out of range on either side. */
    public static int resolve(Value index, int end) {
        if (index instanceof IntValue integer) {
            return clamp(integer.value);
        }
        Index parsed = parse(index);
        if (parsed == null) {
            String text = index.text();
            boolean isOctal = Numbers.isBadOctal(text.startsWith("end-") ? text.substring("end-".length()) : text);
            String message = "bad index \"" + text + "\": must be integer?[+-]integer? or end?[+-]integer?";
            throw new TclError(
                    message + (isOctal ? " (looks like invalid octal number)" : ""), "TCL", "VALUE", "INDEX");
        }
        return clamp(parsed.offset + (parsed.isFromEnd ? end : 0));
    }

    /** The index that a value spells, or null. */
    public static @Nullable Index parse(Value index) {
        Index known = index.form(Index.class);
        if (known != null) {
            return known;
        }
        Long whole = integer(index.number());
        if (whole != null) {
            return new Index(false, whole);
        }
        String text = index.text();
        if (!text.isEmpty() && "end".startsWith(text)) {
            return index.remember(new Index(true, 0));
        }
        int first = ListSyntax.skipSpace(text, 0) + 1;
        int sign = first;
        while (sign < text.length() && text.charAt(sign) != '+' && text.charAt(sign) != '-') {
            sign++;
        }
        if (sign + 1 >= text.length()
                || ListSyntax.isSpace(text.charAt(sign + 1))
                || ListSyntax.isSpace(text.charAt(sign - 1))) {
            return null;
        }
        boolean isFromEnd = sign == "end".length() && text.startsWith("end");
        Long left = isFromEnd ? Long.valueOf(0) : integer(text, 0, sign);
        Long right = integer(text, sign + 1, text.length());
        if (left == null || right == null) {
            return null;
        }
        return index.remember(new Index(isFromEnd, text.charAt(sign) == '+' ? left + right : left - right));
    }

    private static @Nullable Long integer(String text, int start, int end) {
        long plain = Numbers.plainDecimal(text, start, end);
        return plain >= 0 ? Long.valueOf(plain) : integer(Numbers.parse(text.substring(start, end)));
    }

    private static @Nullable Long integer(@Nullable Value number) {
        if (number instanceof BigValue big) {
            return big.value.signum() * (Long.MAX_VALUE / 4);
        }
        return number instanceof IntValue small
                ? Long.valueOf(Math.max(Long.MIN_VALUE / 4, Math.min(small.value, Long.MAX_VALUE / 4)))
                : null;
    }

    private static int clamp(long index) {
        return (int) Math.max(-FAR, Math.min(index, FAR));
    }
}
