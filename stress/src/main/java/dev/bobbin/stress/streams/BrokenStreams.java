package dev.bobbin.stress.streams;

import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.harness.Figures;
import dev.bobbin.stress.harness.Trial;
import dev.bobbin.stress.streams.GeneratedStream.Extent;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Vm;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** Streams that go wrong a long way in. */
final class BrokenStreams {
    private static final long TWO_GIB = 1L << 31;
    private static final long FOUR_GIB = 1L << 32;

    private final Trial trial;
    private final Vm vm;
    private final GeneratedStream stream;
    private final Path file;

    /** {@code file} holds the stream, and is cut shorter and shorter. */
    BrokenStreams(Trial trial, Vm vm, GeneratedStream stream, Path file) {
        this.trial = trial;
        this.vm = vm;
        this.stream = stream;
        this.file = file;
    }

    void check(long size) throws Exception {
        if (size <= FOUR_GIB) {
            // Even a small run must show that offsets have 64 bits, and this takes no disk.
            Extent start = stream.past(FOUR_GIB);
            fromInputStream(start, StreamFault.ZERO_DIVISOR);
            trial.report("a fault at byte " + Figures.count(start.length()), "named, from an InputStream");
        }
        List<Long> marks = Stream.of(FOUR_GIB, TWO_GIB, size * 4 / 5, size * 2 / 5)
                .filter(mark -> mark < size)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        for (long mark : marks) {
            placeFaults(stream.past(mark));
        }
        shrinkWhileRunning(stream.past(size / 5));
        pushForEver();
    }

    private void placeFaults(Extent start) throws IOException {
        for (StreamFault fault : StreamFault.values()) {
            fromInputStream(start, fault);
            cutFile(start.length());
            Files.write(file, fault.bytes(), StandardOpenOption.APPEND);
            Failure.requireEqual(
                    fault.outcomeAt(start.length()),
                    StreamRun.outcome(() -> vm.runStream("file", file)),
                    fault + " in a file");
        }
        trial.report(
                StreamFault.values().length + " faults at byte " + Figures.count(start.length()),
                "each named, from an InputStream and a file");
    }

    private void fromInputStream(Extent start, StreamFault fault) throws IOException {
        Failure.requireEqual(
                fault.outcomeAt(start.length()),
                StreamRun.outcome(() -> vm.runStream("generated", stream.open(start, fault.bytes()))),
                fault + " in an InputStream");
    }

    /** The run may win the race, and must then be right. */
    private void shrinkWhileRunning(Extent whole) throws Exception {
        cutFile(whole.length());
        Vm reader = new Vm(Limits.defaults().withFuel(Limits.UNLIMITED));
        FutureTask<String> run = new FutureTask<>(() -> StreamRun.outcome(() -> reader.runStream("file", file)));
        new Thread(run).start();
        while (reader.streamProgress() == 0 && !run.isDone()) {
            Thread.onSpinWait();
        }
        cutFile(whole.length() / 2);
        String outcome = run.get();
        boolean finished = outcome.equals(Double.toString(whole.result()));
        Failure.require(
                finished || outcome.startsWith(ErrorCode.TRUNCATED.name()), "a file that shrank gave " + outcome);
        trial.report("a file that shrinks", finished ? "the run had already ended" : outcome);
    }

    private void pushForEver() throws IOException {
        byte[] push = Block.push(1);
        String outcome = StreamRun.outcome(() -> vm.runStream("pushes", new Pieces(position -> push)));
        Failure.require(outcome.startsWith(ErrorCode.MEMORY.name()), "endless pushes gave " + outcome);
        trial.report("endless pushes", outcome);
    }

    private void cutFile(long length) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.truncate(length);
        }
    }
}
