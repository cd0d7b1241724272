package dev.bobbin.vm.stream;

import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.Vm;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.agrona.concurrent.UnsafeBuffer;

/** Every way to hand a stream to a VM. Buffers have bytes on both sides that are not part of it. */
enum Feed {
    ARRAY,
    HEAP_BUFFER,
    READ_ONLY_BUFFER,
    DIRECT_BUFFER,
    AGRONA_ON_HEAP,
    AGRONA_OFF_HEAP,
    FILE,
    INPUT_STREAM,
    TRICKLE;

    private static final int MARGIN = 3;

    double run(Vm vm, byte[] stream) throws IOException {
        int room = stream.length + 2 * MARGIN;
        return switch (this) {
            case ARRAY -> vm.runStream(stream);
            case HEAP_BUFFER -> vm.runStream(framed(ByteBuffer.allocate(room), stream));
            case READ_ONLY_BUFFER ->
                vm.runStream(framed(ByteBuffer.allocate(room), stream).asReadOnlyBuffer());
            case DIRECT_BUFFER -> vm.runStream(framed(ByteBuffer.allocateDirect(room), stream));
            case AGRONA_ON_HEAP ->
                vm.runStream(new UnsafeBuffer(framed(ByteBuffer.allocate(room), stream), MARGIN, stream.length));
            case AGRONA_OFF_HEAP ->
                vm.runStream(new UnsafeBuffer(framed(ByteBuffer.allocateDirect(room), stream), MARGIN, stream.length));
            case FILE -> runFile(vm, stream);
            case INPUT_STREAM -> vm.runStream("in", new ByteArrayInputStream(stream));
            case TRICKLE -> vm.runStream("in", inPieces(stream, 7));
        };
    }

    /** The result, or the error and its offset. */
    String outcome(Vm vm, byte[] stream) throws IOException {
        try {
            return String.valueOf(run(vm, stream));
        } catch (BobbinException e) {
            return describe(e);
        }
    }

    static String describe(BobbinException error) {
        return error.code() + " at " + Objects.requireNonNull(error.position()).offset();
    }

    /** Gives at most {@code size} bytes to a read. */
    static InputStream inPieces(byte[] stream, int size) {
        return new ByteArrayInputStream(stream) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(size, length));
            }
        };
    }

    private static ByteBuffer framed(ByteBuffer buffer, byte[] stream) {
        while (buffer.hasRemaining()) {
            buffer.put((byte) -1);
        }
        return buffer.put(MARGIN, stream).position(MARGIN).limit(MARGIN + stream.length);
    }

    private static double runFile(Vm vm, byte[] stream) throws IOException {
        Path file = Files.createTempFile("stream", ".wbc");
        try {
            return vm.runStream("file", Files.write(file, stream));
        } finally {
            Files.delete(file);
        }
    }
}
