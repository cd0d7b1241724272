package dev.bobbin.jmh.gate;

/** Bobbin or a peer. Usually an enum, which is then the benchmark's {@code engine} parameter. */
public interface Engine<T extends Task> {
    /** The value of the {@code engine} parameter. */
    String name();

    /** Does whatever comes before the timed part, such as compiling. The caller closes the result. */
    Work prepare(T task);
}
