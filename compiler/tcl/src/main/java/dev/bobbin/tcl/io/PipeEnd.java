package dev.bobbin.tcl.io;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One end of a pipe, which lies in the interpreter's memory and is never full. */
public final class PipeEnd extends Device {
    private final ByteQueue waiting;
    private final PipeEnd other;
    private boolean isClosed;

    /** One end of a new pipe. */
    public PipeEnd() {
        waiting = new ByteQueue();
        other = new PipeEnd(this, waiting);
    }

    private PipeEnd(PipeEnd other, ByteQueue waiting) {
        this.waiting = waiting;
        this.other = other;
    }

    /** The opposite end. */
    public PipeEnd other() {
        return other;
    }

    @Override
    public int read(byte[] bytes, int at, int most) {
        return takeEvent(true) ? waiting.take(bytes, at, most) : BLOCKED;
    }

    @Override
    public void write(byte[] bytes, int count) throws IOException {
        if (other.isClosed) {
            throw Posix.EPIPE.exception();
        }
        waiting.add(bytes, 0, count);
    }

    @Override
    public boolean takeEvent(boolean isReading) {
        return !isReading || !waiting.isEmpty() || other.isClosed;
    }

    @Override
    public void release() {
        isClosed = true;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(waiting);
    }
}
