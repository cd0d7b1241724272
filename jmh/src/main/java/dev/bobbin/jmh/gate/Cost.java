package dev.bobbin.jmh.gate;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * What one operation took.
 *
 * @param operations how many operations {@code bytes} is the average of
 */
record Cost(double nanos, double bytes, long operations) {
    /** JMH allocates up to 6 KB in an iteration, which its gc profiler shares out among the operations. */
    private static final double HARNESS_BYTES = 32 << 10;

    /**
     * The cost that a benchmark's iterations show. A busy machine or a late compilation disturbs some of them, and only
     * ever for the worse, so this takes the least time and the least allocation.
     */
    static Cost of(List<Cost> iterations) {
        double fastest = iterations.stream().mapToDouble(Cost::nanos).min().orElseThrow();
        Cost leanest = Collections.min(iterations, Comparator.comparingDouble(Cost::surelyAllocated));
        return new Cost(fastest, leanest.bytes, leanest.operations);
    }

    /** Whether JMH's own allocation accounts for all that is over {@code allowed}. */
    boolean allocatesAtMost(double allowed) {
        return surelyAllocated() <= allowed;
    }

    private double surelyAllocated() {
        return bytes - HARNESS_BYTES / operations;
    }
}
