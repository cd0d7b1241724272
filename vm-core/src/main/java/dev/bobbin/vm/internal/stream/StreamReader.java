package dev.bobbin.vm.internal.stream;

import dev.bobbin.vm.Sized;
import dev.bobbin.vm.internal.run.Budget;
import java.io.IOException;
import java.io.InputStream;

/** Feeds a stream to a {@link StreamMachine} in chunks, and pays for each. */
public final class StreamReader implements Sized {
    private static final int CHUNK_BYTES = 1 << 16;
    private static final int BYTES_PER_FUEL = 8;
    private static final String UNNAMED = "<stream>";

    private final Budget budget;
    private final StreamMachine machine;
    private byte[] chunk = {};

    /** A reader whose runs pay {@code budget}. */
    public StreamReader(Budget budget) {
        this.budget = budget;
        this.machine = new StreamMachine(budget);
    }

    /** Runs a stream where it lies. */
    public double run(byte[] stream) {
        begin(UNNAMED);
        try {
            int at = 0;
            for (int end = 0; end < stream.length; ) {
                int length = Math.min(CHUNK_BYTES, stream.length - end);
                pay(end, length);
                end += length;
                at = machine.run(stream, at, end, 0);
            }
            return machine.finish(at, stream.length);
        } finally {
            end();
        }
    }

    /** Runs a stream through a buffer. */
    public double run(InputStream in, String name) throws IOException {
        begin(name);
        try {
            if (chunk.length == 0) {
                chunk = new byte[CHUNK_BYTES];
            }
            long base = 0;
            int held = 0;
            for (int read = in.read(chunk); read >= 0; read = in.read(chunk, held, chunk.length - held)) {
                pay(base + held, read);
                held += read;
                int used = machine.run(chunk, 0, held, base);
                System.arraycopy(chunk, used, chunk, 0, held - used);
                held -= used;
                base += used;
            }
            return machine.finish(base, base + held);
        } finally {
            end();
        }
    }

    private void begin(String name) {
        budget.begin(false);
        machine.begin(name);
    }

    private void pay(long offset, int length) {
        budget.poll();
        budget.spend((offset + length) / BYTES_PER_FUEL - offset / BYTES_PER_FUEL);
    }

    private void end() {
        machine.reset();
        budget.end();
    }

    @Override
    public long ownBytes() {
        return machine.countedBytes();
    }
}
