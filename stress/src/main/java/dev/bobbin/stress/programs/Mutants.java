package dev.bobbin.stress.programs;

import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.harness.Figures;
import dev.bobbin.stress.harness.Scenario;
import dev.bobbin.stress.harness.Trial;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Disassembler;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.agrona.concurrent.UnsafeBuffer;

/** Damaged programs: each is refused or runs within its limits, and the JVM survives. */
public final class Mutants implements Scenario {
    private static final int MUTANTS_OF_EACH = 50;
    private static final int EXAMPLE_ODDS = 8;

    private final boolean boundsChecks;

    private Mutants(boolean boundsChecks) {
        this.boundsChecks = boundsChecks;
    }

    /** With Agrona as it comes. */
    public static Mutants withBoundsChecks() {
        return new Mutants(true);
    }

    /** With Agrona's checks off, as a host may have them for the whole JVM. */
    public static Mutants withoutBoundsChecks() {
        return new Mutants(false);
    }

    @Override
    public String name() {
        return boundsChecks ? "mutants/checked" : "mutants/unchecked";
    }

    @Override
    public List<String> jvmFlags() {
        return List.of("-Xmx512m", "-Dagrona.disable.bounds.checks=" + !boundsChecks);
    }

    @Override
    public void run(Trial trial) throws Exception {
        Failure.requireEqual(boundsChecks, UnsafeBuffer.SHOULD_BOUNDS_CHECK, "whether Agrona checks bounds");
        List<BytecodeModule> examples = Originals.examples();
        Map<Long, BytecodeModule> latest = new HashMap<>();
        Map<Sandbox.Fate, Long> fates = new EnumMap<>(Sandbox.Fate.class);
        Sandbox sandbox = new Sandbox();
        long count = trial.cases(trial.scale(4_000, 1_000_000), (number, random) -> {
            // The two scenarios take different originals, which doubles what a full run covers.
            long family = -1 - 2 * (number / MUTANTS_OF_EACH) - (boundsChecks ? 0 : 1);
            latest.keySet().removeIf(key -> key != family);
            BytecodeModule original = latest.computeIfAbsent(family, key -> original(trial.random(key), examples));
            BytecodeModule mutant = Mutator.mutate(original, random);
            Failure.withInput(() -> listing(mutant), () -> fates.merge(sandbox.check(mutant), 1L, Long::sum));
        });
        Failure.require(count == 1 || fates.size() == Sandbox.Fate.values().length, "the mutants were only " + fates);
        trial.report(
                Figures.count(count) + " mutants",
                fates.entrySet().stream()
                        .map(fate -> Figures.count(fate.getValue()) + " "
                                + fate.getKey().name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(", ")));
    }

    private static BytecodeModule original(SplittableRandom random, List<BytecodeModule> examples) {
        return random.nextInt(EXAMPLE_ODDS) == 0
                ? examples.get(random.nextInt(examples.size()))
                : Originals.generated(random);
    }

    private static String listing(BytecodeModule module) {
        try {
            return Disassembler.text(module);
        } catch (VerifyException inexpressible) {
            return module.imports() + "\n" + module.functions();
        }
    }
}
