package dev.bobbin.tcl.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The outcomes in the files of cases are those that tclsh gives. */
class RecordTest {
    @ParameterizedTest
    @MethodSource("dev.bobbin.tcl.cases.Case#files")
    void agreesWithTclsh(Path file) throws IOException, InterruptedException {
        assertFalse(Case.read(file).isEmpty());
        Tclsh.record("--check", file);
    }

    @Test
    void refusesAWrongOutcome(@TempDir Path folder) throws IOException, InterruptedException {
        assertEquals(List.of("ok 2"), Tclsh.outcomes(List.of("llength {a b}")));
        Path file = Files.writeString(folder.resolve("wrong.cases"), "\nllength {a b} ==> ok 3\n");
        AssertionError refusal = assertThrows(AssertionError.class, () -> Tclsh.record("--check", file));
        assertTrue(
                String.valueOf(refusal.getMessage()).startsWith("wrong.cases:2: tclsh says: llength {a b} ==> ok 2"));
    }
}
