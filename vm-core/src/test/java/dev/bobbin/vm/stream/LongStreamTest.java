package dev.bobbin.vm.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.bobbin.vm.Cancellation;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.Vm;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.agrona.BufferUtil;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams that are huge, endless or cut short while they run. */
class LongStreamTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @TempDir
    Path folder;

    @Test
    void aFaultPastFourGibibytesHasItsOffset() {
        long blocks = (1L << 32) / 30_000 + 1;
        List<InputStream> parts = List.of(
                new ByteArrayInputStream(Streams.of("1 0")),
                repeated(Streams.of("1 + ".repeat(3000)), blocks, () -> {}),
                // The divisor is zero only if every addition was made.
                new ByteArrayInputStream(Streams.of(3000 * blocks + " - /")));
        Vm vm = new Vm();
        InputStream in = new SequenceInputStream(Collections.enumeration(parts));
        long offset = 18 + 30_000 * blocks + 10;
        assertEquals(
                "DIVISION_BY_ZERO at " + offset,
                Feed.describe(assertThrows(RunException.class, () -> vm.runStream("in", in))));
        assertTrue(vm.streamProgress() > (1L << 32) - 65_536);
    }

    @Test
    void aFileIsRunAcrossItsWindows() throws IOException {
        Vm vm = new Vm();
        assertEquals(7_000_000, vm.runStream("f", Files.write(folder.resolve("f"), Streams.counting(7_000_000))));
        assertEquals(70_000_009, vm.streamProgress());
    }

    @ParameterizedTest
    @EnumSource
    void fuelEndsAtTheSameByteFromEverySource(Feed feed) throws IOException {
        byte[] stream = Streams.counting(8000);
        Vm enough = new Vm(Limits.defaults().withFuel(10_002));
        assertEquals("8000.0", feed.outcome(enough, stream));
        assertEquals(10_002, enough.fuelUsed());
        Vm starved = new Vm(Limits.defaults().withFuel(10_001));
        assertEquals("FUEL at 80008", feed.outcome(starved, stream));
        assertEquals("3.0", feed.outcome(starved, Streams.of("1 2 +")));
    }

    @ParameterizedTest(name = "{0} bytes hold {1} values")
    @CsvSource({"0, 1024", "16383, 1024", "16384, 2048", "49151, 2048", "49152, 4096", "1048576, 65536"})
    void pushingForEverEndsInTheMemoryLimit(long memory, int values) {
        Vm vm = new Vm(Limits.defaults().withMemory(memory));
        for (int run = 0; run < 3; run++) {
            InputStream zeros = repeated(new byte[900], Long.MAX_VALUE, () -> {});
            LimitException error = assertThrows(LimitException.class, () -> vm.runStream("in", zeros));
            assertEquals("MEMORY at " + 9 * values, Feed.describe(error));
            assertEquals(0, vm.runStream(new byte[9 * values]));
        }
    }

    @ParameterizedTest
    @CsvSource({"cancel, CANCELLED", "switch, CANCELLED", "interrupt, CANCELLED", "timeout, DEADLINE"})
    void anEndlessStreamCanBeStopped(String how, ErrorCode expected) {
        Cancellation cancellation = new Cancellation();
        Vm vm = new Vm(Limits.defaults()
                .withCancellation(cancellation)
                .withTimeout(how.equals("timeout") ? Duration.ofMillis(5) : null));
        Runnable stop = switch (how) {
            case "cancel" -> vm::cancel;
            case "switch" -> cancellation::cancel;
            case "interrupt" -> Thread.currentThread()::interrupt;
            default -> () -> {};
        };
        InputStream in = new SequenceInputStream(
                new ByteArrayInputStream(Streams.of("0")), repeated(Streams.of("1 +"), Long.MAX_VALUE, stop));
        LimitException error = assertThrows(LimitException.class, () -> vm.runStream("in", in));
        assertEquals(how.equals("interrupt"), Thread.interrupted());
        assertEquals(expected, error.code());
        assertEquals("main", error.scriptStack().get(0).function());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4096, 32_768, 32_769, 100_000, 500_000})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A mapped file cannot shrink there.")
    void aMappedFileThatHasShrunkIsRefusedNearItsEnd(int size) throws IOException {
        Path file = Files.write(folder.resolve("f"), Streams.counting(100_000));
        Vm vm = new Vm();
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            MappedByteBuffer mapped = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
            channel.truncate(size);
            for (VerifyException error : List.of(
                    assertThrows(VerifyException.class, () -> vm.runStream(mapped)),
                    assertThrows(VerifyException.class, () -> vm.runStream(new UnsafeBuffer(mapped))))) {
                assertEquals("the file shrank while it was being read", error.reason());
                // The rest of the last page reads as zeros, and a page may have 64 KiB.
                long offset = Objects.requireNonNull(error.position()).offset();
                assertTrue(Math.abs(offset - size) <= 65_536, error::getMessage);
            }
            BufferUtil.free(mapped);
        }
        assertEquals(3, vm.runStream(Streams.of("1 2 +")));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A mapped file cannot shrink there.")
    void aFileThatShrinksDuringTheRunSaysSo() throws IOException, InterruptedException {
        // Powers are slow, which leaves the other thread time. Should it come too late, the run is tried again.
        byte[] step = Streams.of("1.0000001 ^");
        ByteBuffer stream = ByteBuffer.allocate(9 + 10 * 2_000_000).put(Streams.of("2"));
        while (stream.hasRemaining()) {
            stream.put(step);
        }
        for (int attempt = 0; attempt < 20; attempt++) {
            Path file = Files.write(folder.resolve("f"), stream.array());
            Vm vm = new Vm();
            Thread cutter = new Thread(() -> truncateOnceRunning(vm, file));
            cutter.setDaemon(true);
            cutter.start();
            try {
                vm.runStream("f", file);
            } catch (VerifyException e) {
                assertEquals(
                        "f: byte offset 19: the file shrank from 20000009 to 19 bytes while it was being read",
                        e.getMessage());
                return;
            } finally {
                cutter.join(10_000);
            }
        }
        throw new AssertionError("the loss was never noticed");
    }

    @Test
    void aRunAllocatesNothingForItsLength() {
        byte[] stream = Streams.counting(1_000_000);
        ByteBuffer direct = ByteBuffer.allocateDirect(stream.length).put(0, stream);
        Vm vm = new Vm();
        long least = Long.MAX_VALUE;
        for (int run = 0; run < 3; run++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            double sum = vm.runStream(stream) + vm.runStream(direct);
            least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
            assertEquals(2_000_000, sum);
        }
        assertTrue(least < 256, least + " bytes");
    }

    private static void truncateOnceRunning(Vm vm, Path file) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            while (vm.streamProgress() == 0) {
                Thread.onSpinWait();
            }
            channel.truncate(19);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream repeated(byte[] block, long times, Runnable beforeEachRead) {
        return new ByteArrayInputStream(block) {
            private long left = times;

            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                beforeEachRead.run();
                if (available() == 0 && --left > 0) {
                    reset();
                }
                return super.read(into, offset, length);
            }
        };
    }
}
