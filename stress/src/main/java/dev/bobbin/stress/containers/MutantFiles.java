package dev.bobbin.stress.containers;

import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.harness.Figures;
import dev.bobbin.stress.harness.Scenario;
import dev.bobbin.stress.harness.Trial;
import dev.bobbin.vm.code.Encoding;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Damaged compiled files, with the checksum repaired so that the damage reaches the code behind it. */
public final class MutantFiles implements Scenario {
    private static final int MUTANTS_OF_EACH = 50;

    @Override
    public String name() {
        return "mutants/containers";
    }

    /** The heap is too small for what a false count claims. */
    @Override
    public List<String> jvmFlags() {
        return List.of("-Xmx64m", "-Dagrona.disable.bounds.checks=true");
    }

    @Override
    public void run(Trial trial) throws Exception {
        List<byte[]> samples = BobbinFiles.samples();
        Map<Long, byte[]> latest = new HashMap<>();
        Map<FileCheck.Fate, Long> fates = new EnumMap<>(FileCheck.Fate.class);
        FileCheck check = new FileCheck();
        long count = trial.cases(trial.scale(4_000, 1_000_000), (number, random) -> {
            long family = -1 - number / MUTANTS_OF_EACH;
            latest.keySet().removeIf(key -> key != family);
            byte[] original = latest.computeIfAbsent(family, key -> original(trial.random(key), samples));
            byte[] mutant = Damage.withChecksumRepaired(Damage.mutate(original, random));
            Failure.withInput(
                    () -> HexFormat.of().formatHex(mutant), () -> fates.merge(check.check(mutant), 1L, Long::sum));
        });
        Failure.require(count == 1 || fates.size() == FileCheck.Fate.values().length, "the files were only " + fates);
        trial.report(
                Figures.count(count) + " files",
                fates.entrySet().stream()
                        .map(fate -> Figures.count(fate.getValue()) + " " + describe(fate.getKey()))
                        .collect(Collectors.joining(", ")));
    }

    private static byte[] original(SplittableRandom random, List<byte[]> samples) {
        return switch (random.nextInt(4)) {
            case 0 -> TclFiles.generated(random);
            case 1 -> BobbinFiles.generated(random);
            case 2 -> samples.get(random.nextInt(samples.size()));
            default -> BobbinFiles.everyPart(random.nextBoolean() ? Encoding.COMPACT : Encoding.WIDE);
        };
    }

    private static String describe(FileCheck.Fate fate) {
        return fate == FileCheck.Fate.TCLS ? "read as Tcl's" : fate.name().toLowerCase(Locale.ROOT);
    }
}
