package dev.bobbin.froth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.Limits;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** The evaluator is the judge of compiled code. {@code -Dfroth.seeds=N} widens the last test into a search. */
class GeneratedProgramsTest {
    private static final Limits SHORT =
            Limits.defaults().withFuel(300_000).withOutput(100_000).withCallDepth(1000);
    /** Compiling uses fuel too. */
    private static final Limits AMPLE = Limits.defaults().withFuel(2_000_000_000L);

    @Property(tries = 200, seed = "6", shrinking = ShrinkingMode.OFF)
    void everyTierAgrees(@ForAll long seed) {
        checkTiers(seed);
    }

    @Property(tries = 100, seed = "7", shrinking = ShrinkingMode.OFF)
    void anExplicitCompileChangesNothing(@ForAll long seed) {
        checkCompile(seed);
    }

    @Test
    void mostProgramsRunToTheirEndAndSomeFail() {
        int count = Integer.getInteger("froth.seeds", 50);
        int failed = 0;
        for (long seed = 0; seed < count; seed++) {
            failed += checkTiers(seed).code() == null ? 0 : 1;
            checkCompile(seed);
        }
        assertTrue(failed > count / 20 && failed < count / 2, failed + " of " + count);
    }

    static Outcome checkTiers(long seed) {
        String program = new RandomProgram(seed, false).program();
        Outcome evaluated = Tier.EVALUATED.run(program, SHORT);
        return evaluated.reachedLimit() ? evaluated : Tier.agreed(program, AMPLE, froth -> {});
    }

    static void checkCompile(long seed) {
        String closure = new RandomProgram(seed, true).closure() + " /main ";
        Outcome evaluated = Tier.EVALUATED.run(closure + "main! main! main!", SHORT);
        // A stray closure on the stack would show that it has become bytecode.
        if (evaluated.reachedLimit() || evaluated.toString().contains("closure")) {
            return;
        }
        String compiled = closure + "1000 . main compile! /main /code-map /address main! main! main!";
        assertEquals(
                evaluated.withoutPlace(),
                Tier.agreed(compiled, AMPLE, froth -> {}).withoutPlace(),
                compiled);
    }
}
