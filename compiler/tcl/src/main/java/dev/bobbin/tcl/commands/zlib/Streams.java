package dev.bobbin.tcl.commands.zlib;

import dev.bobbin.tcl.io.Encoding;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.nio.charset.StandardCharsets;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** Compresses and expands bytes a piece at a time, so that each piece is paid for. */
final class Streams {
    private static final int PIECE = 8192;
    private static final int WORK_PER_PACKED_BYTE = 8;

    private Streams() {}

    static byte[] bytesOf(Value data) {
        String text = data.text();
        Ambient.charge(text.length(), text.length());
        byte[] bytes = new byte[text.length()];
        Encoding.copyLowBytes(text, 0, bytes.length, bytes, 0);
        return bytes;
    }

    static void deflate(byte[] data, int level, boolean isRaw, TextBuilder out) {
        Deflater deflater = new Deflater(level, isRaw);
        try {
            byte[] piece = new byte[PIECE];
            for (int at = 0; !deflater.finished(); ) {
                if (deflater.needsInput() && at < data.length) {
                    int length = Math.min(PIECE, data.length - at);
                    Ambient.charge((long) WORK_PER_PACKED_BYTE * length, 0);
                    deflater.setInput(data, at, length);
                    at += length;
                }
                if (at == data.length) {
                    deflater.finish();
                }
                out.append(new String(piece, 0, deflater.deflate(piece), StandardCharsets.ISO_8859_1));
            }
        } finally {
            deflater.end();
        }
    }

    /** Gives the offset at which the compressed data ends. */
    static int inflate(byte[] data, int from, boolean isRaw, TextBuilder out) {
        Inflater inflater = new Inflater(isRaw);
        try {
            inflater.setInput(data, from, data.length - from);
            byte[] piece = new byte[PIECE];
            while (!inflater.finished()) {
                int count = inflater.inflate(piece);
                if (inflater.needsDictionary()) {
                    throw new TclError("need dictionary", "TCL", "ZLIB", "NEED_DICT");
                } else if (count == 0 && !inflater.finished()) {
                    throw truncated();
                }
                Ambient.charge(count, 0);
                out.append(new String(piece, 0, count, StandardCharsets.ISO_8859_1));
            }
            return data.length - inflater.getRemaining();
        } catch (DataFormatException e) {
            throw damaged();
        } finally {
            inflater.end();
        }
    }

    static TclError truncated() {
        return new TclError("buffer error", "TCL", "ZLIB", "BUF");
    }

    static TclError damaged() {
        return new TclError("data error", "TCL", "ZLIB", "DATA");
    }
}
