package dev.bobbin.tcl.commands.binary;

import dev.bobbin.tcl.value.ListSyntax;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** One call of {@code binary decode}. */
final class Decoder {
    private static final byte[] BASE64_DIGITS = new byte[0x80];

    static {
        for (char c = 0; c < BASE64_DIGITS.length; c++) {
            BASE64_DIGITS[c] = (byte) base64Digit(c);
        }
    }

    private final String text;
    private final boolean isStrict;
    private final byte[] bytes;
    private int length;

    /** Bits that do not yet make a byte, and how many. */
    private int held;

    private int heldBits;

    Decoder(String text, boolean isStrict) {
        this.text = text;
        this.isStrict = isStrict;
        this.bytes = Bytes.allocate(text.length() + 3L);
    }

    private void add(int digit, int bits) {
        held = (held << bits) | digit;
        heldBits += bits;
        if (heldBits >= Byte.SIZE) {
            heldBits -= Byte.SIZE;
            bytes[length++] = (byte) (held >> heldBits);
        }
    }

    private TclError invalid(String what, int at) {
        String message = "invalid " + what + " \"" + Character.toString(text.codePointAt(at)) + "\" at position " + at;
        return new TclError(message, "TCL", "BINARY", "DECODE", "INVALID");
    }

    Value hex() {
        for (int at = 0; at < text.length(); at++) {
            int digit = Bytes.digit(text.charAt(at), 16);
            if (digit >= 0) {
                add(digit, 4);
            } else if (isStrict || !ListSyntax.isSpace(text.charAt(at))) {
                throw invalid("hexadecimal digit", at);
            }
        }
        return Bytes.toValue(bytes, length);
    }

    Value base64() {
        try {
            // What Java takes means the same in Tcl, and Java is faster.
            return Bytes.toValue(bytes, Base64.getDecoder().decode(text.getBytes(StandardCharsets.ISO_8859_1), bytes));
        } catch (IllegalArgumentException irregular) {
            return irregularBase64();
        }
    }

    /** Padding ends the data. */
    private Value irregularBase64() {
        int digits = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            int digit = c < BASE64_DIGITS.length ? BASE64_DIGITS[c] : -1;
            if (digit >= 0) {
                add(digit, 6);
                digits++;
            } else if (c == '=' && digits % 4 >= (isStrict ? 2 : 1)) {
                int last = at + 3 - digits % 4;
                if (isStrict && last < text.length() && (text.charAt(last) != '=' || last + 1 < text.length())) {
                    throw invalid("base64 character", last);
                }
                break;
            } else if (isStrict) {
                throw invalid("base64 character", at);
            }
        }
        if (isStrict && digits % 4 == 1) {
            throw invalid("base64 character", text.length() - 1);
        }
        return Bytes.toValue(bytes, length);
    }

    private static int base64Digit(char c) {
        if (c >= 'A' && c <= 'Z') {
            return c - 'A';
        } else if (c >= 'a' && c <= 'z') {
            return c - 'a' + 26;
        }
        return c >= '0' && c <= '9' ? c - '0' + 52 : c == '+' ? 62 : c == '/' ? 63 : -1;
    }

    /** Each line says how many bytes it holds. */
    Value uuencode() {
        int owed = 0;
        boolean isInLine = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n' && owed == 0) {
                isInLine = false;
            } else if (c < ' ' || c > '`') {
                if (isStrict && c == '\n') {
                    throw tooShort();
                } else if (isStrict && !ListSyntax.isSpace(c)) {
                    throw invalid("uuencode character", at);
                }
            } else if (owed > 0) {
                int before = length;
                add((c - ' ') & 0x3F, 6);
                owed -= length - before;
            } else if (!isInLine || heldBits == 0) {
                owed = (c - ' ') & 0x3F;
                heldBits = 0;
                isInLine = true;
            } else {
                // What pads a line's last group to four digits.
                heldBits -= 2;
            }
        }
        if (isStrict && owed > 0) {
            throw tooShort();
        }
        return Bytes.toValue(bytes, length);
    }

    private static TclError tooShort() {
        return new TclError("short uuencode data", "TCL", "BINARY", "DECODE", "SHORT");
    }
}
