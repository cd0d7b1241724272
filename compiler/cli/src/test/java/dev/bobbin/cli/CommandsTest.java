package dev.bobbin.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String ONE = "00000000000000f03f";
    private static final String TWO = "000000000000000040";

    private static final Map<String, String> TEXTS = Map.ofEntries(
            Map.entry("diff.walc", "a - b"),
            Map.entry("SUM.WALC", "1 + 2"),
            Map.entry("sum.txt", "1 + 2"),
            Map.entry("@args", "7"),
            Map.entry("empty.walc", ""),
            Map.entry("empty.json", ""),
            Map.entry("empty.basm", ""),
            Map.entry(
                    "tree.json",
                    "{\"Divide\":{\"left\":{\"Number\":{\"value\":1}},\"right\":{\"Number\":{\"value\":4}}}}"),
            Map.entry("node.json", "{\"Modulo\":{}}"),
            Map.entry("list.basm", ".function main a b c\nload a\nload b\nload c\narray_of 3"),
            Map.entry("half.basm", ".function main n\nload n\npush_int 2\ndiv"),
            Map.entry("hello.basm", "push_const \"größe\"\ncall_host print 1"),
            Map.entry("twice.basm", "push_int 12\ncall_host print 1\npop\npush_int 34"),
            Map.entry("host.basm", "call_host mine 0"),
            Map.entry("inside.basm", "push 1\njump 1"),
            Map.entry("spin.basm", "a: jump a"),
            Map.entry("deep.basm", "call main"),
            Map.entry("big.basm", "push_int 1000000\npush_null\nnew_array"),
            Map.entry("vast.basm", "push_int 1\n" + "dup\narray_of 2\n".repeat(60)),
            Map.entry("stubborn.basm", "a: push_int 1\ncall_host print 1\nb: pop\njump a\n.catch a b b"));

    private static final Map<String, String> BYTES = Map.of(
            "sum.wbc", ONE + TWO + "01",
            "empty.wbc", "",
            "cut.wbc", ONE + "000000",
            "opcode.wbc", ONE + "06",
            "few.wbc", ONE + "01",
            "latin.walc", "23e90a35",
            "utf16.walc", "fffe31002b000d000a003200");

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        SampleFiles.write(folder, TEXTS, BYTES);
        Files.createDirectory(folder.resolve("folder.json"));
    }

    @ParameterizedTest(name = "bobbin {0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            eval '-3 ** 2'                                  | -9
            eval -x --set x=1                               | -1
            eval -h --set h=2                               | -2
            eval --set h=2 -- --h                           | 2
            eval --set=x=-1.5e1 --set unused=1 x            | -15
            eval e+x --set e=1 --set x=5 --set x=2          | 3
            eval x --set x=-inf                             | -inf
            eval 2e23 --operands wide --sandbox             | 2e23
            eval 1 --fuel unlimited --timeout unlimited --max-memory unlimited --max-depth unlimited | 1
            eval 1 --fuel 1e30 --timeout 99999999h --max-memory 1.5G --max-output 2 --max-depth 1_000 | 1
            eval --lang basm 'push_int 3'                   | 3
            run diff.walc 5 -3                              | 8
            run --set a=10 diff.walc 1                      | 9
            run SUM.WALC                                    | 3
            run --lang .walc sum.txt                        | 3
            run --lang walc @args                           | 7
            run --charset windows-1252 latin.walc           | 5
            run utf16.walc                                  | 3
            run tree.json                                   | 0.25
            run sum.wbc                                     | 3
            run --set b=true list.basm 1 2.5                | [1, true, 2.5]
            run half.basm 5                                 | 2
            run half.basm 5.0                               | 2.5
            run hello.basm                                  | größe
            """)
    void prints(String commandLine, String line) {
        assertEquals(Outcome.success(line + "\n"), Outcome.of(commandLine, folder));
    }

    @ParameterizedTest(name = "bobbin {0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            eval '(4 + 1))'                        | 1 | <eval>:1:8:
            eval '4 5'                             | 1 | <eval>:1:3:
            eval '2 *** 3'                         | 1 | <eval>:1:5:
            eval 'x ='                             | 1 | <eval>:1:
            eval ''                                | 1 | <eval>:1:1:
            eval @args                             | 1 | <eval>:1:1:
            run diff.walc 1                        | 1 | 'b'
            run empty.walc                         | 1 | empty.walc:1:1:
            run empty.json                         | 1 | empty.json:1:1:
            run empty.basm                         | 1 | No result.
            run empty.wbc                          | 1 | empty.wbc: byte offset 0: No result.
            run node.json                          | 1 | node.json:1:
            run cut.wbc                            | 1 | cut.wbc: byte offset 9:
            run opcode.wbc                         | 1 | opcode.wbc: byte offset 9:
            run inside.basm                        | 1 | inside.basm:2:1:
            run host.basm                          | 1 | mine
            run latin.walc                         | 1 | latin.walc:1:2: byte 0xe9
            run missing.walc                       | 1 | cannot read missing.walc: no such file
            dump folder.json                       | 1 | cannot read folder.json: it is a folder
            dump inside.basm                       | 1 | inside.basm:2:1:
            compile diff.walc -o out.wbc           | 1 | diff.walc:1:1:
            compile SUM.WALC -o none/out.wbc       | 1 | cannot write none/out.wbc: no such file or folder
            compile SUM.WALC -o folder.json        | 1 | cannot write folder.json:
            ``                                     | 2 | Usage: bobbin
            evla 1                                 | 2 | did you mean 'eval'?
            run                                    | 2 | FILE
            eval 1 + 2                             | 2 | See 'bobbin eval --help'
            run --fule 5 diff.walc                 | 2 | --fule
            run SUM.WALC --fuel 5                  | 2 | options stand before the file
            run diff.walc 1 2 3                    | 2 | no input is left for '3'
            run sum.wbc 1                          | 2 | no input is left for '1'
            run diff.walc 1,5 2                    | 2 | the input 'a' needs a number
            run --set N=1 half.basm                | 2 | no input 'N'; did you mean 'n'?
            run sum.txt                            | 2 | give --lang
            eval 1 --lang cobol                    | 2 | unknown language 'cobol'
            eval 1 --lang wbc                      | 2 | not text
            eval 1 --set x                         | 2 | NAME=VALUE
            eval 1 --fuel -1                       | 2 | --fuel takes
            eval 1 --fuel 0.5                      | 2 | --fuel takes
            eval 1 --max-memory 64q                | 2 | --max-memory takes
            eval 1 --timeout soon                  | 2 | --timeout takes
            eval 1 --max-depth 0                   | 2 | at least 1
            eval 1 --operands narrow               | 2 | --operands
            run --charset none diff.walc           | 2 | unknown charset
            compile SUM.WALC                       | 2 | --output
            compile SUM.WALC -o out.exe            | 2 | compiles to .tbcx or .wbc or .json
            compile sum.wbc -o out.json            | 2 | compiles to .tbcx only
            compile SUM.WALC -o o.wbc --operands compact | 2 | always has wide operands
            repl --lang basm                       | 2 | no prompt for basm
            bench --quick                          | 2 | ./bobbin bench
            run --fuel 1000 spin.basm              | 3 | fuel
            run --fuel unlimited --timeout 20ms spin.basm | 3 | spin.basm:1:4:
            run --max-depth 50 deep.basm           | 3 | 50
            run --max-depth unlimited --max-memory 1m deep.basm | 3 | memory
            run --max-memory 64k big.basm          | 3 | memory
            run --max-output 1k stubborn.basm      | 3 | output
            run --max-output 5 twice.basm          | 3 | output limit of 5
            run --max-output 1k vast.basm          | 3 | output limit of 1024
            run --max-output unlimited --timeout 20ms vast.basm | 3 | time
            """)
    void fails(String commandLine, int exitCode, String part) {
        Outcome.of(commandLine, folder).assertFailed(exitCode, part);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "run", "eval", "compile", "dump", "repl", "bench"})
    void everyCommandHasHelp(String command) {
        Outcome outcome = Outcome.of(command + " --help", folder);
        assertEquals(Outcome.success(outcome.out()), outcome);
        assertTrue(outcome.out().startsWith("Usage: bobbin " + command), outcome.out());
    }

    @Test
    void printsTheVersion() {
        assertTrue(Outcome.of("--version", folder).out().matches("bobbin \\d+\\.\\d+\\.\\d+\\S*\\s+"));
    }

    @ParameterizedTest
    @CsvSource({"diff.walc, 5 3, 2", "tree.json, '', 0.25", "sum.wbc, '', 3", "half.basm, 9, 4", "hello.basm, '', größe"
    })
    void aDumpRunsAndSoDoesStandardInput(String file, String arguments, String line) throws IOException {
        Outcome expected = Outcome.success(line + "\n");
        for (String operands : List.of("compact", "wide")) {
            byte[] listing = Outcome.of("dump " + file + " --operands " + operands, folder)
                    .out()
                    .getBytes(StandardCharsets.UTF_8);
            assertEquals(expected, Outcome.of("run --lang basm - " + arguments, folder, listing));
        }
        String piped = "run --lang " + file.substring(file.indexOf('.') + 1) + " - " + arguments;
        assertEquals(expected, Outcome.of(piped, folder, Files.readAllBytes(folder.resolve(file))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"empty.wbc", "cut.wbc", "opcode.wbc", "few.wbc", "inside.basm"})
    void dumpReportsTheFaultThatRunDoes(String file) {
        Outcome dump = Outcome.of("dump " + file, folder);
        assertEquals(
                new Outcome(1, dump.out(), Outcome.of("run " + file, folder).err()), dump);
        assertTrue(dump.out().contains(".function main"));
    }

    @Test
    void dumpTakesCodeForAnotherHost() {
        assertEquals(0, Outcome.of("dump host.basm", folder).exitCode());
    }

    @Test
    void compilesByWayOfATreeToTheBytesOfTheSpecification() throws IOException {
        assertEquals(Outcome.success(""), Outcome.of("compile SUM.WALC -o out.json", folder));
        assertEquals(Outcome.success(""), Outcome.of("compile -o out.wbc out.json", folder));
        assertEquals(1, Outcome.of("compile diff.walc -o out.wbc", folder).exitCode());
        assertEquals(ONE + TWO + "01", HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("out.wbc"))));
    }

    @ParameterizedTest
    @CsvSource({
        "run --fuel unlimited stubborn.basm, Broken pipe, ''",
        "dump diff.walc, Broken pipe, ''",
        "eval 1, No space left on device, bobbin: cannot write the output: No space left on device"
    })
    void stopsWhenOutputCannotBeWritten(String commandLine, String cause, String message) {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(cause);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Environment environment = new Environment(InputStream.nullInputStream(), closed, err, folder, false);
        assertEquals(1, Commands.execute(environment, Outcome.words(commandLine)));
        assertEquals(message, err.toString(StandardCharsets.UTF_8).strip());
    }
}
