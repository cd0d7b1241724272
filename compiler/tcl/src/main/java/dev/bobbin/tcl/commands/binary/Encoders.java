package dev.bobbin.tcl.commands.binary;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.util.Base64;

/** The encodings of {@code binary encode}. */
final class Encoders {
    static final int SHORTEST_UU_LINE = 5;
    static final int USUAL_UU_LINE = 61;
    static final int LONGEST_UU_LINE = 85;

    private Encoders() {}

    static Value hex(String data) {
        byte[] digits = Bytes.allocate(2L * data.length());
        for (int i = 0; i < data.length(); i++) {
            digits[2 * i] = (byte) Bytes.HEX_DIGITS.charAt((data.charAt(i) >> 4) & 0xF);
            digits[2 * i + 1] = (byte) Bytes.HEX_DIGITS.charAt(data.charAt(i) & 0xF);
        }
        return Bytes.toValue(digits, digits.length);
    }

    /** A line length of 0 is no limit. */
    static Value base64(String data, int lineLength, String lineEnd) {
        TextBuilder.payFor(2L * data.length());
        String digits = Base64.getEncoder().encodeToString(Bytes.of(data, 0, data.length()));
        if (lineLength == 0) {
            return Value.of(digits);
        }
        TextBuilder lines = new TextBuilder();
        int at = 0;
        for (; digits.length() - at > lineLength; at += lineLength) {
            lines.append(digits, at, at + lineLength).append(lineEnd);
        }
        return lines.append(digits, at, digits.length()).toValue();
    }

    static Value uuencode(String data, int lineLength, String lineEnd) {
        Ambient.charge((long) data.length() + lineEnd.length(), 0);
        for (int i = 0; i < lineEnd.length(); i++) {
            if ((i == lineEnd.length() - 1 ? "\t\013\f\r\n" : "\t\013\f\r").indexOf(lineEnd.charAt(i)) < 0) {
                throw new TclError("invalid wrapchar; will defeat decoding", "TCL", "BINARY", "ENCODE", "WRAPCHAR");
            }
        }
        int bytesPerLine = (lineLength - 1) / 4 * 3;
        TextBuilder lines = new TextBuilder();
        for (int start = 0; start < data.length(); start += bytesPerLine) {
            int end = Math.min(data.length(), start + bytesPerLine);
            lines.append(uuDigit(end - start));
            int held = 0;
            int bits = 0;
            for (int i = start; i < end; i++) {
                held = (held << Byte.SIZE) | (data.charAt(i) & 0xFF);
                for (bits += Byte.SIZE; bits >= 6; bits -= 6) {
                    lines.append(uuDigit(held >> (bits - 6)));
                }
            }
            if (bits > 0) {
                lines.append(uuDigit(held << (6 - bits)));
            }
            lines.append(lineEnd);
        }
        return lines.toValue();
    }

    private static char uuDigit(int bits) {
        return (bits & 0x3F) == 0 ? '`' : (char) (' ' + (bits & 0x3F));
    }
}
