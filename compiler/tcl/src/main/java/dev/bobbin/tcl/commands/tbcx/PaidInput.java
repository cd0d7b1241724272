package dev.bobbin.tcl.commands.tbcx;

import dev.bobbin.tcl.io.ChannelReader;
import dev.bobbin.tcl.value.Ambient;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** A compiled file of unknown length, which is paid for as it arrives. It takes no byte that was not asked for. */
final class PaidInput extends InputStream {
    /** What reading may hold for a byte of a file: the smallest literal has five, and becomes two objects. */
    static final int HELD_PER_BYTE = 12;

    private final Supply supply;
    private long taken;

    private interface Supply {
        /** That many bytes, or all that are left. */
        byte[] take(int count) throws IOException;
    }

    private PaidInput(Supply supply) {
        this.supply = supply;
    }

    static PaidInput of(ChannelReader binary) {
        return new PaidInput(count -> binary.read(count).getBytes(StandardCharsets.ISO_8859_1));
    }

    static PaidInput of(InputStream stream) {
        return new PaidInput(stream::readNBytes);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int start, int count) throws IOException {
        // Nothing else holds what has been read, so it pays for all of that each time that it has doubled.
        boolean hasDoubled = Long.highestOneBit(taken + count) > taken;
        Ambient.charge(Math.max(count, Long.SIZE), hasDoubled ? 2 * HELD_PER_BYTE * (taken + count) : 0);
        byte[] bytes = supply.take(count);
        System.arraycopy(bytes, 0, into, start, bytes.length);
        taken += bytes.length;
        return bytes.length == 0 && count > 0 ? -1 : bytes.length;
    }
}
