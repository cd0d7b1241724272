package dev.bobbin.vm.code;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Writes a raw Walc stream of any length, through a buffer of its own, allocating nothing as it goes. It checks that
 * each operator has its operands, so what it writes is well formed. Not thread-safe.
 */
public final class StreamWriter implements Closeable, Flushable {
    private static final int BUFFER_BYTES = 1 << 15;
    private static final int FIRST_BUFFER_BYTES = 1 << 8;
    private static final int PUSH_BYTES = 9;
    private static final VarHandle OPERANDS =
            MethodHandles.byteArrayViewVarHandle(double[].class, ByteOrder.LITTLE_ENDIAN);

    private final OutputStream out;
    private byte[] buffer = new byte[FIRST_BUFFER_BYTES];
    private int used;
    private long flushed;
    private long depth;

    /** A writer to {@code out}, which {@link #close} closes. */
    public StreamWriter(OutputStream out) {
        this.out = out;
    }

    /** Writes {@code push}. */
    public StreamWriter push(double value) throws IOException {
        int at = reserve(PUSH_BYTES);
        buffer[at] = (byte) Opcode.PUSH.code();
        OPERANDS.set(buffer, at + 1, value);
        depth++;
        return this;
    }

    /**
     * Writes {@code add}, {@code sub}, {@code mul}, {@code div} or {@code pow}.
     *
     * @throws IllegalArgumentException for any other opcode
     * @throws IllegalStateException if the stack would hold fewer than two values
     */
    public StreamWriter operator(Opcode operator) throws IOException {
        if (operator == Opcode.PUSH || operator.code() > Opcode.POW.code()) {
            throw new IllegalArgumentException(operator.mnemonic() + " is not an operator of a stream");
        }
        if (depth < 2) {
            throw new IllegalStateException(operator.mnemonic() + " at byte " + length() + " has too few operands");
        }
        int at = reserve(1);
        buffer[at] = (byte) operator.code();
        depth--;
        return this;
    }

    /** How many bytes have been written, those still in the buffer included. */
    public long length() {
        return flushed + used;
    }

    @Override
    public void flush() throws IOException {
        drain();
        out.flush();
    }

    @Override
    public void close() throws IOException {
        try (out) {
            drain();
        }
    }

    private int reserve(int bytes) throws IOException {
        if (used > buffer.length - bytes) {
            drain();
            // Most streams are a formula of a few bytes.
            buffer = buffer.length == BUFFER_BYTES ? buffer : new byte[BUFFER_BYTES];
        }
        used += bytes;
        return used - bytes;
    }

    private void drain() throws IOException {
        if (used > 0) {
            out.write(buffer, 0, used);
            flushed += used;
            used = 0;
        }
    }
}
