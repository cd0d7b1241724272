package dev.bobbin.vm.internal.container;

import static dev.bobbin.vm.internal.container.Raw.words;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.internal.container.TclSamples.Way;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TclFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void isWrittenBackByteForByte(Way way) throws IOException {
        byte[] bytes = TclSamples.everything();
        TbcxFile file = way.read(bytes, folder);
        assertTrue(file.isTcls());
        assertEquals(9, file.format());
        assertArrayEquals(bytes, file.toBytes());
        file.write(folder.resolve("copy.tbcx"));
        assertArrayEquals(bytes, Files.readAllBytes(folder.resolve("copy.tbcx")));
    }

    @Property(seed = "9", tries = 300)
    void anyFileIsWrittenBackAndItsStreamLeftAtItsEnd(@ForAll long seed) throws IOException {
        byte[] bytes = new RandomTclFile(seed).file();
        assertArrayEquals(bytes, TbcxFile.read("t.tbcx", bytes).toBytes());
        byte[] after = new byte[10_000];
        for (int step : new int[] {1, 7, Integer.MAX_VALUE}) {
            InputStream in =
                    TclSamples.stream(new Raw().add(bytes).add(bytes).add(after).toArray(), step);
            assertArrayEquals(bytes, TbcxFile.read("first", in).toBytes());
            assertEquals(bytes.length + after.length, in.available());
            assertArrayEquals(bytes, TbcxFile.read("second", in).toBytes());
            assertEquals(after.length, in.available());
        }
    }

    /** Reading ahead trusts the least size of each item, so these are the files where it could go too far. */
    @Test
    void aStreamOfTheSmallestItemsIsLeftAtItsEnd() throws IOException {
        Raw empty = words(0, 0, 0, 0, 0, 0, 0);
        List<Raw> tops = new ArrayList<>();
        for (Raw literal : List.of(
                words(1).u8(0),
                words(5).counted(many(words(1).u8(0))),
                words(3).counted(many(words(1).u8(0).u32(1).u8(0))),
                words(9, 0).counted(many(words(0).u8(0))).add(empty))) {
            tops.add(words(0).counted(many(literal)).u32(0, 0, 0, 0, 0));
        }
        for (Raw aux : List.of(
                words(2, 0),
                words(0).counted(many(words(0, 0))),
                words(1).counted(many(words(0, 0, 0))),
                words(2).counted(many(words(0))),
                words(3, 100, 0, 0).counted(many(words(0))))) {
            tops.add(words(0, 0).counted(many(aux)).u32(0, 0, 0, 0));
        }
        tops.add(words(0, 0, 0).counted(many(empty)).u32(0, 0, 0));
        List<Raw> bodies = new ArrayList<>();
        tops.forEach(top -> bodies.add(top.u32(0, 0, 0)));
        bodies.add(new Raw().add(empty).counted(many(words(0, 0, 0).add(empty))).u32(0, 0));
        bodies.add(new Raw().add(empty).u32(0).counted(many(words(0, 0))).u32(0));
        bodies.add(new Raw().add(empty).u32(0, 1, 0).counted(many(words(0))).u32(0));
        bodies.add(new Raw()
                .add(empty)
                .u32(0, 0)
                .counted(many(words(0).u8(0).u32(0, 0, 0).add(empty))));
        for (Raw body : bodies) {
            InputStream in =
                    new ByteArrayInputStream(Raw.header(0).add(body).u32(0, 0).toArray());
            TbcxFile.read("t.tbcx", in);
            assertEquals(8, in.available());
        }
    }

    private static List<Raw> many(Raw item) {
        return Collections.nCopies(100, item);
    }

    @ParameterizedTest
    @EnumSource
    void bytesAfterItAreIgnored(Way way) throws IOException {
        byte[] bytes = TclSamples.everything();
        assertArrayEquals(
                bytes,
                way.read(new Raw().add(bytes).str("more").toArray(), folder).toBytes());
    }

    @Test
    void isNotRun() {
        byte[] bytes = TclSamples.everything();
        for (VerifyException error : List.of(
                assertThrows(
                        VerifyException.class,
                        () -> TbcxFile.read("t.tbcx", bytes).module()),
                assertThrows(
                        VerifyException.class,
                        () -> Program.load(new ByteArrayInputStream(bytes), Hosts.standard())))) {
            assertEquals(ErrorCode.UNSUPPORTED_FORMAT, error.code());
            assertTrue(error.reason().endsWith("compile the source with Bobbin"), error.reason());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFileCutAtAnyByteIsRefused(Way way) {
        byte[] whole = TclSamples.everything();
        int procs = TclSamples.HEADER.size() + TclSamples.TOP.size();
        int classes = procs + TclSamples.PROCS.size();
        // The word after the header is needed to tell which header it is.
        NavigableMap<Integer, String> sections = new TreeMap<>(Map.of(
                0,
                "header",
                48,
                "top block",
                procs,
                "procedures",
                classes,
                "classes",
                classes + TclSamples.CLASSES.size(),
                "methods"));
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            VerifyException error = assertThrows(VerifyException.class, () -> way.read(cut, folder));
            String message = error.getMessage();
            assertEquals(ErrorCode.TRUNCATED, error.code(), message);
            assertTrue(message.endsWith("(in the " + sections.floorEntry(length).getValue() + ")"), message);
            if (!message.startsWith("t.tbcx: byte offset " + length + ": short read: the file ends here")) {
                // Where the length is known, the fault is found at the count that reaches past the end.
                int at = (int) error.position().offset();
                int count = ByteBuffer.wrap(cut).order(ByteOrder.LITTLE_ENDIAN).getInt(at);
                assertTrue(way == Way.ARRAY || way == Way.PATH, message);
                assertTrue(
                        error.reason()
                                .startsWith("short read: a count of " + count + " needs more than the "
                                        + (length - at - 4) + " bytes"),
                        message);
            }
        }
    }

    @Test
    void aChangedByteIsRefusedOrKept() throws IOException {
        byte[] whole = TclSamples.everything();
        int kept = 0;
        for (int at = 0; at < whole.length; at++) {
            for (int mask : new int[] {0x01, 0x04, 0x80, 0xFF}) {
                byte[] changed = whole.clone();
                changed[at] ^= (byte) mask;
                try {
                    TbcxFile file = TbcxFile.read("t.tbcx", changed);
                    byte[] written = file.toBytes();
                    assertArrayEquals(Arrays.copyOf(changed, written.length), written);
                    file.dump(Writer.nullWriter());
                    kept++;
                } catch (VerifyException error) {
                    assertTrue(error.position().offset() <= whole.length, error.getMessage());
                }
            }
        }
        assertTrue(kept > whole.length && kept < 3 * whole.length, "kept " + kept);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01000000 0b000000                                     | 52: unknown literal tag 11
            01000000 ffffffff                                     | 52: unknown literal tag 4294967295
            00000000 01000000 05000000                            | 56: unsupported AuxData tag 5
            00000000 01000000 03000000 01000000 0000000000000000  | 56: foreach aux mismatch
            """)
    void aMalformedItemIsRefused(String fields, String message) {
        byte[] bytes = Raw.header(0).u32(0).hex(fields).add(new byte[64]).toArray();
        VerifyException error = assertThrows(VerifyException.class, () -> TbcxFile.read("t.tbcx", bytes));
        assertEquals(ErrorCode.BAD_FILE, error.code());
        assertTrue(error.getMessage().startsWith("t.tbcx: byte offset " + message), error.getMessage());
    }
}
