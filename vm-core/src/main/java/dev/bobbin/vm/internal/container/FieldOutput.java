package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.CRC32C;

/** Writes a file's fields, within the limits that reading will hold them to. */
final class FieldOutput {
    private static final int BUFFER_BYTES = 1 << 13;

    private final OutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final CRC32C checksum = new CRC32C();
    private long drained;

    interface Item<T> {
        void write(T item) throws IOException;
    }

    FieldOutput(OutputStream out) {
        this.out = out;
    }

    long offset() {
        return drained + buffer.position();
    }

    FieldOutput u8(int value) throws IOException {
        room(1).put((byte) value);
        return this;
    }

    FieldOutput u32(int value) throws IOException {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    FieldOutput u64(long value) throws IOException {
        room(Long.BYTES).putLong(value);
        return this;
    }

    FieldOutput varint(int value) throws IOException {
        int rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            u8(rest | 0x80);
        }
        return u8(rest);
    }

    FieldOutput count(int count, int most, String tooMany) throws IOException {
        if (count > most) {
            throw new CompileException(
                    ErrorCode.TOO_LARGE, tooMany + ": " + count + " is past a compiled file's limit of " + most, null);
        }
        return u32(count);
    }

    <T> FieldOutput list(List<T> items, Item<T> writer) throws IOException {
        return count(items.size(), Container.MAX_ITEMS, "too many items").items(items, writer);
    }

    <T> FieldOutput items(List<T> items, Item<T> writer) throws IOException {
        for (T item : items) {
            writer.write(item);
        }
        return this;
    }

    FieldOutput string(Bytes bytes) throws IOException {
        return bytes(bytes, Container.MAX_STRING_BYTES, "string too large");
    }

    FieldOutput text(String text) throws IOException {
        return string(TclUtf8.encode(text));
    }

    FieldOutput bytes(Bytes bytes, int most, String tooLarge) throws IOException {
        count(bytes.length(), most, tooLarge);
        for (int i = 0; i < bytes.length(); i++) {
            u8(bytes.at(i));
        }
        return this;
    }

    /** The checksum of everything written so far. */
    int checksum() throws IOException {
        drain();
        return (int) checksum.getValue();
    }

    void drain() throws IOException {
        checksum.update(buffer.array(), 0, buffer.position());
        out.write(buffer.array(), 0, buffer.position());
        drained += buffer.position();
        buffer.clear();
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            drain();
        }
        return buffer;
    }
}
