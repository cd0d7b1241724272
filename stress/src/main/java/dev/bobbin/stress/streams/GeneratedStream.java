package dev.bobbin.stress.streams;

import java.io.InputStream;
import java.util.SplittableRandom;

/**
 * Streams of any length that take no memory: a zero, and then blocks in a random order. A shorter one is the start of
 * a longer one, and each leaves one value on the stack.
 */
final class GeneratedStream {
    private static final int BLOCKS = 16;
    private static final int BLOCK_BYTES = 40_000;

    private final byte[][] blocks = new byte[BLOCKS][];
    private final double[][] terms = new double[BLOCKS][];
    private final long orderSeed;

    /** A stream's exact length, and its result. */
    record Extent(long length, double result) {}

    GeneratedStream(Shape shape, SplittableRandom random) {
        for (int i = 0; i < BLOCKS; i++) {
            Block block = new Block(shape, random, BLOCK_BYTES);
            blocks[i] = block.bytes();
            terms[i] = block.terms();
        }
        orderSeed = random.nextLong();
    }

    /** The shortest stream that is longer than {@code size} bytes. */
    Extent past(long size) {
        SplittableRandom order = new SplittableRandom(orderSeed);
        long length = Block.PUSH_BYTES;
        double sum = 0;
        while (length <= size) {
            int next = order.nextInt(BLOCKS);
            length += blocks[next].length;
            for (double term : terms[next]) {
                sum += term;
            }
        }
        return new Extent(length, sum);
    }

    /** The bytes of a stream, followed by {@code tail}. */
    InputStream open(Extent extent, byte... tail) {
        SplittableRandom order = new SplittableRandom(orderSeed);
        return new Pieces(position -> {
            if (position == 0) {
                return Block.push(0);
            } else if (position < extent.length()) {
                return blocks[order.nextInt(BLOCKS)];
            }
            return position == extent.length() ? tail : new byte[0];
        });
    }
}
