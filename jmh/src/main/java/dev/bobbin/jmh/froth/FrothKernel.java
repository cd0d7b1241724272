package dev.bobbin.jmh.froth;

import dev.bobbin.jmh.gate.Task;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The words of {@code kernels.froth}, each with the size that it is given. */
public enum FrothKernel implements Task {
    FIBONACCI(27),
    LOOP(1_000_000),
    PIPELINE(100_000),
    TREE(20_000);

    /** For parsing and starting the line that calls a kernel. A single object in each step would be megabytes. */
    private static final long BYTES_PER_RUN = 4096;

    private final int size;

    FrothKernel(int size) {
        this.size = size;
    }

    int size() {
        return size;
    }

    @Override
    public Object expected() {
        return (double)
                switch (this) {
                    case FIBONACCI -> 196_418;
                    case LOOP -> (size - 1L) * size / 2;
                    case PIPELINE ->
                        LongStream.range(0, size)
                                .map(n -> 3 * n)
                                .filter(n -> n > size)
                                .sum();
                    case TREE -> sumOfDepths();
                };
    }

    @Override
    public OptionalLong allowedBytes() {
        return this == FIBONACCI || this == LOOP ? OptionalLong.of(BYTES_PER_RUN) : OptionalLong.empty();
    }

    /** A new key goes just below the deeper of its two neighbours, so this needs no search tree of its own. */
    private long sumOfDepths() {
        NavigableMap<Long, Long> depths = new TreeMap<>();
        long key = 1;
        for (int i = 0; i < size; i++) {
            key = key * 6364136223846793005L + 1442695040888963407L;
            depths.put(key, 1 + Math.max(depthOf(depths.lowerEntry(key)), depthOf(depths.higherEntry(key))));
        }
        return depths.values().stream().mapToLong(Long::longValue).sum();
    }

    private static long depthOf(Map.@Nullable Entry<Long, Long> neighbour) {
        return neighbour == null ? 0 : neighbour.getValue();
    }
}
