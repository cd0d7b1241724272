package dev.bobbin.stress.streams;

import java.io.InputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongFunction;

/** An input stream that is made a piece at a time. No read gives bytes of two pieces. */
public final class Pieces extends InputStream {
    private final LongFunction<byte[]> pieceAt;
    private byte[] piece = {};
    private int used;
    private long position;

    /** {@code pieceAt} gives the piece that starts at a position, or an empty one at the end. */
    Pieces(LongFunction<byte[]> pieceAt) {
        this.pieceAt = pieceAt;
    }

    /** The bytes in pieces of 1 to 20, so that reads end at every place within an instruction. */
    public static InputStream ragged(byte[] bytes, SplittableRandom random) {
        return new Pieces(at ->
                Arrays.copyOfRange(bytes, (int) at, (int) Math.min(bytes.length, at + random.nextInt(1, 21))));
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        if (length == 0) {
            return 0;
        }
        if (used == piece.length) {
            piece = pieceAt.apply(position);
            used = 0;
        }
        int count = Math.min(length, piece.length - used);
        System.arraycopy(piece, used, into, offset, count);
        used += count;
        position += count;
        return count == 0 ? -1 : count;
    }
}
