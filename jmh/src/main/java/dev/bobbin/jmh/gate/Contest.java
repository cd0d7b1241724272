package dev.bobbin.jmh.gate;

import java.util.List;

/**
 * The rows and floors of one {@code @Benchmark} method, which is run once for each task and engine, with their names
 * as its JMH parameters "task" and "engine".
 */
public record Contest<T extends Task>(
        Class<?> benchmark, String method, List<T> tasks, Engine<T> bobbin, List<Peer<T>> peers) {

    /** The name in the report: {@code Class.method}, or the class alone if the method is {@code run}. */
    public String name() {
        return benchmark.getSimpleName() + (method.equals("run") ? "" : "." + method);
    }

    /** The name of a task's rows, in which the command line's pattern is searched for. */
    public String name(T task) {
        return name() + "." + task.id();
    }

    /** Whether a floor depends on a task, which is then also measured in a JVM that has run every language. */
    boolean isMixed(T task) {
        return peers.stream().anyMatch(peer -> peer.judges(task));
    }

    boolean limitsAllocation(T task) {
        return task.allowedBytes().isPresent()
                || peers.stream().anyMatch(peer -> peer.allocationShare().isPresent());
    }

    List<String> rowNames(Setting setting) {
        return tasks.stream()
                .filter(task -> setting.covers(this, task))
                .map(task -> setting.prefix() + name(task))
                .toList();
    }
}
