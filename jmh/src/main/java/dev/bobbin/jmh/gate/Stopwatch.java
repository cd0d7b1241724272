package dev.bobbin.jmh.gate;

/** Measures benchmarks. */
interface Stopwatch {
    /**
     * The cost of a task on an engine.
     *
     * @throws IllegalStateException if the benchmark cannot be run
     */
    <T extends Task> Cost measure(Contest<T> contest, T task, Engine<T> engine, Setting setting);

    /** All that it has measured, in JMH's JSON format. */
    String json();
}
