package dev.bobbin.stress.harness;

import java.time.Duration;
import java.util.List;

/** One part of the suite. It runs in a JVM of its own, and fails by throwing anything or by crashing. */
public interface Scenario {
    /** What selects it. {@code group/part} is also selected by {@code group}. */
    String name();

    /** The flags of its JVM. */
    default List<String> jvmFlags() {
        return List.of("-Xmx256m");
    }

    /** How long it may run before it counts as hung: far longer than it needs on a busy machine. */
    default Duration patience(Options options) {
        return Duration.ofMinutes(options.quick() ? 5 : 30);
    }

    /** Runs it, taking all randomness from {@code trial} and reporting there. */
    void run(Trial trial) throws Exception;
}
