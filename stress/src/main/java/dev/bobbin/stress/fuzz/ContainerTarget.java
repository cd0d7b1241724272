package dev.bobbin.stress.fuzz;

import dev.bobbin.stress.containers.BobbinFiles;
import dev.bobbin.stress.containers.Damage;
import dev.bobbin.stress.containers.FileCheck;
import dev.bobbin.stress.containers.TclFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Any bytes as a compiled file, with the checksum repaired, which no fuzzer would guess. */
public final class ContainerTarget implements FuzzTarget {
    private static final int GENERATED_SEEDS = 8;

    private final FileCheck check = new FileCheck();

    @Override
    public String name() {
        return "container";
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>(BobbinFiles.samples());
        SplittableRandom random = new SplittableRandom(0);
        for (int i = 0; i < GENERATED_SEEDS; i++) {
            seeds.add(BobbinFiles.generated(random));
            seeds.add(TclFiles.generated(random));
        }
        seeds.removeIf(seed -> seed.length > Fuzz.MOST_INPUT_BYTES);
        return seeds;
    }

    @Override
    public boolean accepts(byte[] input) {
        FileCheck.Fate fate = check.check(Damage.withChecksumRepaired(input));
        return fate == FileCheck.Fate.RAN || fate == FileCheck.Fate.TCLS;
    }
}
