package dev.bobbin.vm.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.dialect.Dialect;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisassemblerTest {
    private static final String STREAM_HEADER = ".language walc\n.inputs double\n\n.function main\n.encoding wide\n";

    @Test
    void listsOffsetsPositionsLabelsAndRanges() {
        FunctionCode main = new FunctionCode(
                "main",
                Encoding.COMPACT,
                Bytes.copyOf(hex("240000 320900 190000 3a0000")),
                1,
                3,
                0,
                List.of("go", "two words"),
                List.of(new Constant.Text("a\n")),
                List.of(),
                List.of(new ExceptionRange(ExceptionRange.Kind.CATCH, 0, 9, 12, ExceptionRange.NONE)),
                SourceMap.of(0, 1, 5, 6, 2, 1));
        List<HostImport> imports = List.of(new HostImport("print", 1));
        assertEquals(
                """
                ; a.x
                .language x

                .function main go
                .encoding compact
                .locals "two words" ""
                L0:
                  load go                       ; 0 at 1:5
                  jump_unless L9                ; 3 at 1:5
                  push_const "a\\n"              ; 6 at 2:1
                L9:
                  call_host print 1             ; 9 at 2:1
                L12:
                .catch L0 L9 L12
                """,
                Disassembler.text(new BytecodeModule("a.x", null, "x", Dialect.CORE, false, imports, List.of(main))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            30 0100000000000000 | jump 1
            30 ffffffffffffffff | jump -1
            24 0700000000000000 | load 7
            38 0300000000000000 | call 3
            3a 0000000000000000 | call_host 0
            33 0200000000000000 | switch 2
            00 010000000000f8ff | push NaN(fff8000000000001)
            00 000000000000f87f | push NaN
            00 0000000000000080 | push -0
            """)
    void showsWhatNamesNothingAsANumber(String code, String line) {
        String text = Disassembler.text(BytecodeModule.ofStream("s", hex(code)));
        assertEquals("\n" + STREAM_HEADER + "  " + line + "\n", withoutComments(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20 5f                  | UNKNOWN_OPCODE
            20 00 0000             | TRUNCATED
            20 19 0000000000000000 | BAD_OPERAND
            20 30 0000000001000000 | BAD_TARGET
            """)
    void listsUpToAFaultAndThenThrows(String code, ErrorCode expected) {
        StringBuilder out = new StringBuilder();
        VerifyException error = assertThrows(
                VerifyException.class, () -> Disassembler.write(BytecodeModule.ofStream("s", hex(code)), out));
        assertEquals(expected, error.code());
        assertEquals(Position.atByte("s", 1), error.position());
        assertEquals("\n" + STREAM_HEADER + "  nop\n", withoutComments(out.toString()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                     | NO_RESULT       | 0 | 0
            00 000000000000f03f 06 | UNKNOWN_OPCODE  | 9 | 1
            00 000000000000f03f 00 | TRUNCATED       | 9 | 1
            00 000000000000f03f 01 | STACK_UNDERFLOW | 9 | 2
            """)
    void listsAStreamUpToItsFault(String code, ErrorCode expected, long offset, int instructions) {
        StringBuilder out = new StringBuilder();
        VerifyException error = assertThrows(
                VerifyException.class, () -> Disassembler.writeStream("s", new ByteArrayInputStream(hex(code)), out));
        assertEquals(expected, error.code());
        assertEquals(Position.atByte("s", offset), error.position());
        assertEquals(
                instructions,
                out.toString().lines().filter(line -> line.startsWith("  ")).count());
    }

    @Property(tries = 100, seed = "1")
    void aStreamIsListedAsItsModuleIs(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        ByteBuffer code = ByteBuffer.allocate(9 + 10 * random.nextInt(50)).order(ByteOrder.LITTLE_ENDIAN);
        code.put((byte) 0).putLong(random.nextLong());
        while (code.hasRemaining()) {
            code.put((byte) 0).putLong(random.nextLong()).put((byte) (1 + random.nextInt(5)));
        }
        StringBuilder out = new StringBuilder();
        InputStream pipe = new ByteArrayInputStream(code.array()) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1 + random.nextInt(20)));
            }

            @Override
            public synchronized int available() {
                throw new UnsupportedOperationException("a pipe cannot seek");
            }
        };
        Disassembler.writeStream("s", pipe, out);
        assertEquals(Disassembler.text(BytecodeModule.ofStream("s", code.array())), out.toString());
    }

    private static String withoutComments(String text) {
        return text.replaceAll(" *;.*", "");
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }
}
