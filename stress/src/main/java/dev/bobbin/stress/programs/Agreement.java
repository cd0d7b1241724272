package dev.bobbin.stress.programs;

import dev.bobbin.backend.generated.Evaluator;
import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.backend.generated.Script;
import dev.bobbin.backend.generated.Variant;
import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.harness.Figures;
import dev.bobbin.stress.harness.Scenario;
import dev.bobbin.stress.harness.Trial;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;

/** Generated programs with branches, calls and handlers: every encoding and linking agrees with a naive evaluator. */
public final class Agreement implements Scenario {
    @Override
    public String name() {
        return "programs";
    }

    @Override
    public void run(Trial trial) throws Exception {
        Vm vm = new Vm();
        long[] steps = {0};
        long count = trial.cases(trial.scale(400, 100_000), (number, random) -> {
            Script script = Script.generate(random.nextLong());
            Failure.withInput(script::text, () -> steps[0] += check(script, vm, random));
        });
        trial.report(
                Figures.count(count) + " programs, 4 ways each",
                "all agree with the evaluator, over " + Figures.count(steps[0]) + " instructions");
    }

    private static long check(Script script, Vm vm, SplittableRandom random) {
        Map<Variant, Program> programs = new EnumMap<>(Variant.class);
        for (Variant variant : Variant.values()) {
            programs.put(variant, script.link(variant));
        }
        Evaluator.Verdict expected = script.evaluate();
        Outcome whole = agreed(programs, vm);
        Failure.requireEqual(expected.result(), whole.result(), "the result");
        Failure.requireEqual(expected.output(), whole.output(), "the output");
        Failure.require(whole.fuel() >= expected.steps(), "an instruction ran unpaid");

        long tooLittle = random.nextLong(whole.fuel());
        Outcome cut = agreed(programs, new Vm(Limits.defaults().withFuel(tooLittle)));
        Failure.require(
                cut.result().startsWith(ErrorCode.FUEL.name()) && whole.output().startsWith(cut.output()),
                "with " + tooLittle + " of the " + whole.fuel() + " fuel that it needs, it gave " + cut);
        return expected.steps();
    }

    private static Outcome agreed(Map<Variant, Program> programs, Vm vm) {
        Outcome first = Outcome.of(vm.load(programs.values().iterator().next()));
        programs.forEach(
                (variant, program) -> Failure.requireEqual(first, Outcome.of(vm.load(program)), variant + " differs"));
        return first;
    }
}
