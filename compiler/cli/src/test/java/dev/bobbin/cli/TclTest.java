package dev.bobbin.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.cli.command.Commands;
import dev.bobbin.cli.io.Environment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TclTest {
    @TempDir
    Path folder;

    private Outcome run(String options, String script, String arguments, String input) throws IOException {
        Files.writeString(folder.resolve("s.tcl"), script);
        return Outcome.of("run " + options + " s.tcl " + arguments, folder, input.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void passesArgumentsInputAndTheExitCode() throws IOException {
        String script = "puts [list $argv0 $argc $argv $x [gets stdin]]; puts stderr e; puts -nonewline z; exit 42";
        assertEquals(
                new Outcome(42, "s.tcl 2 {--fuel {a b}} 1 é\nz", "e\n"),
                run("--set x=1", script, "--fuel 'a b'", "é\n"));
        assertEquals(Outcome.success(""), run("", "list not printed", "", ""));
        assertEquals(Outcome.success(System.getenv("PATH") + "\n"), run("", "puts $env(PATH)", "", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                           | puts {               | 1 | s.tcl:1:
                           | source nope          | 1 | couldn't read file "nope"
            --sandbox      | source s.tcl         | 1 | has no files
            --sandbox      | gets stdin           | 1 | has no standard input
            --sandbox      | puts $env(PATH)      | 1 | has no environment
            --sandbox      | exit 0               | 1 | has no exit
            --fuel 100000  | while 1 {}           | 3 | out of fuel
            --max-output 3 | puts stderr abc      | 3 | output limit
            --tcl 7        | list                 | 2 | --tcl takes 8.6 or 9
            """)
    void fails(String options, String script, int exitCode, String message) throws IOException {
        run(options == null ? "" : options, script, "", "").assertFailed(exitCode, message);
    }

    @Test
    void writesAnyBytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Environment environment = new Environment(InputStream.nullInputStream(), out, out, folder, false);
        assertEquals(
                0,
                Commands.execute(
                        environment, "eval", "--lang", "tcl", "fconfigure stdout -translation binary; puts \\xff\\0"));
        assertArrayEquals(new byte[] {-1, 0, '\n'}, out.toByteArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAScriptAsItWasSaved(String charset) throws IOException {
        Files.writeString(folder.resolve("s.tcl"), "\uFEFFputs \\\r\n{é\r\n}\r\n\u001a{", Charset.forName(charset));
        assertEquals(Outcome.success("é\n\n"), Outcome.of("run s.tcl", folder));
        assertEquals(Outcome.success("é\n\n"), Outcome.of("eval --lang tcl 'source s.tcl'", folder));
    }

    @Test
    void thePromptGoesOnAfterUnfinishedCommandsAndErrors() {
        byte[] typed = "set x \\\n\"a\nb\"\nnope\nlist $x\nexit 5\nputs late\n".getBytes(StandardCharsets.UTF_8);
        Outcome outcome = Outcome.of("repl --lang tcl", folder, typed);
        assertEquals("a\nb\n{a\nb}\n", outcome.out());
        outcome.assertFailed(5, "<stdin>:4:1: invalid command name \"nope\"");
    }

    @Test
    void dumpsProceduresAndRunsNothing() throws IOException {
        Files.writeString(folder.resolve("s.tcl"), "proc square {n} {expr {$n * $n}}\nfile mkdir made");
        Outcome outcome = Outcome.of("dump s.tcl", folder);
        assertTrue(outcome.out().contains(".function square n") && outcome.out().contains(" mul "), outcome::toString);
        assertFalse(Files.exists(folder.resolve("made")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pi-digits.tcl 30      | '3.141592653589793238462643383279;'
            word-count.tcl d/a.md | '2 be;2 to;1 not;1 or;'
            disk-usage.tcl d      | '.md: 19 bytes;'
            calendar.tcl 2021-02  | 'February 2021;Mo Tu We Th Fr Sa Su; 1  2  3  4  5  6  7; 8  9 10 11 12 13 14;\
            15 16 17 18 19 20 21;22 23 24 25 26 27 28;'
            """)
    void runsTheExamples(String example, String lines) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("d")).resolve("a.md"), "To be, or not\nto be");
        String name = example.substring(0, example.indexOf(' '));
        Files.copy(Path.of(System.getProperty("bobbin.root"), "examples", "tcl", name), folder.resolve(name));
        assertEquals(Outcome.success(lines.replace(';', '\n')), Outcome.of("run " + example, folder));
    }
}
