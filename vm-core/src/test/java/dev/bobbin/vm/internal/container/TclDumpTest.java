package dev.bobbin.vm.internal.container;

import static dev.bobbin.vm.internal.container.Raw.block;
import static dev.bobbin.vm.internal.container.Raw.file;
import static dev.bobbin.vm.internal.container.Raw.string;
import static dev.bobbin.vm.internal.container.Raw.words;
import static dev.bobbin.vm.internal.container.TclSamples.dump;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.VerifyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class TclDumpTest {
    private static List<String> instructions(String code, Raw... literals) throws IOException {
        return dump(file(code, literals))
                .lines()
                .filter(line -> line.matches(" +\\d+: .*"))
                .toList();
    }

    private static String described(Raw literal) throws IOException {
        return dump(file("00", literal)).lines().toList().get(4).substring("  [0] ".length());
    }

    @Test
    void listsEveryPartOfAFile() throws IOException {
        assertEquals("""
                tbcx: format=9 tcl=0x09010202 codeLenTop=16 lits=11 aux=5 locals=4 maxStack=3 cmds=0
                top:
                  codeLen=16
                  literals=11
                  [0] BIGNUM -0x0a0b0c0d (len=4)
                  [1] BOOLEAN true
                  [2] BYTEARRAY len=3 data=0x00ff7f
                  [3] DICT 2 pairs
                  [4294967295] STRING len=1 value="z"
                  [4294967295] WIDEUINT 1
                  [4294967295] STRING len=1 value="a"
                  [4294967295] LIST 0 elements
                  [4] DOUBLE 2.5
                  [5] LIST 2 elements
                  [4294967295] BOOLEAN false
                  [4294967295] LIST 1 elements
                  [4294967295] STRING len=2 value="in"
                  [6] STRING len=8 value="\\"\\\\\\xc0\\x80\\xff\\x0a~\\x7f"
                  [7] WIDEINT -12
                  [8] WIDEUINT 18446744073709551615
                  [9] LAMBDA ns="::geo" args=2
                    arg "w"
                    arg "h" default=WIDEINT -1
                  codeLen=6
                  literals=0
                  auxData=0
                  code-disassembly:
                         0: loadScalar         lvt[1]
                         5: done
                  exceptions=0
                  epilogue: maxStack=9 reserved=0 numLocals=1
                  [10] BYTECODE ns="::io"
                  codeLen=6
                  literals=1
                  [0] STRING len=2 value="ok"
                  auxData=0
                  code-disassembly:
                         0: push               lit[0]="ok"
                         5: done
                  exceptions=0
                  epilogue: maxStack=9 reserved=0 numLocals=1
                """ + AFTER_THE_LITERALS, dump(TclSamples.everything()));
    }

    private static final String AFTER_THE_LITERALS = """
              auxData=5
              [aux 0] jumptable(str) entries=2
                key="up" -> 10
                key="down" -> 4294967291
              [aux 1] jumptable(num) entries=2
                key=18446744073709551615 -> 5
                key=40 -> 10
              [aux 2] dictUpdate len=3 indices: 3 0 2
              [aux 3] newForeach numLists=2 (dup=2) firstValueTemp=0 loopCtTemp=4294967287
                list[0] vars=2: 0 1
                list[1] vars=0:
              [aux 4] foreach numLists=1 (dup=1) firstValueTemp=2 loopCtTemp=3
                list[0] vars=1: 1
              code-disassembly:
                     0: push               lit[6]="\\"\\\\\\xc0\\x80\\xff\\x0a~\\x7f"
                     5: jumpTable          aux[0]
                    10: jump               ->+0
                    15: done
              exceptions=2
                [0] type=0 nest=1 code=[5..15) break=15 continue=6 catch=4294967295
                [1] type=257 nest=0 code=[4294967295..4294967297) break=4294967295 continue=4294967295 catch=15
              epilogue: maxStack=3 reserved=3735928559 numLocals=4
            procs=1
             proc "area" ns="::geo" args="w {h 1}"
              codeLen=6
              literals=0
              auxData=0
              code-disassembly:
                warning: this block has deprecated instructions
                     0: loadScalar1        lvt[0] ; deprecated
                     2: loadScalar1        lvt[1] ; deprecated
                     4: mult
                     5: done
              exceptions=0
              epilogue: maxStack=9 reserved=0 numLocals=1
            classes=2
            class "::Shape" supers=0
            class "::Tile" supers=2
            methods=2
            method class="::Tile" kind=1 name="gr\\xc3\\xb6\\xc3\\x9fe" args=""
              codeLen=2
              literals=0
              auxData=0
              code-disassembly:
                     0: tclooSelf
                     1: done
              exceptions=0
              epilogue: maxStack=9 reserved=0 numLocals=1
            method class="::Tile" kind=250 name="" args="args"
              codeLen=2
              literals=0
              auxData=0
              code-disassembly:
                warning: this block has deprecated instructions
                     0: loadScalarStk      ; deprecated
                     1: done
              exceptions=0
              epilogue: maxStack=9 reserved=0 numLocals=1
            """;

    @ParameterizedTest
    @CsvFileSource(resources = "tcl-instructions.csv", delimiter = '|', quoteCharacter = '\'')
    void namesInstructionsAndTheirOperands(String operands, String shown, String opcodes) throws IOException {
        String bytes = operands == null ? "" : operands;
        for (String entry : opcodes.split(" ")) {
            String[] parts = entry.split("=");
            String code = "03" + HexFormat.of().toHexDigits((byte) Integer.parseInt(parts[0])) + bytes + "00";
            assertEquals(
                    List.of(
                            "         0: pop",
                            "         1: " + (shown == null ? parts[1] : "%-18s %s".formatted(parts[1], shown)),
                            "%10s: done".formatted(2 + bytes.length() / 2)),
                    instructions(code, string("a"), string("b")));
            for (int end = 4; end < 4 + bytes.length(); end += 2) {
                String cut = code.substring(0, end);
                VerifyException error = assertThrows(VerifyException.class, () -> dump(file(cut)));
                assertEquals(ErrorCode.TRUNCATED, error.code());
                assertEquals(
                        "t.tbcx: byte offset 49: the code ends within the operands of " + parts[1]
                                + " at pc=1 (in the top block)",
                        error.getMessage());
            }
        }
    }

    @Test
    void refusesEveryOpcodePastTheLast() {
        for (int opcode = 210; opcode < 256; opcode++) {
            byte[] file = file("0404" + Integer.toHexString(opcode));
            VerifyException error = assertThrows(VerifyException.class, () -> dump(file));
            assertEquals(ErrorCode.UNKNOWN_OPCODE, error.code());
            assertEquals(
                    "t.tbcx: byte offset 50: unknown opcode " + opcode + " at pc=2 (in the top block)",
                    error.getMessage());
        }
    }

    @Test
    void placesAFaultInANestedBlockAndKeepsTheLinesBeforeIt() {
        Raw start = Raw.header(1)
                .add(block("00", string("x".repeat(20_000))))
                .u32(1)
                .str("p", "::", "");
        start.run("00").u32(1, 10).str("::");
        int fault = start.size() + 5;
        byte[] bytes = start.add(block("7d f0")).u32(0, 0, 1, 0, 0).u32(0, 0).toArray();
        StringBuilder text = new StringBuilder();
        VerifyException error = assertThrows(
                VerifyException.class, () -> TbcxFile.read("t.tbcx", bytes).dump(text));
        assertEquals(
                "t.tbcx: byte offset " + fault + ": unknown opcode 240 at pc=1 (in the procedures)",
                error.getMessage());
        assertTrue(text.toString().endsWith("         0: nop\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01 00       | push1              lit[0]=<out of range> ; deprecated
            02 80000000 | push               lit[2147483648]=<out of range>
            02 ffffffff | push               lit[4294967295]=<out of range>
            0b ffffffff | loadScalar         lvt[4294967295]
            9f ffffffff | foreach_start      aux[4294967295]
            23 80000000 | jump               ->-2147483648
            23 7fffffff | jump               ->+2147483647
            b1 ff       | strclass           strClass#255
            """)
    void showsOperandsThatNameNothing(String code, String line) throws IOException {
        assertEquals(List.of("         0: " + line), instructions(code));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 00 00000000 | BIGNUM 0x (len=0)
            0 | 01 02000000 ff00 | BIGNUM 0xff00 (len=2)
            0 | 09 01000000 05 | BIGNUM 0x05 (len=1)
            2 | 10000000 000102030405060708090a0b0c0d0e0f | BYTEARRAY len=16 data=0x000102030405060708090a0b0c0d0e0f
            2 | 11000000 000102030405060708090a0b0c0d0e0f10|BYTEARRAY len=17 data=0x000102030405060708090a0b0c0d0e0f...
            6 | 00000000 | STRING len=0 value=""
            7 | 0000000000000080 | WIDEINT -9223372036854775808
            """)
    void describesLiterals(int tag, String payload, String text) throws IOException {
        assertEquals(text, described(words(tag).hex(payload)));
    }

    /** The texts are those of C's {@code printf("%.17g")}. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0, 0
            -0.0, -0
            100, 100
            0.3, 0.29999999999999999
            -1.75, -1.75
            0.0001, 0.0001
            0.00001, 1.0000000000000001e-05
            1e16, 10000000000000000
            1e17, 1e+17
            1e23, 9.9999999999999992e+22
            123456789012345678, 1.2345678901234568e+17
            4.9e-324, 4.9406564584124654e-324
            1.7976931348623157e308, 1.7976931348623157e+308
            Infinity, inf
            -Infinity, -inf
            NaN, nan
            """)
    void printsDoublesAsCDoes(double value, String text) throws IOException {
        assertEquals("DOUBLE " + text, described(words(4).u64(Double.doubleToRawLongBits(value))));
    }

    @Property(seed = "17")
    void aDoubleReadsBackFromItsText(@ForAll long bits) throws IOException {
        String text = described(words(4).u64(bits)).substring("DOUBLE ".length());
        assertEquals(
                Double.longBitsToDouble(bits),
                Double.parseDouble(text.replace("nan", "NaN").replace("inf", "Infinity")));
    }

    @Test
    void cutsPreviewsAfter48Bytes() throws IOException {
        String most = "s".repeat(48);
        assertEquals(
                List.of(
                        "         0: push               lit[0]=\"" + most + "\"",
                        "         5: push               lit[1]=\"" + most + "\"...",
                        "        10: push               lit[2]=LIST 1 elements"),
                instructions(
                        "0200000000 0200000001 0200000002",
                        string(most),
                        string(most + "s"),
                        words(5).counted(string("x"))));
    }

    @Test
    void manyUsesOfOneLargeLiteralStayLinear() throws IOException {
        byte[] large = new byte[20_000];
        List<Raw> literals = List.of(
                words(6).run(large),
                words(2).run(large),
                words(0).u8(1).run(large),
                words(5).counted(Collections.nCopies(large.length, string(""))),
                words(9).run(large).u32(0).add(block("00")),
                words(10).run(large).add(block("00")));
        for (Raw literal : literals) {
            byte[] file = file("0100".repeat(2_000), literal);
            assertTrue(dump(file).length() < 4 * literal.size() + 300 * 2_000 + 20 * large.length);
        }
    }

    @Test
    void theManualsExampleDumpsAsItShows() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("bobbin.root"), "docs", "tcl-files.md"));
        Matcher example =
                Pattern.compile("(?s)```hex\n(.*?)```.*?```text\n(.*?)```").matcher(manual.replace("\r", ""));
        assertTrue(example.find());
        byte[] file = new Raw().hex(example.group(1).replaceAll("#.*|\n", "")).toArray();
        assertEquals(example.group(2), dump(file));
    }
}
