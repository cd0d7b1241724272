package dev.bobbin.jmh.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.jmh.gate.Count;
import dev.bobbin.vm.LinkOption;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The kernels on Bobbin. The peers take seconds, so {@code bench --quick --check} runs those. */
class KernelTest {
    @ParameterizedTest
    @EnumSource
    void givesTheKnownResult(Kernel kernel) {
        assertEquals(kernel.expected(), Interpreter.JAVA.prepare(kernel).answer());
        assertEquals(kernel.expected(), Interpreter.BOBBIN.prepare(kernel).answer());
    }

    @ParameterizedTest
    @EnumSource
    void staysUnderItsDispatchCeiling(Kernel kernel) {
        Count fused = kernel.dispatches(LinkOption.COUNT_DISPATCHES);
        assertTrue(fused.found() > 0 && fused.holds(), fused.toString());
    }

    @ParameterizedTest
    @EnumSource
    void goesOverTheCeilingUnfused(Kernel kernel) {
        Count unfused = kernel.dispatches(LinkOption.COUNT_DISPATCHES, LinkOption.UNFUSED);
        assertFalse(unfused.holds(), unfused.toString());
    }
}
