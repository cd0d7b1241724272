package dev.bobbin.jmh.gate;

/** One task, made ready on one engine. For one thread. */
@FunctionalInterface
public interface Work extends AutoCloseable {
    /** Does one timed operation, and gives a number that depends on it, so that the JIT cannot drop it. */
    double run();

    /** Does the work and gives all of its result, in the form of {@link Task#expected()}. Not timed. */
    default Object answer() {
        return run();
    }

    @Override
    default void close() {}
}
