package dev.bobbin.stress.streams;

import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.harness.Figures;
import dev.bobbin.stress.harness.Options;
import dev.bobbin.stress.harness.Scenario;
import dev.bobbin.stress.harness.Trial;
import dev.bobbin.stress.streams.GeneratedStream.Extent;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Vm;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.agrona.concurrent.UnsafeBuffer;

/** Streams of every shape from every source, far larger than the heap, against an independent result. */
public final class Streams implements Scenario {
    private static final long FULL_SIZE = 5L << 30;

    /** More than one of the windows in which a file is mapped. */
    private static final long QUICK_SIZE = 100L << 20;

    private static final long IN_MEMORY_SIZE = 8L << 20;
    private static final long SPARE_DISK = 256L << 20;

    @Override
    public String name() {
        return "streams";
    }

    @Override
    public List<String> jvmFlags() {
        return List.of("-Xmx64m");
    }

    @Override
    public Duration patience(Options options) {
        return Scenario.super.patience(options).plusMinutes(5 * (size(options) >> 30));
    }

    private static long size(Options options) {
        return Objects.requireNonNullElse(options.size(), options.quick() ? QUICK_SIZE : FULL_SIZE);
    }

    @Override
    public void run(Trial trial) throws Exception {
        long size = size(trial.options());
        long free = Files.getFileStore(trial.scratch()).getUsableSpace();
        Failure.require(
                free > size + SPARE_DISK,
                "the disk has " + Figures.bytes(free) + " free, too little for a file of " + Figures.bytes(size)
                        + "; give a smaller --size");
        Vm vm = new Vm(Limits.defaults().withFuel(Limits.UNLIMITED));
        Path file = trial.scratch().resolve("stream.wbc");
        SplittableRandom random = trial.random(0);
        for (Shape shape : Shape.values()) {
            GeneratedStream stream = new GeneratedStream(shape, random);
            runInMemory(trial, vm, shape, stream, Math.min(size, IN_MEMORY_SIZE));
            Extent whole = stream.past(size);
            Files.copy(stream.open(whole), file);
            trial.report(
                    shape.label() + ", " + Figures.bytes(whole.length()),
                    time("InputStream", 1, whole, () -> vm.runStream("generated", stream.open(whole))) + ", "
                            + time("mapped file", 1, whole, () -> vm.runStream("file", file)));
            if (shape == Shape.CHAIN) {
                new BrokenStreams(trial, vm, stream, file).check(size);
            }
            Files.delete(file);
        }
        trial.reportPeakMemory();
    }

    private static void runInMemory(Trial trial, Vm vm, Shape shape, GeneratedStream stream, long size)
            throws IOException {
        Extent extent = stream.past(size);
        byte[] array = new byte[(int) extent.length()];
        stream.open(extent).readNBytes(array, 0, array.length);
        ByteBuffer direct = ByteBuffer.allocateDirect(array.length).put(array).flip();
        UnsafeBuffer agrona = new UnsafeBuffer(direct);
        check("ragged reads", extent, () -> vm.runStream("ragged", Pieces.ragged(array, trial.random(1))));
        check("heap ByteBuffer", extent, () -> vm.runStream(ByteBuffer.wrap(array)));
        check("heap DirectBuffer", extent, () -> vm.runStream(new UnsafeBuffer(array)));
        int rounds = trial.scale(4, 50);
        trial.report(
                shape.label() + ", " + Figures.bytes(extent.length()),
                time("array", rounds, extent, () -> vm.runStream(array)) + ", "
                        + time("ByteBuffer", rounds, extent, () -> vm.runStream(direct)) + ", "
                        + time("DirectBuffer", rounds, extent, () -> vm.runStream(agrona)));
    }

    private static String time(String source, int rounds, Extent extent, StreamRun run) throws IOException {
        long start = System.nanoTime();
        for (int round = 0; round < rounds; round++) {
            check(source, extent, run);
        }
        return source + " " + Figures.speed(rounds * extent.length(), System.nanoTime() - start);
    }

    private static void check(String source, Extent extent, StreamRun run) throws IOException {
        Failure.requireEqual(
                Double.toString(extent.result()), StreamRun.outcome(run), extent.length() + " bytes from " + source);
    }
}
