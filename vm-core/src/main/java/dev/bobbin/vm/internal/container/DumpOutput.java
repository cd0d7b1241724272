package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.code.Bytes;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HexFormat;

/** Spells the values in a dump of Tcl's. It hands the text on in pieces, so a long string takes no more memory. */
final class DumpOutput {
    /** A bound that cuts nothing. */
    static final int WHOLE = Integer.MAX_VALUE;

    private static final int PIECE_CHARS = 1 << 13;
    private static final int REAL_DIGITS = 17;
    private static final int LEAST_PLAIN_EXPONENT = -4;
    private static final MathContext REAL_ROUNDING = new MathContext(REAL_DIGITS, RoundingMode.HALF_EVEN);
    private static final HexFormat HEX = HexFormat.of();

    private final Appendable out;
    private final StringBuilder piece = new StringBuilder();

    DumpOutput(Appendable out) {
        this.out = out;
    }

    DumpOutput text(String text) throws IOException {
        room().append(text);
        return this;
    }

    DumpOutput number(long value) throws IOException {
        room().append(value);
        return this;
    }

    DumpOutput u32(int value) throws IOException {
        return number(Integer.toUnsignedLong(value));
    }

    DumpOutput u64(long value) throws IOException {
        return text(Long.toUnsignedString(value));
    }

    DumpOutput hexByte(int value) throws IOException {
        room().append(HEX.toHighHexDigit(value)).append(HEX.toLowHexDigit(value));
        return this;
    }

    /** The first {@code most} bytes in hexadecimal, and dots if there are more. */
    DumpOutput hex(Bytes bytes, int most) throws IOException {
        text("0x");
        for (int i = 0; i < Math.min(most, bytes.length()); i++) {
            hexByte(bytes.at(i));
        }
        return text(bytes.length() > most ? "..." : "");
    }

    DumpOutput quoted(Bytes bytes) throws IOException {
        return quoted(bytes, WHOLE);
    }

    /** The first {@code most} bytes in quotes, as printable ASCII, and dots if there are more. */
    DumpOutput quoted(Bytes bytes, int most) throws IOException {
        text("\"");
        for (int i = 0; i < Math.min(most, bytes.length()); i++) {
            int c = bytes.at(i);
            if (c < ' ' || c > '~') {
                text("\\x").hexByte(c);
            } else {
                room().append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
            }
        }
        return text(bytes.length() > most ? "\"..." : "\"");
    }

    /** As C's {@code %.17g}. Java's keeps trailing zeros, and pads the shortest digits in place of the true ones. */
    DumpOutput real(double value) throws IOException {
        if (Double.isNaN(value)) {
            return text("nan");
        }
        text(Double.doubleToRawLongBits(value) < 0 ? "-" : "");
        if (Double.isInfinite(value)) {
            return text("inf");
        }
        BigDecimal digits = new BigDecimal(Math.abs(value), REAL_ROUNDING).stripTrailingZeros();
        int exponent = digits.precision() - digits.scale() - 1;
        if (exponent >= LEAST_PLAIN_EXPONENT && exponent < REAL_DIGITS) {
            return text(digits.toPlainString());
        }
        text(digits.scaleByPowerOfTen(-exponent).toPlainString()).text(exponent < 0 ? "e-" : "e+");
        return text(Math.abs(exponent) < 10 ? "0" : "").number(Math.abs(exponent));
    }

    void endLine() throws IOException {
        text("\n");
    }

    void drain() throws IOException {
        out.append(piece.toString());
        piece.setLength(0);
    }

    private StringBuilder room() throws IOException {
        if (piece.length() >= PIECE_CHARS) {
            drain();
        }
        return piece;
    }
}
