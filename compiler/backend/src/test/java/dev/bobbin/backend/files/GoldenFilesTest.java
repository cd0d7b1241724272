package dev.bobbin.backend.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Definition;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.ExceptionRange;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are read off {@code golden.basm}. If one of these fails, files in the field no longer work. */
class GoldenFilesTest {
    private static final int TWICE = 1;
    private static final int AREA = 2;
    private static final int SCRIPT = 3;

    @ParameterizedTest
    @CsvSource({"compact, COMPACT, 43", "wide, WIDE, 43", "stripped, COMPACT, 0", "unwritten, COMPACT, 43"})
    void runs(String name, Encoding encoding, int lineOfDivision) {
        Program program = Golden.program(name);
        program.module().functions().forEach(function -> assertEquals(encoding, function.encoding()));
        assertEquals(
                "[484.0, -2, -11, 24.0, 18, [false, true, true, true, false, false], "
                        + "[true, false, false, true, false, true]]",
                Golden.result(program, -1L));
        assertEquals("[\"thrown\", 2, 5]", Golden.result(program, 7L));
        assertEquals("\"missed\"", Golden.result(program, 8L));
        assertEquals("[z=1, a=2]", Golden.result(program, "order"));
        assertEquals("DIVISION_BY_ZERO at main:" + lineOfDivision, Golden.result(program, "fail"));
    }

    @ParameterizedTest
    @CsvSource({"compact, golden.basm", "wide, golden.basm", "stripped, stripped.tbcx", "unwritten, golden.basm"})
    void keepsWhatItsSourceDeclares(String name, String sourceName) {
        BytecodeModule module = Golden.program(name).module();
        assertEquals(
                List.of(sourceName, "golden", 3),
                List.of(module.sourceName(), module.language(), module.languageVersion()));
        assertEquals(List.of("key", "total", ""), module.main().localNames());
        assertEquals(
                constants(name.equals("unwritten")), module.main().constants().subList(0, 11));
        assertEquals(
                List.of(new AuxData.Slots(List.of(1, 2)), new AuxData.SlotGroups(List.of(List.of(0, 1), List.of(2)))),
                module.main().auxData().subList(0, 2));
        assertEquals(
                List.of(
                        new Definition.Procedure("twice", "::util", "n", TWICE),
                        new Definition.Procedure("again", "::", "n", TWICE),
                        new Definition.Type("::Shape", List.of()),
                        new Definition.Type("::Square", List.of("::Shape")),
                        new Definition.Method("::Square", Definition.MethodKind.METHOD, "area", "", AREA),
                        new Definition.Method("::Square", Definition.MethodKind.CLASS_METHOD, "unit", "", AREA),
                        new Definition.Method("::Square", Definition.MethodKind.CONSTRUCTOR, "", "side", TWICE),
                        new Definition.Method("::Square", Definition.MethodKind.DESTRUCTOR, "", "", SCRIPT)),
                module.definitions());
        int size = module.main().encoding().operandBytes();
        ExceptionRange loop = module.functions().get(6).ranges().get(1);
        assertEquals(
                new ExceptionRange(
                        ExceptionRange.Kind.LOOP, loop.start(), loop.start() + 4 + 2 * size, loop.end(), loop.start()),
                loop);
    }

    private static List<Constant> constants(boolean unwritten) {
        BigInteger twoTo64 = BigInteger.TWO.pow(64);
        return List.of(
                new Constant.BigInt(twoTo64.negate()),
                new Constant.Bool(true),
                new Constant.Binary(Bytes.copyOf(new byte[] {0, -1})),
                new Constant.Dictionary(List.of(
                        new Constant.Text("z"), new Constant.Int(1), new Constant.Text("a"), new Constant.Int(2))),
                new Constant.Real(-0.0),
                new Constant.Sequence(List.of(
                        new Constant.BigInt(BigInteger.ZERO),
                        new Constant.Sequence(List.of(new Constant.Bool(false))))),
                new Constant.Text("\0é😀"),
                new Constant.Int(-5),
                unwritten ? new Constant.BigInt(twoTo64.subtract(BigInteger.ONE)) : new Constant.Int(Long.MAX_VALUE),
                new Constant.Lambda(
                        "::util",
                        List.of(new Constant.Parameter("n", null), new Constant.Parameter("step", new Constant.Int(1))),
                        TWICE),
                new Constant.Chunk("::", SCRIPT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"compact", "wide", "stripped", "unwritten"})
    void isWrittenBackAndItsDumpAssembles(String name) throws IOException {
        TbcxFile file = TbcxFile.read(name, Golden.bytes(name));
        assertArrayEquals(Golden.bytes(name), file.toBytes());
        StringBuilder dump = new StringBuilder();
        file.dump(dump);
        Program again = Assembler.compile(Source.of("dump", dump.toString()), CompileOptions.defaults());
        assertEquals(file.module().definitions(), again.module().definitions());
        assertEquals(file.module().main().constants(), again.module().main().constants());
        assertEquals(Golden.result(Golden.program(name), -1L), Golden.result(again, -1L));
    }

    /** The page's bytes were worked out from its tables, apart from the writer. */
    @Test
    void theManualsExampleIsWhatItsSourceCompilesTo() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("bobbin.root"), "docs", "compiled-files.md"));
        Program program = Assembler.compile(Source.of("half.basm", block(page, "basm")), CompileOptions.defaults());
        assertEquals(
                block(page, "hex").replaceAll("#.*|\\s", ""),
                HexFormat.of().formatHex(TbcxFile.of(program).toBytes()));
    }

    private static String block(String page, String kind) {
        return page.split("```" + kind + "\n")[1].split("```")[0];
    }
}
