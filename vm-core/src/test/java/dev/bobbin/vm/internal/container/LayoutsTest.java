package dev.bobbin.vm.internal.container;

import static dev.bobbin.vm.internal.container.Raw.block;
import static dev.bobbin.vm.internal.container.Raw.string;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.VerifyException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutsTest {
    private static final String CODE = "02 00000000 00";

    private static byte[] with(int offset, long... words) {
        byte[] file = Raw.file(CODE, string("x"));
        System.arraycopy(Raw.words(words).toArray(), 0, file, offset, 4 * words.length);
        return file;
    }

    /** A file with a 40-byte header. Each block has one local, whose name is stored unless it is null. */
    private static byte[] shortLayout(int format, String local, int records) {
        Raw block = block(CODE, string("x")).add(local == null ? new Raw() : new Raw().str(local));
        Raw file = new Raw().hex("54424358").u32(format, Raw.TCL_9_1_2).u64(6).u32(0, 1, 0, 1, 9);
        file.add(format == 92 ? new Raw().str("lib/x.tcl") : new Raw()).add(block);
        file.counted(Collections.nCopies(records, new Raw().str("p", "::", "a").add(block)))
                .u32(0);
        file.counted(Collections.nCopies(
                records, new Raw().str("::K").u8(0).str("m", "a").add(block)));
        return file.toArray();
    }

    private static String refusal(byte[] file) {
        VerifyException error = assertThrows(VerifyException.class, () -> TbcxFile.read("t.tbcx", file));
        assertEquals(ErrorCode.UNSUPPORTED_FORMAT, error.code());
        assertEquals(4, error.position().offset());
        return error.reason();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9  |    | 0      | format 9 in its late layout
            9  |    | 2      | format 9 in its late layout
            9  | '' | 0      | format 9 in its last layout
            9  | '' | 2      | format 9 in its last layout
            9  | a  | 0      | format 9 in its last layout
            9  | a  | 2000   | format 9 in its last layout
            9  | a  | 20000  | format 9 in its late or last layout
            91 | a  | 1      | format 91,
            92 | a  | 1      | format 92,
            """)
    void namesTheShortHeaders(int format, String local, int records, String name) {
        String reason = refusal(shortLayout(format, local, records));
        assertTrue(reason.contains("Tcl's TBCX " + name), reason);
        assertTrue(reason.contains("compile the source with Bobbin"), reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8 | 0          | format 9 in its draft layout
            8 | 3          | format 9 in its draft layout
            4 | 1002       | format 1002 is newer than this version of Bobbin
            4 | 4294967295 | format 4294967295 is newer
            4 | 8          | format 8 is unknown
            4 | 1000       | format 1000 is unknown
            """)
    void namesTheOthers(int offset, long word, String name) {
        String reason = refusal(with(offset, word));
        assertTrue(reason.contains(name), reason);
    }

    @Test
    void refusesAShortHeaderWithoutWaitingForTheStreamToEnd() {
        InputStream silent = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("this read would never return");
            }
        };
        InputStream in = new SequenceInputStream(new ByteArrayInputStream(shortLayout(9, null, 1)), silent);
        VerifyException error = assertThrows(VerifyException.class, () -> TbcxFile.read("t.tbcx", in));
        assertTrue(error.reason().contains("format 9 in its late or last layout"), error.reason());
    }

    @Test
    void refusesAnotherMagicNumber() {
        byte[] file = with(0, 0x54424358);
        VerifyException error = assertThrows(VerifyException.class, () -> TbcxFile.read("t.tbcx", file));
        assertEquals(ErrorCode.BAD_FILE, error.code());
        assertEquals(0, error.position().offset());
    }

    @Test
    void readsHeadersThatOnlyResembleTheShortOne() {
        byte[] stackAsDeepAsTheCodeIsLong = with(40, 6);
        byte[] blank = with(12, 0, 0, 0, 0, 0, 0, 0, 0);
        byte[] wrongThroughout = with(12, -1, -2, 3, 4, 5, 6, 7, 8);
        for (byte[] file : List.of(stackAsDeepAsTheCodeIsLong, blank, wrongThroughout)) {
            assertArrayEquals(file, TbcxFile.read("t.tbcx", file).toBytes());
        }
    }
}
