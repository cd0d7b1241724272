package dev.bobbin.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompiledFilesTest {
    private static final String ONE = "00000000000000f03f";
    private static final String TWO = "000000000000000040";

    private static final Map<String, String> TEXTS = Map.of(
            "diff.walc", "a - b",
            "circle.walc", "round = 2 * pi\nround * r / r",
            "broken.walc", "1 +",
            "half.json", "{\"Divide\":{\"left\":{\"Number\":{\"value\":1}},\"right\":{\"Number\":{\"value\":2}}}}",
            "list.basm", ".function main a b\nload a\nload b\narray_of 2",
            "odd.basm", ".language \"a\\npop\"\npush_const \"größe\"\ncall_host print 1",
            "oo.basm", ".language x 9\n.class C\n.method C method m a 0\n.const @l lambda n [a: chunk n 0] 0\npush 4",
            "host.basm", "call_host mine 0",
            "late.basm", "call_host mine 0\nadd",
            "text.tbcx", "1 + 2");

    private static final Map<String, String> BYTES = Map.of(
            "sum.wbc", ONE + TWO + "01",
            "rem.wbc", ONE + TWO + "06",
            "cut.wbc", ONE + "0000",
            "empty.wbc", "",
            "empty.tbcx", "",
            // Format 9: the header, a top block whose code is one "done", and three empty sections.
            "tcl.tbcx", "54424358" + "09000000" + "00000109" + "01" + "00".repeat(31) + "0100000000" + "00".repeat(36));

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        SampleFiles.write(folder, TEXTS, BYTES);
        for (String source : List.of("diff.walc", "circle.walc", "list.basm", "host.basm")) {
            compile(source + " -o " + source.substring(0, source.indexOf('.')) + ".tbcx");
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            diff.walc                    | ''                         | 5 3 | 2
            diff.walc --operands wide    | --set a=10 --set unused=1  | 1   | 9
            circle.walc --strip          | ''                         | 1   | 6.283185307179586
            half.json --operands compact | ''                         | ''  | 0.5
            sum.wbc --operands wide      | ''                         | ''  | 3
            list.basm                    | --set b=true               | 7   | [7, true]
            oo.basm                      | ''                         | ''  | 4
            odd.basm                     | ''                         | ''  | größe
            diff.tbcx --strip --operands compact | ''                 | 5 3 | 2
            """)
    void runsFromAFileAPipeAndItsDump(String source, String options, String arguments, String line) throws IOException {
        byte[] file = compile(source + " -o out.tbcx");
        Outcome expected = Outcome.success(line + "\n");
        assertEquals(expected, Outcome.of("run " + options + " out.tbcx " + arguments, folder));
        assertEquals(expected, Outcome.of("run " + options + " --lang tbcx - " + arguments, folder, file));

        Outcome dump = Outcome.of("dump --lang tbcx -", folder, file);
        assertEquals(Outcome.success(dump.out()), dump);
        String used = options.replace("--set unused=1", "");
        byte[] listing = dump.out().getBytes(StandardCharsets.UTF_8);
        assertEquals(expected, Outcome.of("run " + used + " --lang basm - " + arguments, folder, listing));
    }

    @ParameterizedTest(name = "bobbin {0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            run circle.tbcx 0                           | 1 | circle.walc:2:11: Cannot divide by zero.
            run diff.tbcx 1                             | 1 | 'b'
            run host.tbcx                               | 1 | no host function 'mine'
            run text.tbcx                               | 1 | text.tbcx: byte offset 0: bad header
            dump empty.tbcx                             | 1 | empty.tbcx: byte offset 0:
            run tcl.tbcx                                | 1 | compile the source with Bobbin
            compile tcl.tbcx -o out.tbcx                | 1 | compile the source with Bobbin
            compile late.basm -o out.tbcx               | 1 | late.basm:2:1:
            compile rem.wbc -o out.tbcx                 | 1 | rem.wbc: byte offset 18:
            compile cut.wbc -o out.tbcx                 | 1 | cut.wbc: byte offset 9:
            compile empty.wbc -o out.tbcx               | 1 | No result.
            compile diff.walc -o none/out.tbcx          | 1 | cannot write none/out.tbcx
            run --set pi=3 circle.tbcx 1                | 2 | 'pi' was fixed when the formula was compiled
            run --set c=3 list.tbcx 1 2                 | 2 | no input 'c'
            run diff.tbcx 1 2 3                         | 2 | no input is left for '3'
            eval --lang tbcx 1                          | 2 | not text
            compile diff.tbcx -o out.tbcx --operands wide | 2 | compile its source
            compile sum.wbc -o out.tbcx --operands compact | 2 | always has wide operands
            compile diff.tbcx -o out.wbc                | 2 | compiles to .tbcx only
            compile half.json -o out.wbc --strip        | 2 | --strip is for .tbcx
            run --fuel 1 circle.tbcx 1                  | 3 | fuel
            """)
    void fails(String commandLine, int exitCode, String part) {
        Outcome.of(commandLine, folder).assertFailed(exitCode, part);
        assertFalse(Files.exists(folder.resolve("out.tbcx")));
    }

    @Test
    void aDumpSaysWhatTheFileIs() {
        assertEquals(
                List.of("; TBCX format 1001, for dialect core 1", "; diff.walc", ".language walc"),
                Outcome.of("dump diff.tbcx", folder).out().lines().limit(3).toList());
        assertEquals(0, Outcome.of("dump host.tbcx", folder).exitCode());
    }

    @ParameterizedTest
    @ValueSource(strings = {"circle.walc", "host.basm", "sum.wbc"})
    void strippingLaterGivesWhatStrippingAtOnceDoes(String source) throws IOException {
        byte[] stripped = compile(source + " --strip -o once.tbcx");
        byte[] whole = compile(source + " -o later.tbcx");
        assertTrue(stripped.length < whole.length);
        assertArrayEquals(whole, compile("later.tbcx -o copy.tbcx"));
        assertArrayEquals(stripped, compile("later.tbcx --strip -o later.tbcx"));
        assertArrayEquals(stripped, compile("later.tbcx -o copy.tbcx"));
    }

    @Test
    void theBytesDependOnNoFolderLocaleOrLineEnd() throws IOException {
        String text = "İndex = 1.5 * pi # größe\nİndex / Items";
        Files.writeString(folder.resolve("same.walc"), text);
        Path other = Files.createDirectory(folder.resolve("other")).resolve("same.walc");
        Files.writeString(other, text.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        byte[] expected = compile("same.walc -o out.tbcx");
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "ar-EG", "de-DE")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertArrayEquals(expected, compile("'" + other + "' -o out.tbcx"), tag);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aFailedCompileLeavesTheOldFile() throws IOException {
        byte[] old = Files.readAllBytes(folder.resolve("diff.tbcx"));
        Outcome.of("compile broken.walc -o diff.tbcx", folder).assertFailed(1, "broken.walc:1:");
        assertArrayEquals(old, Files.readAllBytes(folder.resolve("diff.tbcx")));
    }

    @Test
    void aStreamTooLargeForAModuleIsRefusedUnread() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("vast.wbc").toFile(), "rw")) {
            sparse.setLength((1L << 30) + 1);
        }
        Outcome.of("compile vast.wbc -o out.tbcx", folder).assertFailed(1, "more than 1 GiB");
    }

    /** The bytes of the file that the last argument names. */
    private byte[] compile(String arguments) throws IOException {
        assertEquals(Outcome.success(""), Outcome.of("compile " + arguments, folder));
        return Files.readAllBytes(folder.resolve(arguments.substring(arguments.lastIndexOf(' ') + 1)));
    }
}
