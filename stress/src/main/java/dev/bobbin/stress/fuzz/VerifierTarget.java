package dev.bobbin.stress.fuzz;

import dev.bobbin.stress.programs.Originals;
import dev.bobbin.stress.programs.Sandbox;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Any module at all: it is refused, or runs within its limits. */
public final class VerifierTarget implements FuzzTarget {
    private static final int GENERATED_SEEDS = 40;

    private final Sandbox sandbox = new Sandbox();

    @Override
    public String name() {
        return "verifier";
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        SplittableRandom random = new SplittableRandom(0);
        return Stream.concat(
                        Originals.examples().stream(),
                        Stream.generate(() -> Originals.generated(random)).limit(GENERATED_SEEDS))
                .map(ModuleBytes::write)
                .filter(bytes -> bytes.length <= Fuzz.MOST_INPUT_BYTES)
                .toList();
    }

    @Override
    public boolean accepts(byte[] input) {
        return sandbox.check(ModuleBytes.read(input)) != Sandbox.Fate.REFUSED;
    }
}
