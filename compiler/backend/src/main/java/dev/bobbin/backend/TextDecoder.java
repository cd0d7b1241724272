package dev.bobbin.backend;

import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text, strictly: a byte that is not valid is an error, never a guess. */
final class TextDecoder {
    private static final int NUL_SEARCH_LENGTH = 8;
    private static final char END_MARK = 0x1A;

    private TextDecoder() {}

    static String decode(String name, byte[] bytes, Charset fallback) {
        Charset marked = markedCharset(bytes);
        Charset charset = marked != null ? marked : fallback;
        if (marked == null && charset.equals(StandardCharsets.UTF_8) && startsLikeUtf16(bytes)) {
            throw new CompileException(
                    ErrorCode.BAD_CHARSET,
                    "this is not UTF-8 text; if it is UTF-16 with no byte order mark, give --charset "
                            + (bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE"),
                    Position.inText(name, 1, 1, null));
        }
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        CoderResult result = decoder.decode(in, out, true);
        if (result.isError()) {
            Source valid = Source.of(name, out.flip().toString());
            String reason = String.format(
                    "byte 0x%02x is not valid %s; give the file's encoding with --charset, such as windows-1252",
                    bytes[in.position()], charset.name());
            throw valid.error(ErrorCode.BAD_CHARSET, valid.text().length(), reason);
        }
        decoder.flush(out);
        return withoutEndMark(out.flip()).toString();
    }

    /** A Control-Z that was typed at a console has a line end after it. */
    private static CharBuffer withoutEndMark(CharBuffer text) {
        int end = text.limit();
        end -= end > 0 && text.get(end - 1) == '\n' ? 1 : 0;
        end -= end > 0 && text.get(end - 1) == '\r' ? 1 : 0;
        return end > 0 && text.get(end - 1) == END_MARK ? text.limit(end - 1) : text;
    }

    static @Nullable Charset markedCharset(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        return startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16 : null;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    /** ASCII text in UTF-16 is valid UTF-8, with a zero in every second byte. */
    private static boolean startsLikeUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, NUL_SEARCH_LENGTH);
        for (int i = 1; i < length; i++) {
            if ((bytes[i] == 0) == (bytes[i - 1] == 0)) {
                return false;
            }
        }
        return length >= 2;
    }
}
