package dev.bobbin.froth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.Disassembler;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
    private static final String GOLDEN = """
            { /me /n n 2 < { n } { n 1 - me me! n 2 - me me! + } ?! } /fibonacci
            [ 1 10 20 ] { fibonacci fibonacci! } map! write
            { /* { * "s" '[ k ] } } /hide 3 hide! dup! write ! stack write
            """;

    @TempDir
    Path folder;

    private final StringBuilder out = new StringBuilder();
    private final Froth froth = new Froth().setOutput(out).grantFiles();

    private void run(String program) {
        froth.run(Source.of(folder.resolve("main.froth").toString(), program));
    }

    @Test
    void anImportRunsInPlaceFromTheFolderOfTheFileBeingLoaded() throws IOException {
        Files.createDirectory(folder.resolve("lib"));
        Files.writeString(folder.resolve("lib/a.froth"), "n + /sum \"b.froth\" import { \"b.froth\" import } /later");
        Files.writeString(folder.resolve("lib/b.froth"), "\"inner \" print\r\n", StandardCharsets.UTF_16);
        Files.writeString(folder.resolve("b.froth"), "\"outer \" print 1 /local");
        run("1 /n 2 [ \"lib/\" 'a \".froth\" ] import sum print later!"
                + " env 'local in print [ \"b.froth\" import ] local print");
        assertEquals("inner 3outer 1outer 1", out.toString());
    }

    @Test
    void anImportThatFailsSaysWhy() throws IOException {
        Files.writeString(folder.resolve("broken"), "1\n {");
        Files.writeString(folder.resolve("failing"), "\n\n fst");
        Files.writeString(folder.resolve("self"), "\"self\" import");
        assertEquals(
                "import: " + folder.resolve("none") + ": can't open input file: No such file or directory",
                failure("\"none\" import").reason());
        assertEquals(
                "import: " + folder.resolve("broken") + ": 2:2: unclosed '{'",
                failure("\"broken\" import").reason());
        assertEquals(
                folder.resolve("failing") + ":3:2",
                String.valueOf(failure("\"failing\" import").position()));
        Froth shallow = new Froth(Limits.defaults().withCallDepth(100))
                .grantFiles()
                .set("path", folder.resolve("self").toString());
        assertEquals(
                ErrorCode.CALL_DEPTH,
                assertThrows(LimitException.class, () -> shallow.eval("path import"))
                        .code());
    }

    @Test
    void whatIsWrittenCanBeImported() throws IOException {
        Path file = Files.writeString(folder.resolve("data"), "to be replaced, and longer than what replaces it");
        froth.set("path", file.toString());
        run("$ [ 1 \"a\\n\" . 'k , ] 'v : dup! path fwrite path import =");
        assertEquals(0, froth.popLong());
        assertEquals("$ [ 1 \"a\\n\" . 'k , ] 'v :\n", Files.readString(file));
        assertTrue(failure("1 [ path \"/below\" ] fwrite").reason().startsWith("fwrite: " + file + "/below: "));
    }

    @Test
    void aFileTooLargeToHoldIsNotWritten() {
        Path file = folder.resolve("vast");
        Froth small =
                new Froth(Limits.defaults().withMemory(1 << 20)).grantFiles().set("path", file.toString());
        assertEquals(
                ErrorCode.MEMORY,
                assertThrows(LimitException.class, () -> small.eval(". 60 { dup! , } times! path fwrite"))
                        .code());
        assertFalse(Files.exists(file));
    }

    private RunException failure(String program) {
        return assertThrows(RunException.class, () -> run(program));
    }

    /** The file was compiled from {@link #GOLDEN} by the first version, and must go on running. */
    @Test
    void anOldCompiledFileStillRuns() throws IOException {
        String expected = "[ 1 55 6765 ]<closure:{ * \"s\" '[ k ] }>[ 3 \"s\" '[ k ] ]";
        try (InputStream in = FilesTest.class.getResourceAsStream("golden.tbcx")) {
            froth.run(TbcxFile.read("golden.tbcx", in).link(Hosts.none()));
        }
        assertEquals(expected, out.toString());
        assertEquals(expected, Tier.agreed(GOLDEN).output());
    }

    @Test
    void aCompiledProgramIsTheSameEachTimeAndServesManyInterpreters() {
        Source source = Source.of("golden.froth", GOLDEN);
        Program program = Froth.compile(source, CompileOptions.defaults());
        assertArrayEquals(
                TbcxFile.of(program).toBytes(),
                TbcxFile.of(Froth.compile(source, CompileOptions.defaults())).toBytes());
        StringBuilder other = new StringBuilder();
        froth.run(program);
        new Froth()
                .setOutput(other)
                .eval("'some 'other 'names stack drop!")
                .run(TbcxFile.stripped(program).link(Hosts.none()));
        assertEquals(out.toString(), other.toString());
    }

    @Test
    void frothAndOtherProgramsAreNotTakenForEachOther() {
        Program assembled = Assembler.compile(Source.of("other", "push_int 1"), CompileOptions.defaults());
        assertEquals(
                ErrorCode.UNSUPPORTED_FORMAT,
                assertThrows(VerifyException.class, () -> froth.run(assembled)).code());
        Program program = Froth.compile(Source.of("one", "1"), CompileOptions.defaults());
        assertThrows(RunException.class, () -> new Vm().load(program).run());
    }

    /** Code that verifies need not be code that the compiler would write. */
    @Property(tries = 300, seed = "9", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void aListingWithLinesChangedRunsOrEndsInOneOfBobbinsErrors(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Program sound = Froth.compile(Source.of("golden.froth", GOLDEN), CompileOptions.defaults());
        List<String> lines =
                new ArrayList<>(Disassembler.text(sound.module()).lines().toList());
        int at = random.nextInt(lines.size());
        List<String> strangers = List.of(
                "push_null", "push 1.5", "push_true", "load 0", "evaluate", "apply", "collect", "depth", "eq", "dup");
        lines.set(
                at,
                random.nextBoolean()
                        ? lines.get(random.nextInt(lines.size()))
                        : lines.get(at) + "\npop\n" + strangers.get(random.nextInt(strangers.size())));
        Froth wary = new Froth(Limits.defaults().withFuel(100_000));
        try {
            wary.run(Assembler.compile(Source.of("changed", String.join("\n", lines)), CompileOptions.defaults()));
        } catch (BobbinException refused) {
            assertEquals(0, wary.size());
        }
        assertEquals(3, wary.push(3).popLong());
    }
}
