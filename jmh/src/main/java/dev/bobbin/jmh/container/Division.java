package dev.bobbin.jmh.container;

import dev.bobbin.jmh.gate.Engine;
import dev.bobbin.jmh.gate.Work;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;

/** How the same amount of code is divided into files. If loading is linear, that makes no difference. */
public enum Division implements Engine<FileSize> {
    /** One file. */
    BOBBIN(1),
    /** Files of a megabyte. */
    SMALL_FILES(FileSize.MEGABYTES);

    /** Making one takes seconds, and a quick run asks several times in one JVM. */
    private static final Map<Division, byte[]> FILES = new EnumMap<>(Division.class);

    private final int count;

    Division(int count) {
        this.count = count;
    }

    @Override
    public Work prepare(FileSize size) {
        byte[] file;
        synchronized (FILES) {
            file = FILES.computeIfAbsent(this, division -> FileSize.file(FileSize.MEGABYTES / count));
        }
        return () -> IntStream.range(0, count)
                .mapToDouble(i -> Origin.loadAndRun(file))
                .sum();
    }
}
