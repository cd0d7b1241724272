package dev.bobbin.vm.internal.stream;

import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.StackEntry;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.internal.run.Budget;
import dev.bobbin.vm.watch.Watch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.agrona.BufferUtil;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a stream to a {@link StreamMachine} in chunks, under a run's limits. An array is run where it lies. Anything
 * else passes through one small buffer, so that one loop, on an array, serves every source.
 */
public final class StreamReader implements Sized {
    private static final int CHUNK_BYTES = 1 << 15;
    private static final int WINDOW_BYTES = 1 << 26;
    private static final int BYTES_PER_FUEL = 8;
    private static final byte UNWRITTEN = (byte) 0xA7;
    private static final String UNNAMED = "<stream>";

    private final Budget budget;
    private final StreamMachine machine;
    private final long affordableBytes;
    private final byte[] chunk = new byte[CHUNK_BYTES];
    private final AtomicLong progress;
    private final @Nullable Watch watch;

    /** The start of a cut instruction, which waits at the front of the chunk for its rest. */
    private int held;

    /** A reader whose runs pay {@code budget}, and tell {@code progress} how many bytes they have run. */
    public StreamReader(Budget budget, AtomicLong progress, @Nullable Watch watch) {
        this.watch = watch;
        this.budget = budget;
        this.progress = progress;
        this.machine = new StreamMachine(budget);
        this.affordableBytes = Math.min(budget.limits().fuel(), Long.MAX_VALUE / BYTES_PER_FUEL) * BYTES_PER_FUEL;
    }

    /** Runs a whole array. */
    public double run(byte[] stream) {
        begin(UNNAMED);
        try {
            int at = 0;
            for (int end = 0; end < stream.length; ) {
                end += Math.min(CHUNK_BYTES, stream.length - end);
                at = feed(stream, at, end);
            }
            return machine.finish(stream.length);
        } finally {
            end();
        }
    }

    /** Runs a buffer from its position to its limit. */
    public double run(ByteBuffer stream) {
        return runBuffer(
                stream,
                stream.position(),
                stream.limit(),
                stream.isDirect(),
                (from, at, into, offset, length) -> from.get(at, into, offset, length));
    }

    /** Runs a whole buffer. */
    public double run(DirectBuffer stream) {
        return runBuffer(stream, 0, stream.capacity(), stream.byteArray() == null, DirectBuffer::getBytes);
    }

    /** Runs a stream to its end. */
    public double run(InputStream in, String name) throws IOException {
        begin(name);
        try {
            for (int read = 0; read >= 0; read = in.read(chunk, held, CHUNK_BYTES - held)) {
                feedChunk(read);
            }
            return machine.finish(machine.offset() + held);
        } catch (IOException e) {
            poll();
            throw e;
        } finally {
            end();
        }
    }

    /** Runs a file, mapping a window of it at a time. */
    public double run(Path file, String name) throws IOException {
        // A pipe or a device cannot be mapped, and some files that claim to be empty are not.
        if (!Files.isRegularFile(file) || Files.size(file) == 0) {
            try (InputStream in = Files.newInputStream(file)) {
                return run(in, name);
            }
        }
        begin(name);
        try (FileChannel channel = FileChannel.open(file)) {
            long size = channel.size();
            for (long start = 0; start < size; start += WINDOW_BYTES) {
                runWindow(channel, start, size);
            }
            return machine.finish(size);
        } catch (IOException e) {
            poll();
            throw e;
        } finally {
            end();
        }
    }

    private void runWindow(FileChannel channel, long start, long size) throws IOException {
        MappedByteBuffer window = null;
        try {
            window = channel.map(FileChannel.MapMode.READ_ONLY, start, Math.min(WINDOW_BYTES, size - start));
            feedBuffer(
                    window,
                    0,
                    window.limit(),
                    true,
                    (from, at, into, offset, length) -> from.get(at, into, offset, length));
        } catch (BobbinException | IOException e) {
            // What seems a fault of the stream may be the zeros that stand in for its lost end.
            requireSize(channel, size);
            throw e;
        } finally {
            BufferUtil.free(window);
        }
        requireSize(channel, size);
    }

    private void requireSize(FileChannel channel, long size) throws IOException {
        long now = channel.size();
        if (now < size) {
            String reason = "the file shrank from " + size + " to " + now + " bytes while it was being read";
            throw new VerifyException(
                    ErrorCode.TRUNCATED,
                    reason,
                    Position.atByte(machine.position().file(), now));
        }
    }

    private interface Copier<T> {
        void copy(T from, int at, byte[] into, int offset, int length);
    }

    private <T> double runBuffer(T buffer, int from, int to, boolean mayBeMapped, Copier<T> copier) {
        begin(UNNAMED);
        try {
            feedBuffer(buffer, from, to, mayBeMapped, copier);
            return machine.finish(to - from);
        } finally {
            end();
        }
    }

    private <T> void feedBuffer(T buffer, int from, int to, boolean mayBeMapped, Copier<T> copier) {
        try {
            try {
                for (int at = from; at < to; ) {
                    int length = Math.min(CHUNK_BYTES - held, to - at);
                    // A copy that meets the end of a mapped file stops without a word. Its last byte gives it away.
                    chunk[held + length - 1] = UNWRITTEN;
                    copier.copy(buffer, at, chunk, held, length);
                    if (mayBeMapped && chunk[held + length - 1] == UNWRITTEN) {
                        raisePendingFault(held);
                    }
                    feedChunk(length);
                    at += length;
                }
            } finally {
                if (mayBeMapped) {
                    raisePendingFault(held);
                }
            }
        } catch (InternalError fault) {
            throw new VerifyException(
                    ErrorCode.TRUNCATED, "the file shrank while it was being read", machine.position());
        }
    }

    /**
     * HotSpot reports a read past the end of a mapped file only when the thread next calls into the JVM, which might
     * be long after the run. Making an array of arrays, of a size not known in advance, is such a call.
     */
    private static Object raisePendingFault(int notNegative) {
        return new byte[Math.min(notNegative, 0)][0];
    }

    private void feedChunk(int added) {
        int length = held + added;
        int used = feed(chunk, 0, length);
        held = length - used;
        System.arraycopy(chunk, used, chunk, 0, held);
    }

    /** Fuel ends at an exact byte, so the outcome does not depend on where the chunks do. */
    private int feed(byte[] bytes, int from, int to) {
        int end = from + (int) Math.min(to - from, affordableBytes - machine.offset());
        try {
            budget.poll();
            int at = watch == null ? machine.run(bytes, from, end) : machine.runWatched(bytes, from, end, watch);
            progress.setRelease(machine.offset());
            if (end < to) {
                throw budget.outOfFuel();
            }
            return at;
        } catch (LimitException e) {
            throw located(e);
        }
    }

    /** An interrupt shows itself as a failed read. */
    private void poll() {
        try {
            budget.poll();
        } catch (LimitException e) {
            throw located(e);
        }
    }

    private LimitException located(LimitException error) {
        error.locate(machine.position(), List.of(new StackEntry("main", machine.position())), 1);
        return error;
    }

    private void begin(String name) {
        // What an engine holds from earlier runs must not be forgotten because a stream came between.
        budget.begin(true);
        machine.begin(name);
        progress.setRelease(0);
        held = 0;
    }

    private void end() {
        budget.settle((machine.offset() + BYTES_PER_FUEL - 1) / BYTES_PER_FUEL);
        machine.reset();
        budget.end();
    }

    @Override
    public long ownBytes() {
        return machine.countedBytes();
    }
}
