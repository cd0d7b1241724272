package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.code.Bytes;
import java.nio.charset.StandardCharsets;
import org.eclipse.collections.impl.list.mutable.primitive.ByteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The text encoding of TBCX: UTF-8 with U+0000 as {@code C0 80}. A surrogate without its partner takes three bytes, so
 * every Java string survives.
 */
final class TclUtf8 {
    private TclUtf8() {}

    static Bytes encode(String text) {
        ByteArrayList out = new ByteArrayList(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            int following = followingBytes(c);
            out.add((byte) (following == 0 ? c : (0xFF80 >> following) | (c >> (6 * following))));
            for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
                out.add((byte) (0x80 | ((c >> shift) & 0x3F)));
            }
        }
        return Bytes.copyOf(out.toArray());
    }

    /** The text, or null if the bytes are not valid. */
    static @Nullable String decode(Bytes bytes) {
        byte[] array = bytes.toArray();
        int ascii = 0;
        while (ascii < array.length && array[ascii] > 0) {
            ascii++;
        }
        return ascii == array.length ? new String(array, StandardCharsets.ISO_8859_1) : decodeAny(bytes);
    }

    private static @Nullable String decodeAny(Bytes bytes) {
        StringBuilder text = new StringBuilder(bytes.length());
        for (int i = 0; i < bytes.length(); ) {
            int first = bytes.at(i++);
            int following = first < 0x80 ? 0 : Integer.numberOfLeadingZeros(~first << 24) - 1;
            int c = following == 0 ? first : first & (0x3F >> following);
            for (int n = 0; n < following; n++) {
                if (i == bytes.length() || (bytes.at(i) & 0xC0) != 0x80) {
                    return null;
                }
                c = c << 6 | (bytes.at(i++) & 0x3F);
            }
            if (!Character.isValidCodePoint(c) || followingBytes(c) != following || completesPair(text, c)) {
                return null;
            }
            text.appendCodePoint(c);
        }
        return text.toString();
    }

    /** A pair has a form of four bytes, and no text may have two forms. */
    private static boolean completesPair(StringBuilder text, int c) {
        return Character.isBmpCodePoint(c)
                && !text.isEmpty()
                && Character.isSurrogatePair(text.charAt(text.length() - 1), (char) c);
    }

    private static int followingBytes(int c) {
        return c > 0 && c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    }
}
