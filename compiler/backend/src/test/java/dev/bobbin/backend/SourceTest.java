package dev.bobbin.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
    private static final String TEXT = "größe = 1\n\ud83d\ude00 + x\n";

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-32LE, true", "UTF-32BE, true"})
    void everyMarkedFormGivesTheSameText(Charset charset, boolean mark) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            byte[] bytes = ((mark ? "\ufeff" : "") + TEXT.replace("\n", lineEnd)).getBytes(charset);
            assertEquals(
                    TEXT,
                    read(bytes, mark ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8)
                            .text());
        }
    }

    @ParameterizedTest
    @CsvSource({"e9, windows-1252, é", "3100 3200, UTF-16LE, 12", "'', UTF-8, ''", "efbbbf, UTF-8, ''"})
    void readsTheCharsetGiven(String bytes, Charset charset, String text) throws IOException {
        assertEquals(text, read(hex(bytes), charset).text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            31 0d0a 32 e9 33 | f:2:2 | byte 0xe9 is not valid UTF-8
            31 c3            | f:1:2 | byte 0xc3 is not valid UTF-8
            fffe 3100 32     | f:1:2 | byte 0x32 is not valid UTF-16
            3100 3200        | f:1:1 | --charset UTF-16LE
            0031 0032        | f:1:1 | --charset UTF-16BE
            """)
    void refusesBytesThatAreNotValid(String bytes, String place, String cause) {
        CompileException error = assertThrows(CompileException.class, () -> read(hex(bytes), StandardCharsets.UTF_8));
        assertEquals(ErrorCode.BAD_CHARSET, error.code());
        assertEquals(place, String.valueOf(error.position()));
        assertTrue(error.reason().contains(cause), error.reason());
    }

    @Test
    void refusesAHugeFileWithoutReadingIt(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Source.MAX_BYTES + 1L);
        }
        assertEquals(
                ErrorCode.TOO_LARGE,
                assertThrows(CompileException.class, () -> Source.read(file)).code());
    }

    @Test
    void anErrorShowsItsLineAndACaret() {
        CompileException error = Source.of("f", "a\r\nb + c").error(ErrorCode.SYNTAX, 4, "no");
        assertEquals("f:2:3: no\n    b + c\n      ^\n", error.report());
    }

    @Property(tries = 200, seed = "3")
    void positionsAgreeWithCounting(@ForAll long seed) {
        Random random = new Random(seed);
        int[] alphabet = {'a', '\n', '\t', 'é', 0x1F600};
        int[] text = random.ints(30, 0, alphabet.length).map(i -> alphabet[i]).toArray();
        Source source = Source.of("f", new String(text, 0, text.length));
        int offset = 0;
        int line = 1;
        int column = 1;
        for (int c : text) {
            offset += Character.charCount(c);
            line += c == '\n' ? 1 : 0;
            column = c == '\n' ? 1 : column + 1;
            assertEquals("f:" + line + ":" + column, source.position(offset).toString());
        }
    }

    private static Source read(byte[] bytes, Charset charset) throws IOException {
        return Source.read("f", new ByteArrayInputStream(bytes), charset);
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }
}
