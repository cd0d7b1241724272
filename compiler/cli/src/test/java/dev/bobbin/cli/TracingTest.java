package dev.bobbin.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.cli.command.Commands;
import dev.bobbin.cli.io.Environment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --trace}, {@code --profile} and {@code --profile-linked}, on every kind of program. */
class TracingTest {
    private static final List<String> FLAGS = List.of("--trace", "--profile", "--profile-linked");

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeFiles() throws IOException {
        Files.writeString(folder.resolve("sum.walc"), "(3.5 - 2) * 4");
        Files.writeString(folder.resolve("part.tcl"), "proc twice {x} {expr {2 * $x}}");
        Files.writeString(folder.resolve("all.tcl"), """
                source part.tcl
                proc bump {name} {upvar $name v; incr v; lappend v}
                proc count {} {foreach n {1 2} {yield $n}}
                oo::class create Box {variable held; method put {x} {lappend held $x; dict create k $held}}
                proc main {} {
                    set n 0
                    trace add variable n read {apply {args {puts read}}}
                    bump n
                    set box [Box new]
                    for {set i 0} {$i < 12} {incr i} {
                        append text [string index [twice $i] 0] "...."
                        set last [$box put [list $i $text]]
                    }
                    puts "$n [coroutine next count] [next] [eval {llength [dict get $last k]}] $text"
                }
                main
                """);
        Files.writeString(folder.resolve("hot.froth"), "0 1100 { 3 + } times! writeln!");
        Files.writeString(folder.resolve("page.st"), "<items:{it | <i>. <it.name> <it.n>}; separator=\", \">");
        Files.writeString(folder.resolve("page.json"), "{\"items\": [{\"name\": \"a\", \"n\": 1.50}, {}]}");
        for (String files : List.of("sum.walc -o sum.wbc", "sum.walc -o sum.json", "sum.walc -o sum.tbcx")) {
            assertEquals(Outcome.success(""), Outcome.of("compile " + files, folder));
        }
        assertEquals(Outcome.success(""), Outcome.of("compile all.tcl -o all.tbcx", folder));
    }

    @ParameterizedTest(name = "{0} {1} shows {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            run    | sum.walc                      | main at sum.walc:1: (3.5 - 2) * 4
            run    | sum.json                      | mul [1.5, 4.0]
            run    | sum.wbc                       | 28 mul [1.5, 4]
            run    | sum.tbcx                      | sub [3.5, 2.0]
            run    | all.tcl                       | ::twice at part.tcl:1: proc twice
            run    | all.tcl                       | ::count at all.tcl:3:
            run    | all.tcl                       | dict("k" list(list(0 "0....")))
            run    | all.tbcx                      | ::bump at
            run    | hot.froth                     | term:+ data [0, 3]
            run    | hot.froth                     | closure at hot.froth:1:
            froth  | -e '1 2 + . 4 , 0 @'          | term:@ data [3, ( 4 . ), 0]
            render | page.st --data page.json      | load_prop "n" [{"name": "a", "n": 1.50}]
            eval   | '1 / (2 - 2)'                 | div [1.0, 0.0]
            eval   | --lang tcl 'exit 7'           | [7]
            eval   | --fuel 999 --lang tcl 'while 1 {incr i}' | script at <eval>:1: while 1 {incr i}
            """)
    void theFlagsAddToStandardErrorAndChangeNothingElse(String command, String rest, String traced) {
        Outcome plain = Outcome.of(command + " " + rest, folder);
        for (String flag : FLAGS) {
            Outcome watched = Outcome.of(command + " " + flag + " " + rest, folder);
            assertEquals(plain.exitCode(), watched.exitCode(), flag);
            assertEquals(plain.out(), watched.out(), flag);
            if (flag.equals("--trace")) {
                assertTrue(watched.err().endsWith(plain.err()), watched::err);
                assertTrue(watched.err().replaceAll(" +", " ").contains(traced), watched::err);
            } else {
                assertTrue(watched.err().startsWith(plain.err() + "Profile: "), watched::err);
            }
        }
    }

    /** At the least fuel that will do, and one unit below it. */
    @ParameterizedTest
    @ValueSource(strings = {"run % all.tcl", "run % hot.froth", "run % sum.wbc", "render % page.st --data page.json"})
    void aWatchedRunNeedsTheSameFuel(String command) {
        int enough = 1 << 18;
        for (int step = enough / 2; step > 0; step /= 2) {
            int less = enough - step;
            enough = Outcome.of(command.replace("%", "--fuel " + less), folder).exitCode() == 0 ? less : enough;
        }
        for (String flag : FLAGS) {
            for (int fuel : new int[] {enough, enough - 1}) {
                Outcome watched = Outcome.of(command.replace("%", flag + " --fuel " + fuel), folder);
                assertEquals(fuel == enough ? 0 : 3, watched.exitCode(), flag + " with fuel " + fuel);
            }
        }
    }

    @Test
    void instructionsAreSpelledAsDumpSpellsThem() {
        String script = " --lang tcl 'set a {x y}; if {[llength $a] > 1} {lindex $a 1}'";
        String dump = Outcome.of("dump --lang tcl -", folder, script.split("'")[1].getBytes(StandardCharsets.UTF_8))
                .out()
                .replaceAll(" +", " ");
        List<String> lines = Outcome.of("eval --trace" + script, folder)
                .err()
                .lines()
                .filter(line -> line.startsWith(" "))
                .toList();
        assertTrue(lines.size() > 5);
        for (String line : lines) {
            String[] columns = line.strip().split("  +");
            assertTrue(dump.contains("\n " + columns[1] + " ; " + columns[0] + " "), line + "\n" + dump);
        }
    }

    @Test
    void theTraceIsInOrderWithTheOutput() {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        Commands.execute(
                new Environment(InputStream.nullInputStream(), both, both, folder, false),
                Outcome.words("froth --trace -e '1 print 2 print'"));
        String order = both.toString(StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(line -> line.substring(0, 1))
                .collect(Collectors.joining());
        assertEquals("  1 2", order);
    }

    @Test
    void anEndlessTraceEndsWithItsReader() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        Environment environment =
                new Environment(InputStream.nullInputStream(), new ByteArrayOutputStream(), closed, folder, false);
        assertEquals(3, Commands.execute(environment, Outcome.words("eval --trace --lang tcl 'while 1 {catch x}'")));
    }

    @Test
    void scriptsThatAreCompiledAgainAndAgainShareARow() {
        String script = "for {set i 0} {$i < 300} {incr i} {eval \"list $i\"}";
        String profile =
                Outcome.of("eval --profile --lang tcl '" + script + "'", folder).err();
        assertTrue(profile.contains(" 300  script  <script>:1:"), profile);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eval --trace --profile-linked 1   | cannot go with --trace
            eval --profile-rows 3 1           | goes with --profile
            eval --profile --profile-rows 0 1 | at least 1
            serve --trace app.tclweb          | Unknown option
            """)
    void misuseIsAUsageError(String command, String message) {
        Outcome outcome = Outcome.of(command, folder);
        outcome.assertFailed(2, message);
        assertFalse(outcome.err().contains("Profile"));
    }
}
