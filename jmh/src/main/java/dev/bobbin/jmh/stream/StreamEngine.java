package dev.bobbin.jmh.stream;

import dev.bobbin.jmh.gate.Engine;
import dev.bobbin.jmh.gate.Work;
import dev.bobbin.jmh.kernel.Interpreter;
import dev.bobbin.vm.Vm;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Ways to get through a stream. */
public enum StreamEngine implements Engine<StreamShape> {
    /** From an array, with every limit on. */
    BOBBIN,
    /** From a direct buffer, as a mapped file is run. */
    BOBBIN_OFF_HEAP,
    /** A plain checked loop. */
    PLAIN_LOOP,
    /** Only reading the bytes, which no interpreter can beat. */
    READ_ONLY;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    @Override
    public Work prepare(StreamShape shape) {
        byte[] stream = shape.bytes();
        Vm vm = new Vm(Interpreter.EVERY_LIMIT);
        return switch (this) {
            case BOBBIN -> () -> vm.runStream(stream);
            case BOBBIN_OFF_HEAP -> {
                ByteBuffer buffer =
                        ByteBuffer.allocateDirect(stream.length).put(stream).flip();
                yield () -> vm.runStream(buffer);
            }
            case PLAIN_LOOP -> {
                PlainLoop loop = new PlainLoop();
                yield () -> loop.run(stream);
            }
            case READ_ONLY -> () -> read(stream);
        };
    }

    private static double read(byte[] stream) {
        long mixed = 0;
        for (int at = 0; at < stream.length - Long.BYTES; at += Long.BYTES) {
            mixed ^= (long) WORDS.get(stream, at);
        }
        return (double) mixed;
    }
}
