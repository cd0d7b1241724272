package dev.bobbin.tcl.io;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The host's input, which stays open. Only reading tells a stream that has ended from one that has nothing yet, so
 * when a script may not wait, a thread does one read in its place.
 */
final class StandardInput extends Device {
    private static final int CAPACITY = 4096;
    private static final int FUEL_PER_THREAD = 1 << 16;

    /** How long a new read ahead is given, so that a stream which has ended is not taken for a silent one. */
    private static final long GRACE_MILLIS = 20;

    private final InputStream in;
    private boolean isBlocking = true;

    /** The read that a thread has begun, until all its bytes are taken. */
    private @Nullable FutureTask<ByteBuffer> ahead;

    StandardInput(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(byte[] bytes, int at, int most) throws IOException {
        boolean isNew = ahead == null;
        FutureTask<ByteBuffer> task = isBlocking ? ahead : readAhead();
        if (task == null) {
            return Math.max(0, in.read(bytes, at, most));
        }
        try {
            ByteBuffer arrived = isBlocking ? task.get() : task.get(isNew ? GRACE_MILLIS : 0, TimeUnit.MILLISECONDS);
            int count = Math.min(most, arrived.remaining());
            arrived.get(bytes, at, count);
            ahead = arrived.hasRemaining() ? task : null;
            return count;
        } catch (TimeoutException nothingYet) {
            return BLOCKED;
        } catch (ExecutionException failure) {
            ahead = null;
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new LimitException(ErrorCode.CANCELLED, "the thread was interrupted");
        }
    }

    /** The read ahead, which is begun if need be; or null if the stream can be read with no wait. */
    private @Nullable FutureTask<ByteBuffer> readAhead() throws IOException {
        if (ahead == null && in.available() == 0) {
            Ambient.charge(FUEL_PER_THREAD, CAPACITY);
            ahead = new FutureTask<>(() -> {
                byte[] bytes = new byte[CAPACITY];
                return ByteBuffer.wrap(bytes, 0, Math.max(0, in.read(bytes)));
            });
            Thread reader = new Thread(ahead, "bobbin-tcl-stdin");
            reader.setDaemon(true);
            reader.start();
        }
        return ahead;
    }

    @Override
    public void write(byte[] bytes, int count) throws IOException {
        throw Posix.EINVAL.exception();
    }

    @Override
    public boolean takeEvent(boolean isReading) {
        try {
            FutureTask<ByteBuffer> task = readAhead();
            return task == null || task.isDone();
        } catch (IOException forTheHandlerToMeet) {
            return true;
        }
    }

    @Override
    public boolean isFedFromOutside() {
        return true;
    }

    @Override
    public void setBlocking(boolean isBlocking) {
        this.isBlocking = isBlocking;
    }
}
