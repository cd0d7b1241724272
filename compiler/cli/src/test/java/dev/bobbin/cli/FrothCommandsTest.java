package dev.bobbin.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a slash in what is printed is a line end, and DIR is the folder that holds the files. */
class FrothCommandsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("a.froth"), "{ 2 * } /twice 5 \"a\" print");
        Files.writeString(folder.resolve("add.froth"), "n + println!");
        Files.writeString(folder.resolve("uses.froth"), "\"a.froth\" import twice! println!");
        Files.writeString(folder.resolve("bad.froth"), "\"x\" print\n{ . fact! 1 } !");
        Files.writeString(folder.resolve("latin.froth"), "\"é\" print", StandardCharsets.ISO_8859_1);
        Files.writeString(folder.resolve("latin-user.froth"), "\"latin.froth\" import");
    }

    private Outcome run(String commandLine, String stdin) {
        Outcome outcome = Outcome.of(
                commandLine.replace("DIR", folder.toString()), folder, stdin.getBytes(StandardCharsets.UTF_8));
        return new Outcome(
                outcome.exitCode(), outcome.out().replace(folder + "/", "").replace('\n', '/'), outcome.err());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            froth a.froth -e 'twice! print' -f a.froth --exec print --file a.froth   | 0 | a10a5a
            froth -e '1 dup\\! + print' -e -5 -e print                               | 0 | 2-5
            froth -e 'env # print' -n                                                | 0 | 0
            froth --no-stdlib -e dup \
                | 1 | Runtime error: undefined name: dup/
            froth bad.froth a.froth -i \
                | 1 | xRuntime error: type error: expected int, got nil/
            froth a.froth -e '1 print {' a.froth                                     | 1 | a1:9: unclosed '{'/
            froth a.froth none \
                | 1 | aError reading 'none': can't open input file: No such file or directory/
            froth a.froth -nq \
                | 1 | Error: unknown option: -nq/See 'bobbin froth --help'./
            froth a.froth -e \
                | 1 | Error: option -e requires an argument/See 'bobbin froth --help'./
            froth --fuel \
                | 1 | Error: option --fuel requires an argument/See 'bobbin froth --help'./
            froth uses.froth                                                         | 0 | a10/
            froth --sandbox uses.froth \
                | 1 | Runtime error: import: a.froth: files are not available in a sandbox/
            froth -e '1 "DIR/out" fwrite' --sandbox \
                | 1 | Runtime error: fwrite: out: files are not available in a sandbox/
            froth --fuel 1000 -e '{ 0 } { } while!' \
                | 3 | Runtime error: out of fuel: the limit is 1000/
            froth --max-depth=9 --no-compile -e '{ dup! ! 1 } dup! !' \
                | 3 | Runtime error: call depth limit reached: calls may nest 9 deep/
            froth --set n=4 --operands wide -e '0 5000 { n + } times! print'         | 0 | 20000
            froth --charset latin1 latin.froth latin-user.froth                      | 0 | éé
            run a.froth                                                              | 0 | a
            run --set n=4 add.froth -9                                               | 0 | -5/
            run --charset latin1 DIR/latin-user.froth                                | 0 | é
            eval --lang froth '0 /write 0 /writeln 1 [ s ]' --set s=x                | 0 | [ "x" ]/
            eval --lang froth '7 print'                                              | 0 | 7
            """)
    void printsOnStandardOutputAlone(String commandLine, int exitCode, String out) {
        assertEquals(new Outcome(exitCode, out, ""), run(commandLine, ""));
    }

    @Test
    void theOriginalsPromptRunsEachLineAndOutlivesErrors() {
        String lines = "1 /a 2\n{\nprint\n3 4 /a fst\n\nstack write a print\n";
        String shown = "> > 1:1: unclosed '{'/> 2> Runtime error: type error: expected cons, got int/> > [ ]1> /";
        assertEquals(Outcome.success(shown), run("froth -q", lines));
        assertEquals(Outcome.success("aFroth on Bobbin. Ctrl-D leaves./> 5> /"), run("froth -i a.froth", "print"));
        assertTrue(run("froth -h", "").out().contains("--no-stdlib"));
    }

    @Test
    void bobbinsPromptGathersLinesAndPlacesErrors() {
        Outcome outcome = run("repl --lang froth", "{ 1\n + } /next\n . next!\n4 next! println!\n");
        assertEquals("5/", outcome.out());
        outcome.assertFailed(1, "type error: expected int, got nil");
    }

    @Test
    void aProgramRunsFromItsCompiledFileAndFromItsListing() throws IOException {
        for (String options : List.of("", "--operands wide", "--strip")) {
            assertEquals(Outcome.success(""), run("compile uses.froth -o uses.tbcx " + options, ""));
            assertEquals(Outcome.success("a10/"), run("run uses.tbcx", ""));
        }
        Files.writeString(
                folder.resolve("a.basm"), Outcome.of("dump a.froth", folder).out());
        assertEquals(Outcome.success("a"), run("run a.basm", ""));
    }

    @Test
    void errorsHaveBobbinsPlacesAndExitCodes() {
        run("run bad.froth", "")
                .assertFailed(1, "bad.froth:2:9: type error: expected int, got nil\n    { . fact! 1 } !\n");
        run("compile bad.froth -o bad.tbcx", "");
        run("run bad.tbcx", "").assertFailed(1, "bad.froth:2:9: type error");
        run("run latin.froth", "").assertFailed(1, "--charset");
        run("compile - --lang froth -o no.tbcx", "1 ]").assertFailed(1, "<stdin>:1:3: unexpected ']'");
        run("eval --lang froth --timeout 20ms '{ 0 } { } while!'", "").assertFailed(3, "deadline passed");
        run("run --set a_b=1 a.froth", "").assertFailed(2, "'a_b' is not a name in Froth");
    }
}
