package dev.bobbin.tcl.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bobbin.tcl.Tcl;
import dev.bobbin.tcl.TclException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The installed Tcllib and tcltest give what they give on tclsh. Without them this is skipped, except in CI. */
class LibrariesTest {
    private static final Path FOLDER = Case.RESOURCES.resolve("libraries");

    @BeforeAll
    static void needsTheLibraries() {
        try (Tcl tcl = new Tcl().grantFiles()) {
            boolean areInstalled = tcl.eval("catch {package require csv; package require msgcat}")
                    .equals("0");
            assumeTrue(areInstalled || System.getenv("CI") != null, "tcllib and tcl8.6 are not installed");
            assertTrue(areInstalled, "CI must install tcllib and tcl8.6");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"basics.cases", "others.cases", "tcltest.cases"})
    void agreesWithTheRecord(String name, @TempDir Path scratch) throws IOException {
        List<String> differences = new ArrayList<>();
        for (Case each : Case.read(FOLDER.resolve(name))) {
            try (Bobbin bobbin = new Bobbin(false, null)) {
                bobbin.grantFiles(Files.createTempDirectory(scratch, "case"));
                String actual = bobbin.outcome(each.script(), false, false);
                if (!actual.equals(each.outcome())) {
                    differences.add(
                            "%s\n  expected: %s\n  actual:   %s".formatted(each.place(), each.outcome(), actual));
                }
            }
        }
        Bobbin.assertNoDifferences(differences);
    }

    @ParameterizedTest
    @ValueSource(strings = {"basics.cases", "others.cases", "tcltest.cases"})
    void theRecordAgreesWithTclsh(String name) throws IOException, InterruptedException {
        Tclsh.record("--check", FOLDER.resolve(name));
    }

    /** Prints the counts that the manual gives. */
    @Test
    @EnabledIfSystemProperty(named = "census", matches = "true", disabledReason = "it takes a minute: -Dcensus=true")
    void loadsWhatTclshLoadsUnlessItNeedsWhatIsLeftOut(@TempDir Path scratch) throws IOException, InterruptedException {
        Map<String, String> environment =
                Map.of("HOME", scratch.toString(), "PATH", System.getenv("PATH"), "USER", "a");
        List<String> census = censusOfTclsh(scratch, environment);
        List<String> loadable =
                census.stream().filter(line -> !line.endsWith(" -")).toList();
        Map<String, List<String>> byOutcome = new TreeMap<>();
        for (String line : loadable) {
            String name = line.substring(0, line.indexOf(' '));
            try (Tcl tcl = new Tcl().grantFiles(scratch, StandardCharsets.UTF_8).grantEnvironment(environment)) {
                tcl.set("argv0", "census").set("argv", "");
                assertEquals(line, name + " " + tcl.call("package", "require", name));
                byOutcome.computeIfAbsent("", absent -> new ArrayList<>()).add(name);
            } catch (TclException error) {
                byOutcome
                        .computeIfAbsent(error.reason(), absent -> new ArrayList<>())
                        .add(name);
            }
        }
        System.out.printf(
                "Of %d packages tclsh loads %d, and Bobbin %d of those.%n",
                census.size(), loadable.size(), byOutcome.remove("").size());
        byOutcome.forEach((reason, names) -> System.out.printf("%d: %s: %s%n", names.size(), reason, names));
        byOutcome.keySet().removeIf(reason -> reason.endsWith("is left out of Bobbin's Tcl"));
        assertEquals(Map.of(), byOutcome);
    }

    private static List<String> censusOfTclsh(Path scratch, Map<String, String> environment)
            throws IOException, InterruptedException {
        Path answer = scratch.resolve("census.txt");
        ProcessBuilder tclsh = new ProcessBuilder(
                        "tclsh8.6",
                        FOLDER.resolve("census.tcl").toAbsolutePath().toString())
                .directory(scratch.toFile())
                .redirectOutput(answer.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        tclsh.environment().clear();
        tclsh.environment().putAll(environment);
        assertEquals(0, tclsh.start().waitFor());
        assertFalse(Files.readAllLines(answer).isEmpty());
        return Files.readAllLines(answer);
    }
}
