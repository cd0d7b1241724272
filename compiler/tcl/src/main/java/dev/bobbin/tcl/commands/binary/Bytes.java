package dev.bobbin.tcl.commands.binary;

import dev.bobbin.tcl.io.Encoding;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.nio.charset.StandardCharsets;

/** Turns bytes into strings and back. */
final class Bytes {
    static final String HEX_DIGITS = "0123456789abcdef";

    private Bytes() {}

    /** An array that has been paid for, with the string that will be made of it. */
    static byte[] allocate(long length) {
        TextBuilder.payFor(length);
        Ambient.charge(length / 2, 0);
        return new byte[(int) length];
    }

    static byte[] of(String text, int from, int to) {
        byte[] bytes = allocate(to - from);
        Encoding.copyLowBytes(text, from, to, bytes, 0);
        return bytes;
    }

    static Text toValue(byte[] bytes, int length) {
        return Value.of(new String(bytes, 0, length, StandardCharsets.ISO_8859_1));
    }

    /** The value of an ASCII digit, or -1. */
    static int digit(char c, int radix) {
        return c < 0x80 ? Character.digit(c, radix) : -1;
    }
}
