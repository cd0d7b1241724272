package dev.bobbin.stress;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.stress.fuzz.FuzzTarget;
import dev.bobbin.stress.fuzz.JazzerEntry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every target without Jazzer: on its seeds, and on those cut short or with a byte changed. */
class FuzzTargetsTest {
    private static final int DAMAGED_INPUTS = 500;

    static Stream<Named<FuzzTarget>> targets() {
        return Main.fuzzTargets().stream().map(target -> Named.of(target.name(), target));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("targets")
    void acceptsItsSeeds(FuzzTarget target) throws IOException {
        List<byte[]> seeds = target.seeds();
        assertFalse(seeds.isEmpty());
        for (byte[] seed : seeds) {
            assertTrue(target.accepts(seed), () -> new String(seed, StandardCharsets.UTF_8));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("targets")
    void survivesDamage(FuzzTarget target) throws IOException {
        List<byte[]> seeds = target.seeds();
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int i = 0; i < DAMAGED_INPUTS; i++) {
            byte[] input = seeds.get(i % seeds.size()).clone();
            int at = random.nextInt(input.length);
            input[at] = random.nextBoolean() ? (byte) random.nextInt() : input[random.nextInt(input.length)];
            refused += target.accepts(random.nextInt(4) == 0 ? Arrays.copyOf(input, at) : input) ? 0 : 1;
        }
        assertTrue(refused > 0);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("targets")
    void canBeMadeByJazzersEntry(FuzzTarget target) throws ReflectiveOperationException, IOException {
        JazzerEntry.fuzzerInitialize(new String[] {target.getClass().getName()});
        JazzerEntry.fuzzerTestOneInput(new byte[0]);
    }
}
