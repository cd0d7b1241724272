package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.backend.generated.Variant;
import dev.bobbin.vm.Cancellation;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.dialect.Machine;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A call pays for a whole function at once, which must not keep a long one from being stopped. */
class LongFunctionsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "nop",
                "jump far",
                "push_true/jump_if far",
                "push_int 0/switch {0: far}",
                "a: push_null/throw/b: nop/.catch a b caught"
            })
    void aCancellationIsNoticedHoweverControlGoesForward(String wayForward) {
        assertEquals("1", outcome(wayForward, 100).result());
        String result = outcome(wayForward, 20_000).result();
        assertTrue(result.startsWith("CANCELLED at "), result);
    }

    private static Outcome outcome(String wayForward, int distance) {
        Cancellation cancellation = new Cancellation();
        Dialect cancelling =
                new Dialect("cancelling", 1, Dialect.CORE, List.of(Operation.of(0x60, "cancel", 0, 0, Flow.NEXT))) {
                    @Override
                    public void execute(int opcode, Machine machine) {
                        cancellation.cancel();
                    }
                };
        String text = "cancel/" + wayForward + "/" + "nop/".repeat(distance) + "far: push_null/caught: push_int 1";
        Program program = Variant.COMPACT_FUSED.link(Runs.lines(text), cancelling, Hosts.none());
        return Outcome.of(new Vm(Limits.defaults().withCancellation(cancellation)).load(program));
    }
}
