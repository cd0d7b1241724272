package dev.bobbin.vm.stream;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.StreamWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamWriterTest {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final StreamWriter writer = new StreamWriter(bytes);

    @Test
    void writesTheFormatBitForBit() throws IOException {
        writer.push(1).push(-0.0).push(Double.longBitsToDouble(0xfff8000000000001L));
        writer.operator(Opcode.POW).operator(Opcode.DIV).flush();
        assertEquals(
                "00000000000000f03f" + "000000000000000080" + "00010000000000f8ff" + "0504",
                HexFormat.of().formatHex(bytes.toByteArray()));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 24, 25, 3300, 3301, 3302, 20_000})
    void losesNothingWhenItsBufferFills(int count) throws IOException {
        try (writer) {
            writer.push(0);
            for (int i = 0; i < count; i++) {
                writer.push(1).operator(Opcode.ADD);
            }
            assertEquals(9 + 10L * count, writer.length());
        }
        assertArrayEquals(Streams.counting(count), bytes.toByteArray());
    }

    @Test
    void refusesWhatWouldBeMalformedAndGoesOn() throws IOException {
        writer.push(1);
        assertEquals(
                "mul at byte 9 has too few operands",
                assertThrows(IllegalStateException.class, () -> writer.operator(Opcode.MUL))
                        .getMessage());
        writer.push(2);
        assertThrows(IllegalArgumentException.class, () -> writer.operator(Opcode.PUSH));
        assertThrows(IllegalArgumentException.class, () -> writer.operator(Opcode.REM));
        writer.operator(Opcode.SUB).close();
        assertArrayEquals(Streams.of("1 2 -"), bytes.toByteArray());
    }

    @Test
    void closesItsTargetEvenIfTheLastWriteFails() throws IOException {
        boolean[] closed = {false};
        StreamWriter failing = new StreamWriter(new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("full");
            }

            @Override
            public void close() {
                closed[0] = true;
            }
        });
        failing.push(1);
        assertThrows(IOException.class, failing::close);
        assertTrue(closed[0]);
    }
}
