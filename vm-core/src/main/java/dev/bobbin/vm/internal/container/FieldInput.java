package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * Reads a file's fields, and never a byte past its end, so that a stream can go on with something else. It reads ahead
 * only over bytes that the counts so far have promised, and it allocates only for bytes that have arrived.
 */
final class FieldInput {
    /** The length of a stream. */
    static final long UNKNOWN = -1;

    private static final int BUFFER_BYTES = 1 << 13;

    private final InputStream in;
    private final String name;
    private final long length;
    private final ByteBuffer buffer =
            ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    private final CRC32C checksum = new CRC32C();
    private final RecentStrings recent = new RecentStrings();
    private long bufferOffset;
    private int summed;
    private long promised;
    private String section = "the header";

    interface Item<T> {
        T read() throws IOException;
    }

    FieldInput(InputStream in, String name, long length) {
        this.in = in;
        this.name = name;
        this.length = length;
    }

    long offset() {
        return bufferOffset + buffer.position();
    }

    boolean hasBytesLeft() {
        return offset() < length;
    }

    /** Says what errors should call the part that follows. */
    void enter(String part) {
        section = part;
    }

    VerifyException error(ErrorCode code, long offset, String reason) {
        return new VerifyException(code, reason + " (in " + section + ")", Position.atByte(name, offset));
    }

    /** The next {@code count} bytes, which stay unread. */
    ByteBuffer peek(int count) throws IOException {
        return filled(count).slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Whether it is known where the input ends, as it is not for a stream. */
    boolean hasLength() {
        return length != UNKNOWN;
    }

    /** What is buffered and up to {@code most} bytes more, for a file that is being refused. */
    byte[] rest(int most) throws IOException {
        ByteArrayOutputStream rest = new ByteArrayOutputStream();
        rest.write(buffer.array(), buffer.position(), buffer.remaining());
        rest.write(in.readNBytes(most));
        return rest.toByteArray();
    }

    int u8() throws IOException {
        return filled(1).get() & 0xFF;
    }

    int u32() throws IOException {
        return filled(Integer.BYTES).getInt();
    }

    long u64() throws IOException {
        return filled(Long.BYTES).getLong();
    }

    /** Up to 32 bits, seven to a byte, lowest first. Only the shortest form is taken, as only it is written. */
    int varint() throws IOException {
        int value = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 7) {
            int part = u8();
            value |= (part & 0x7F) << shift;
            if (part < 0x80) {
                if (shift > 0 && (part == 0 || value >>> shift != part)) {
                    throw error(ErrorCode.BAD_FILE, offset() - 1, "a number is padded, or is wider than 32 bits");
                }
                return value;
            }
        }
        throw error(ErrorCode.BAD_FILE, offset() - 1, "a number runs on past five bytes");
    }

    /**
     * A count of things that take at least {@code leastBytes} each. {@code tooMany} is the reason past {@code most}.
     */
    int count(int leastBytes, int most, String tooMany) throws IOException {
        long count = Integer.toUnsignedLong(u32());
        long at = offset() - Integer.BYTES;
        if (count > most) {
            throw error(ErrorCode.TOO_LARGE, at, tooMany + ": " + count + " is past the limit of " + most);
        }
        if (length != UNKNOWN && count * leastBytes > length - offset()) {
            throw error(
                    ErrorCode.TRUNCATED,
                    at,
                    "short read: a count of " + count + " needs more than the " + (length - offset())
                            + " bytes that are left");
        }
        return (int) count;
    }

    /** Notes that at least this many more bytes belong to the file. */
    void promise(long bytes) {
        promised = Math.max(promised, offset() + bytes);
    }

    <T> List<T> list(int leastBytes, String tooMany, Item<T> item) throws IOException {
        return items(count(leastBytes, Container.MAX_ITEMS, tooMany), leastBytes, item);
    }

    <T> List<T> items(int count, int leastBytes, Item<T> item) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = count; left > 0; left--) {
            promise((long) left * leastBytes);
            items.add(item.read());
        }
        return items;
    }

    Bytes string() throws IOException {
        return stringLiteral().bytes();
    }

    Literal.Run stringLiteral() throws IOException {
        int count = count(1, Container.MAX_STRING_BYTES, "LPString too large");
        if (count > Math.min(RecentStrings.LONGEST, buffer.remaining())) {
            return new Literal.Run(Literal.STRING, bytes(count));
        }
        int start = buffer.position();
        buffer.position(start + count);
        return recent.of(buffer.array(), start, count);
    }

    String text() throws IOException {
        long at = offset();
        Literal.Run string = stringLiteral();
        String text = string.text() != null ? string.text() : TclUtf8.decode(string.bytes());
        if (text == null) {
            throw error(ErrorCode.BAD_FILE, at, "a string is not valid UTF-8");
        }
        return text;
    }

    Bytes bytes(int most, String tooLarge) throws IOException {
        return bytes(count(1, most, tooLarge));
    }

    private Bytes bytes(int count) throws IOException {
        promise(count);
        byte[] bytes = new byte[length == UNKNOWN ? Math.min(count, BUFFER_BYTES) : count];
        for (int done = 0; done < count; ) {
            if (done == bytes.length) {
                bytes = Arrays.copyOf(bytes, (int) Math.min(count, 2L * done));
            }
            int part = Math.min(filled(1).remaining(), bytes.length - done);
            buffer.get(bytes, done, part);
            done += part;
        }
        return Bytes.copyOf(bytes);
    }

    /** The checksum of everything read so far. */
    int checksum() {
        checksum.update(buffer.array(), summed, buffer.position() - summed);
        summed = buffer.position();
        return (int) checksum.getValue();
    }

    private ByteBuffer filled(int wanted) throws IOException {
        if (buffer.remaining() < wanted) {
            refill(wanted);
        }
        return buffer;
    }

    private void refill(int wanted) throws IOException {
        checksum();
        bufferOffset = offset();
        summed = 0;
        buffer.compact();
        long allowed = Math.max(wanted, Math.max(promised, length) - bufferOffset);
        while (buffer.position() < wanted) {
            int read = in.read(
                    buffer.array(), buffer.position(), (int) Math.min(allowed, BUFFER_BYTES) - buffer.position());
            if (read < 0) {
                throw error(ErrorCode.TRUNCATED, bufferOffset + buffer.position(), "short read: the file ends here");
            }
            buffer.position(buffer.position() + read);
        }
        buffer.flip();
    }
}
