package dev.bobbin.stress.containers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.Encoding;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The mutants prove something only if their originals are sound and the repair gets them past the checksum. */
class DamageTest {
    private final FileCheck check = new FileCheck();

    @Test
    void aRepairedFileRunsWithItsDamage() {
        byte[] file = BobbinFiles.everyPart(Encoding.COMPACT);
        assertArrayEquals(file, Damage.withChecksumRepaired(file));
        file[new String(file, StandardCharsets.ISO_8859_1).indexOf("sample")] = 'S';
        assertEquals(FileCheck.Fate.UNREADABLE, check.check(file));
        byte[] repaired = Damage.withChecksumRepaired(file);
        assertEquals(FileCheck.Fate.RAN, check.check(repaired));
        assertEquals("Sample", TbcxFile.read("f", repaired).module().language());
    }

    @Test
    void generatedFilesOfTclsAreSoundToTheirLastByte() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 200; i++) {
            byte[] bytes = TclFiles.generated(random);
            TbcxFile file = TbcxFile.read("f", Damage.withChecksumRepaired(bytes));
            assertArrayEquals(bytes, file.toBytes());
            StringBuilder dump = new StringBuilder();
            file.dump(dump);
            assertTrue(dump.toString().contains("\nmethods="), dump::toString);
        }
    }

    @Test
    void aMutantDiffersAndLeavesItsOriginal() {
        byte[] file = BobbinFiles.everyPart(Encoding.WIDE);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 2_000; i++) {
            assertFalse(Arrays.equals(file, Damage.mutate(file, random)));
        }
        assertArrayEquals(BobbinFiles.everyPart(Encoding.WIDE), file);
    }
}
