package dev.bobbin.jmh.gate;

import java.time.Duration;

/**
 * How one JVM's time is split between warming up and measuring. Only the fastest iteration counts, so one that comes
 * too early does no harm, and a neighbour can halve the speed for seconds on end. So most of the time is measured.
 */
record Schedule(Duration warmUp, int iterations) {
    static final Duration ITERATION = Duration.ofMillis(100);

    private static final Duration LEAST_WARM_UP = Duration.ofMillis(300);
    private static final int FEWEST_ITERATIONS = 5;

    /**
     * A schedule that takes at least {@code total}. An iteration holds one operation or more, so slow operations get
     * fewer. If they turn out quicker than was thought, the warm-up makes up the time.
     */
    static Schedule of(Duration total, Duration operation) {
        Duration each = operation.compareTo(ITERATION) > 0 ? operation : ITERATION;
        int iterations =
                (int) Math.max(FEWEST_ITERATIONS, total.minus(LEAST_WARM_UP).dividedBy(each));
        Duration left = total.minus(ITERATION.multipliedBy(iterations));
        return new Schedule(left.compareTo(LEAST_WARM_UP) > 0 ? left : LEAST_WARM_UP, iterations);
    }
}
