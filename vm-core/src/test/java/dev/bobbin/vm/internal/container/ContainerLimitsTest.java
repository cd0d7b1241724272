package dev.bobbin.vm.internal.container;

import static dev.bobbin.vm.internal.container.Raw.words;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.internal.container.TclSamples.Way;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContainerLimitsTest {
    private static final int BLOCK = 7 * 4;

    @TempDir
    Path folder;

    /** The words lead from the header to the count. At the limit, only the lack of what it counts is a fault. */
    private static final String COUNTS = """
                                  | 30 | code too large
            0                     | 26 | too many literals
            0 0                   | 26 | aux too many
            0 0 0                 | 26 | too many exceptions
            0 1 6                 | 24 | LPString too large
            0 1 10                | 24 | LPString too large
            0 1 2                 | 30 | byte array too large
            0 1 0 byte            | 26 | bignum too large
            0 1 5                 | 26 | too many list elements
            0 1 3                 | 26 | too many dictionary entries
            0 1 9 0               | 26 | too many arguments
            0 0 1 0               | 26 | too many jumps
            0 0 1 1               | 26 | too many jumps
            0 0 1 2               | 26 | too many slots
            0 0 1 3               | 26 | too many lists
            block                 | 26 | too many procedures
            block 0               | 26 | too many classes
            block 0 1 0           | 26 | too many superclasses
            block 0 0             | 26 | too many methods
            """;

    private static Raw upToTheCount(String fields) {
        Raw file = Raw.header(0);
        for (String field : fields.strip().split(" ")) {
            switch (field) {
                case "" -> {}
                case "byte" -> file.u8(1);
                case "block" -> file.add(new byte[BLOCK]);
                default -> file.u32(Integer.parseInt(field));
            }
        }
        return file;
    }

    static Stream<String[]> counts() {
        return COUNTS.lines().map(line -> line.split(" *\\| "));
    }

    @ParameterizedTest
    @MethodSource("counts")
    void eachCountIsRefusedOnePastItsLimit(String fields, int power, String reason) {
        long limit = 1L << power;
        int at = upToTheCount(fields).size();
        for (Way way : Way.values()) {
            for (long count : new long[] {limit, limit + 1, 0x80000000L, 0xFFFFFFFFL}) {
                byte[] file = upToTheCount(fields).u32(count, 0).toArray();
                VerifyException error = assertThrows(VerifyException.class, () -> way.read(file, folder));
                if (count == limit) {
                    assertEquals(ErrorCode.TRUNCATED, error.code(), error.getMessage());
                } else {
                    assertEquals(ErrorCode.TOO_LARGE, error.code(), error.getMessage());
                    String expected = at + ": " + reason + ": " + count + " is past the limit of " + limit;
                    assertTrue(error.getMessage().contains("byte offset " + expected), error.getMessage());
                }
            }
        }
    }

    @Test
    void theLongestStringAndBignumAreKept() throws IOException {
        for (Raw literal :
                List.of(words(6).run(new byte[1 << 24]), words(0).u8(1).run(new byte[1 << 26]))) {
            byte[] file = Raw.file("00", literal);
            assertArrayEquals(file, Way.STREAM.read(file, folder).toBytes());
        }
    }

    @Test
    void aLongerStringIsNotWritten() {
        FieldOutput out = new FieldOutput(OutputStream.nullOutputStream());
        Bytes tooLong = Bytes.copyOf(new byte[(1 << 24) + 1]);
        assertEquals(
                ErrorCode.TOO_LARGE,
                assertThrows(CompileException.class, () -> out.string(tooLong)).code());
    }

    @Test
    void hugeCountsTakeNoMemory() throws Exception {
        byte[] literals = Arrays.copyOf(Raw.header(1).run("00").u32(64_000_000).toArray(), 100);
        List<byte[]> files = new ArrayList<>(List.of(literals));
        counts().forEach(row -> files.add(
                upToTheCount(row[0]).u32(1L << Integer.parseInt(row[1]), 0).toArray()));
        assertEquals(Collections.nCopies(files.size(), "TRUNCATED TRUNCATED"), inSmallJvm("-Xmixed", files));
    }

    /** Interpreted and quickly compiled frames differ in size, and a new JVM links its call sites at full depth. */
    @ParameterizedTest
    @ValueSource(strings = {"-Xint", "-XX:TieredStopAtLevel=3", "-Xmixed"})
    void literalsNest256DeepOnASmallStack(String mode) throws Exception {
        List<UnaryOperator<Raw>> wrappers = List.of(
                inner -> words(9, 0).counted(words(0).u8(1).add(inner)).add(Raw.block("00")),
                inner -> words(9, 0, 0).add(Raw.block("00", inner)),
                inner -> words(10, 0).add(Raw.block("00", inner)),
                inner -> words(5).counted(inner),
                inner -> words(3, 1).add(inner).add(Raw.string("")));
        List<byte[]> files = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (UnaryOperator<Raw> wrapper : wrappers) {
            for (int depth : new int[] {257, 256, 1000}) {
                Raw literal = words(10, 0).add(Raw.block("02 00000000 00"));
                for (int level = 1; level < depth; level++) {
                    literal = wrapper.apply(literal);
                }
                files.add(Raw.file("00", literal, literal));
                expected.add(depth == 256 ? "same same" : "TOO_LARGE TOO_LARGE");
            }
        }
        files.addAll(List.of(bobbins(257, 0), bobbins(256, 0), bobbins(16, 100), bobbins(16, 101), bobbins(0, 255)));
        expected.addAll(
                List.of("TOO_LARGE TOO_LARGE", "same same", "same same", "TOO_LARGE TOO_LARGE", "TOO_LARGE TOO_LARGE"));
        assertEquals(expected, inSmallJvm(mode, files));
    }

    /** A file of Bobbin's in which each function lies in a literal of the one before, and the last has nested lists. */
    private static byte[] bobbins(int depth, int lists) {
        String pushNull = "1a";
        Raw list = Raw.string("");
        for (int level = 0; level < lists; level++) {
            list = words(5).counted(list);
        }
        Raw block = lists == 0 ? Raw.block(pushNull) : Raw.block(pushNull, list);
        for (int level = 0; level < depth; level++) {
            block = Raw.block(pushNull, words(10, 0).add(block));
        }
        Raw file =
                new Raw().hex("54424358").u32(1001).add(new byte[36]).add(block).u32(0, 0, 0);
        file.hex("424f424e").str("basm", "").u8(0).u32(1).str("core").u32(1, 0, 0, depth + 1);
        for (int function = 0; function <= depth; function++) {
            file.u32(function).u8(2).str("f").u32(0, 0, 1).str("local").u32(0);
        }
        CRC32C checksum = new CRC32C();
        checksum.update(file.toArray());
        return file.u32(checksum.getValue()).toArray();
    }

    private List<String> inSmallJvm(String mode, List<byte[]> files) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, "-Xmx32m", mode, "-cp", System.getProperty("java.class.path"), SmallJvm.class.getName()));
        for (byte[] file : files) {
            command.add(
                    Files.write(folder.resolve(command.size() + ".tbcx"), file).toString());
        }
        Path output = folder.resolve("output");
        Path errors = folder.resolve("errors");
        Process child = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            assertTrue(child.waitFor(5, TimeUnit.MINUTES));
        } finally {
            child.destroyForcibly();
        }
        assertEquals(0, child.exitValue(), Files.readString(errors));
        return Files.readAllLines(output);
    }
}
