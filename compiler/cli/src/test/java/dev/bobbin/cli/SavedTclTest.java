package dev.bobbin.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedTclTest {
    @TempDir
    Path folder;

    private void compile(String options, String script) throws IOException {
        Files.writeString(folder.resolve("s.tcl"), script);
        assertEquals(Outcome.success(""), Outcome.of("compile s.tcl -o s.tbcx " + options, folder));
        Files.delete(folder.resolve("s.tcl"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--operands compact", "--operands wide", "--strip", "--tcl 9"})
    void runsWithArgumentsAndAnExitCode(String options) throws IOException {
        compile(options, "proc p {} { list $::argv $::x [expr {$::argv0 eq [info script]}] }\nputs [p]; exit 7");
        assertEquals(new Outcome(7, "{a {b c}} é 1\n", ""), Outcome.of("run --set x=é s.tbcx a 'b c'", folder));
    }

    @Test
    void itsDumpIsAssemblyThatRuns() throws IOException {
        compile("--operands wide", "proc p {a} { apply {x {incr x}} $a }\nfile mkdir made; puts [p 1]");
        Outcome dump = Outcome.of("dump s.tbcx", folder);
        assertTrue(dump.out().contains(".function p a\n.encoding wide"), dump::toString);
        assertFalse(Files.exists(folder.resolve("made")));
        Files.writeString(folder.resolve("s.basm"), dump.out());
        assertEquals(Outcome.success("2\n"), Outcome.of("run s.basm", folder));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --tcl 9   | --tcl 8.6     | list       | 1 | incompatible Tcl version: it was compiled for 9
            --tcl 8.6 | --tcl 9       | list       | 1 | incompatible Tcl version: it was compiled for 8.6
            --tcl 8.6 | --sandbox     | open x     | 1 | has no files
            --tcl 8.6 | --fuel 100000 | while 1 {} | 3 | s.tcl:1:1: out of fuel
            --tcl 8.6 | --tcl 8.6     | puts {     | 1 | s.tcl:1:1: missing close-brace
            --strip   | --tcl 8.6     | error bad  | 1 | bad
            """)
    void fails(String compiled, String run, String script, int exitCode, String message) throws IOException {
        compile(compiled, script);
        Outcome.of("run " + run + " s.tbcx", folder).assertFailed(exitCode, message);
    }

    @Test
    void refusesTclCodeThatWasNotSavedFromAScript() throws IOException {
        Files.writeString(folder.resolve("s.basm"), ".language tcl\n.dialect tcl\n.function f\n  push_int 1\n");
        Outcome.of("run s.basm", folder).assertFailed(1, "not a saved script");
    }
}
