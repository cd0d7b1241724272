package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.generated.Evaluator;
import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.backend.generated.Script;
import dev.bobbin.backend.generated.Variant;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.Opcode;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GeneratedProgramsTest {
    /** Shared by every case, so that whatever one run leaves behind can trip a later one. */
    private static final Vm VM = new Vm();

    @Property(tries = 1000, seed = "7")
    void everyVariantAgreesWithTheEvaluator(@ForAll long seed) {
        Script script = Script.generate(seed);
        Evaluator.Verdict expected = script.evaluate();
        Outcome actual = agreed(script, VM);
        assertEquals(expected.output() + expected.result(), actual.output() + actual.result(), script::text);
        assertTrue(actual.fuel() >= expected.steps(), "an instruction ran unpaid");
    }

    @Property(tries = 300, seed = "8")
    void everyVariantRunsOutOfFuelAtTheSamePlace(@ForAll long seed) {
        Script script = Script.generate(seed);
        Outcome whole = script.run(Variant.COMPACT_FUSED, VM);
        assertEquals(
                whole, script.run(Variant.WIDE_FUSED, new Vm(Limits.defaults().withFuel(whole.fuel()))));

        long tooLittle = new SplittableRandom(seed).nextLong(whole.fuel());
        Outcome cut = agreed(script, new Vm(Limits.defaults().withFuel(tooLittle)));
        assertTrue(cut.result().startsWith("FUEL at "), cut.result());
        assertTrue(whole.output().startsWith(cut.output()));
    }

    @Test
    void theProgramsRunEveryOpcodeAndEndInEveryWay() {
        Set<Opcode> executed = EnumSet.noneOf(Opcode.class);
        Set<String> endings = new TreeSet<>();
        for (long seed = 0; seed < 1500; seed++) {
            Evaluator.Verdict verdict = Script.generate(seed).evaluate();
            executed.addAll(verdict.executed());
            endings.add(verdict.result().contains(" at ") ? verdict.result().split(" ")[0] : "value");
        }
        assertEquals(EnumSet.allOf(Opcode.class), executed);
        assertEquals(
                "DIVISION_BY_ZERO OUT_OF_RANGE OVERFLOW STACK_UNDERFLOW THROWN TYPE_MISMATCH UNSET_VARIABLE"
                        + " WRONG_ARGUMENT_COUNT value",
                String.join(" ", endings));
    }

    private static Outcome agreed(Script script, Vm vm) {
        return Runs.agreed(variant -> script.run(variant, vm), script.text());
    }
}
