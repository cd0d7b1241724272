package dev.bobbin.stress.fuzz;

import java.io.IOException;
import java.util.List;

/** Something that reads untrusted bytes. The class must be public, with a public constructor of no arguments. */
public interface FuzzTarget {
    /** What follows {@code fuzz/} in the name of its scenario. */
    String name();

    /** Sound inputs, for the fuzzer to start from. */
    List<byte[]> seeds() throws IOException;

    /**
     * Tries one input, and throws if Bobbin mishandles it.
     *
     * @return whether the input was accepted as well formed
     */
    boolean accepts(byte[] input) throws IOException;
}
