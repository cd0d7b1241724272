package dev.bobbin.backend.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.dialect.Dialect;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusedFilesTest {
    private static final Pattern PLACED = Pattern.compile("\\S+: byte offset \\d+: .+ \\(in the [a-z ]+\\)");

    @ParameterizedTest
    @ValueSource(strings = {"compact", "wide"})
    void aFileCutAtAnyByte(String name) {
        byte[] file = Golden.bytes(name);
        for (int length = 0; length < file.length; length++) {
            for (VerifyException error : refusals(Arrays.copyOf(file, length))) {
                assertEquals(ErrorCode.TRUNCATED, error.code(), error::getMessage);
                assertTrue(error.position().offset() <= length, error::getMessage);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"compact, 0x01", "compact, 0x80", "wide, 0xFF", "stripped, 0x04"})
    void aFileWithAnyByteChanged(String name, int bits) {
        byte[] file = Golden.bytes(name);
        for (int at = 0; at < file.length; at++) {
            file[at] ^= (byte) bits;
            refusals(file);
            file[at] ^= (byte) bits;
        }
    }

    /** From an array and from a stream, each checked to have an offset, a cause and a section. */
    private static List<VerifyException> refusals(byte[] file) {
        List<VerifyException> errors = List.of(
                assertThrows(VerifyException.class, () -> TbcxFile.read("t.tbcx", file)),
                assertThrows(VerifyException.class, () -> Program.load(new ByteArrayInputStream(file), Hosts.none())));
        errors.forEach(error -> assertTrue(PLACED.matcher(error.getMessage()).matches(), error::getMessage));
        return errors;
    }

    @Test
    void aNewerFormatBeforeAnythingElseIsRead() {
        for (VerifyException error : refusals(HexFormat.of().parseHex("54424358" + "ea030000"))) {
            assertEquals(ErrorCode.UNSUPPORTED_FORMAT, error.code());
            assertTrue(error.reason().contains("format 1002 is newer than this version of Bobbin"), error::reason);
        }
    }

    @Test
    void bytesAfterTheChecksum() {
        byte[] file = Golden.bytes("compact");
        VerifyException error =
                assertThrows(VerifyException.class, () -> TbcxFile.read("t", Arrays.copyOf(file, file.length + 1)));
        assertEquals(
                "t: byte offset " + file.length + ": more bytes follow the checksum (in the trailer)",
                error.getMessage());
    }

    /** Each row replaces the last such bytes of the stripped file, and then repairs its checksum. */
    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            240000 22 01                   | 240100 22 01                   | local 1 is out of range
            240000 22 01                   | 240000 20 01                   | STACK_UNDERFLOW
            03000000 06000000 05000000 7477 | 00000001 06000000 05000000 7477 | has 16777216 locals but 3 names
            260000                         | ff0000                         | UNKNOWN_OPCODE
            00000000 02 09000000           | 00000000 03 09000000           | the sign of a bignum
            c080 c3a9                      | c080 c341                      | a string is not valid UTF-8
            537175617265 03                | 537175617265 04                | unknown kind of method 4
            22000000 0700000000000000      | 22000000 ffffffffffffffff      | a jump table has one key twice
            424f424e                       | 424f424f                       | the trailer does not start with BOBN
            676f6c64656e 00000000 00       | 676f6c64656e 00000000 02       | unknown flags 2
            636f7265 01000000              | 636f7265 ff000000              | version 255 of the dialect 'core' is newer
            73717274 01000000              | 73717275 01000000              | no host function 'sqru'
            00000000 02 04000000 6d61696e  | 00000000 04 04000000 6d61696e  | no encoding has operands of 4 bytes
            00000000 02 04000000 6d61696e  | 08000000 02 04000000 6d61696e  | the block does not match its note
            02000000 02 04000000 61726561  | 01000000 02 04000000 61726561  | function 1 is stored twice
            6d61696e 01000000              | 6d61696e 04000000              | the counts of parameters, locals and
            """)
    void aFaultUnderARightChecksum(String from, String to, String part) {
        String hex = HexFormat.of().formatHex(Golden.bytes("stripped"));
        int at = hex.lastIndexOf(from.replace(" ", ""));
        assertEquals(0, at % 2);
        ByteBuffer file = ByteBuffer.wrap(Golden.bytes("stripped")).order(ByteOrder.LITTLE_ENDIAN);
        file.put(at / 2, HexFormat.of().parseHex(to.replace(" ", "")));
        CRC32C checksum = new CRC32C();
        checksum.update(file.array(), 0, file.capacity() - Integer.BYTES);
        file.putInt(file.capacity() - Integer.BYTES, (int) checksum.getValue());
        VerifyException error = assertThrows(
                VerifyException.class, () -> TbcxFile.read("t", file.array()).link(Hosts.none()));
        assertTrue((error.code() + " " + error.getMessage()).contains(part), error::getMessage);
    }

    @Test
    void aLanguageThatIsMissingOrOlder() {
        Dialect base = dialect("base", 2, Dialect.CORE);
        BytecodeModule module = Assembler.assemble(
                Source.of("t.basm", ".language lark\npush 1"), CompileOptions.defaults(), dialect("song", 2, base));
        TbcxFile file = TbcxFile.read(
                "t.tbcx", TbcxFile.of(Program.link(module, Hosts.none())).toBytes());
        Function<Dialect, String> refusal = known ->
                assertThrows(VerifyException.class, () -> file.module(known)).getMessage();

        assertEquals(
                "t.tbcx: this lark program needs the dialect 'song'; put org.example:song on the class path",
                refusal.apply(base));
        assertEquals(
                "t.tbcx: version 2 of the dialect 'base' is newer than the version here, 1; upgrade org.example:base",
                refusal.apply(dialect("song", 2, dialect("base", 1, Dialect.CORE))));
        assertEquals(
                "t.tbcx: the dialect 'song' does not extend 'base'", refusal.apply(dialect("song", 2, Dialect.CORE)));
        Dialect newer = dialect("song", 3, base);
        assertSame(newer, file.module(newer).dialect());
    }

    private static Dialect dialect(String name, int version, Dialect base) {
        return new Dialect(name, version, base, List.of()) {
            @Override
            public String artifact() {
                return "org.example:" + name();
            }
        };
    }
}
