package dev.bobbin.tcl.commands.zlib;

import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** The header and trailer that RFC 1952 puts round compressed data. */
final class Gzip {
    private static final int MAGIC_AND_METHOD = 0x08_8B1F;
    private static final int IS_TEXT = 1;
    private static final int HAS_CRC = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int UNIX = 3;
    private static final int UNKNOWN_SYSTEM = 255;
    private static final Choices TYPES = new Choices("type", "binary text");

    private final byte[] bytes;
    private int at;

    record Unpacked(TclDict header, Value data) {}

    private Gzip(byte[] bytes) {
        this.bytes = bytes;
    }

    static Value pack(byte[] data, int level, @Nullable TclDict header) {
        TclDict given = header == null ? TclDict.EMPTY.with("os", Value.of(UNIX)) : header;
        Value name = given.get("filename");
        Value comment = given.get("comment");
        Value type = given.get("type");
        boolean hasCrc = field(given, "crc").asBoolean();
        int flags = (type != null && TYPES.matchExactly(type).equals("text") ? IS_TEXT : 0)
                | (hasCrc ? HAS_CRC : 0)
                | (name != null ? HAS_NAME : 0)
                | (comment != null ? HAS_COMMENT : 0);
        TextBuilder out = new TextBuilder();
        put(out, MAGIC_AND_METHOD, 3);
        put(out, flags, 1);
        put(out, field(given, "time").asLong(), 4);
        put(out, level == Deflater.BEST_COMPRESSION ? 2 : level == 0 || level == 1 ? 4 : 0, 1);
        put(out, field(given, "os").asInt(), 1);
        putText(out, name);
        putText(out, comment);
        put(out, Checksums.crc(0, Streams.bytesOf(out.toValue())), hasCrc ? 2 : 0);
        Streams.deflate(data, level, true, out);
        put(out, Checksums.crc(0, data), 4);
        put(out, data.length, 4);
        return out.toValue();
    }

    private static Value field(TclDict header, String key) {
        return Objects.requireNonNullElse(header.get(key), Value.of(0));
    }

    private static void put(TextBuilder out, long number, int size) {
        for (int i = 0; i < size; i++) {
            out.append((char) ((number >> (Byte.SIZE * i)) & 0xFF));
        }
    }

    private static void putText(TextBuilder out, @Nullable Value text) {
        if (text != null) {
            text.text().codePoints().takeWhile(c -> c != 0).forEach(c -> put(out, c > 0xFF ? '?' : c, 1));
            put(out, 0, 1);
        }
    }

    static Unpacked unpack(byte[] bytes) {
        return new Gzip(bytes).read();
    }

    private Unpacked read() {
        expect(MAGIC_AND_METHOD, 3);
        long flags = take(1);
        long time = take(4);
        take(1);
        long system = take(1);
        for (long extra = (flags & HAS_EXTRA) != 0 ? take(2) : 0; extra > 0; extra--) {
            take(1);
        }
        Value name = (flags & HAS_NAME) != 0 ? takeText() : null;
        TclDict header = (flags & HAS_COMMENT) != 0 ? TclDict.EMPTY.with("comment", takeText()) : TclDict.EMPTY;
        header = header.with("crc", Value.of((flags & HAS_CRC) != 0));
        header = name == null ? header : header.with("filename", name);
        header = system == UNKNOWN_SYSTEM ? header : header.with("os", Value.of(system));
        header = time == 0 ? header : header.with("time", Value.of(time));
        header = header.with("type", Value.of((flags & IS_TEXT) != 0 ? "text" : "binary"));
        if ((flags & HAS_CRC) != 0) {
            expect(Checksums.crc(0, Arrays.copyOf(bytes, at)) & 0xFFFF, 2);
        }
        TextBuilder out = new TextBuilder();
        at = Streams.inflate(bytes, at, true, out);
        Value data = out.toValue();
        expect(Checksums.crc(0, Streams.bytesOf(data)), 4);
        expect(out.length(), 4);
        return new Unpacked(header.with("size", Value.of(out.length())), data);
    }

    private void expect(int number, int size) {
        if ((int) take(size) != number) {
            throw Streams.damaged();
        }
    }

    private long take(int size) {
        if (size > bytes.length - at) {
            throw Streams.truncated();
        }
        long number = 0;
        for (int i = 0; i < size; i++) {
            number |= (bytes[at++] & 0xFFL) << (Byte.SIZE * i);
        }
        return number;
    }

    private Value takeText() {
        TextBuilder text = new TextBuilder();
        for (long c = take(1); c != 0; c = take(1)) {
            text.append((char) c);
        }
        return text.toValue();
    }
}
