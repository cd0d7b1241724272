package dev.bobbin.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows, in a folder where {@code ./bobbin} starts the classes under test. */
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeCommand() throws IOException {
        Path command = Files.writeString(folder.resolve("bobbin"), """
                #!/bin/sh
                exec '%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData $JAVA_OPTS \\
                    -cp '%s' dev.bobbin.cli.Main "$@"
                """.formatted(
                        System.getProperty("java.home"), System.getProperty("java.class.path")));
        assertTrue(command.toFile().setExecutable(true));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/command-line.md",
                "docs/compiled-files.md",
                "docs/tcl.md",
                "docs/tcl-libraries.md",
                "docs/tcl-events.md",
                "docs/serving.md",
                "docs/tracing.md",
                "docs/tcl-saving.md",
                "docs/froth.md"
            })
    void theManualsExamplesPrintWhatItShows(String page) throws IOException, InterruptedException {
        String manual = Files.readString(Path.of(System.getProperty("bobbin.root"), page));
        String[] blocks = manual.split("```console\n\\$ ");
        assertTrue(blocks.length > 1);
        int status = 0;
        for (int i = 1; i < blocks.length; i++) {
            for (String example :
                    blocks[i].substring(0, blocks[i].indexOf("```")).split("(?m)^\\$ ")) {
                String[] commandAndOutput = example.split("\n", 2);
                Outcome outcome = Outcome.ofShell("(exit " + status + "); " + commandAndOutput[0], folder);
                assertEquals(commandAndOutput[1], outcome.out() + outcome.err(), commandAndOutput[0]);
                status = outcome.exitCode();
            }
        }
    }

    @Test
    void aCompiledFileIsTheSameFromAnotherJvmLocaleAndFolder() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("same.walc"), "İndex = 1.5 * sin(pi / 7)\nmax(İndex, Items) ** 0.3");
        assertEquals(Outcome.success(""), Outcome.of("compile same.walc -o here.tbcx", folder));
        String script = """
                mkdir other && cd other && export LC_ALL=C TZ=Asia/Kathmandu
                export JAVA_OPTS='-Xint -XX:-CompactStrings -Duser.language=tr -Dfile.encoding=ISO-8859-9'
                ../bobbin compile ../same.walc -o there.tbcx && cmp ../here.tbcx there.tbcx
                """;
        assertEquals(Outcome.success(""), Outcome.ofShell(script, folder));
    }

    @Test
    void aSmallFileThatClaimsMillionsOfLiteralsIsRefusedInASmallHeap() throws IOException, InterruptedException {
        ByteBuffer file = ByteBuffer.allocate(100).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(0, 0x58434254).putInt(4, 1001).putInt(48, 64_000_000);
        Files.write(folder.resolve("vast.tbcx"), file.array());
        Outcome.ofShell("JAVA_OPTS=-Xmx32m ./bobbin run vast.tbcx", folder)
                .assertFailed(1, "byte offset 48: short read: a count of 64000000 needs more than the 48 bytes");
    }

    @Test
    void outputIsUtf8InAnyLocale() throws IOException, InterruptedException {
        String script =
                "LC_ALL=C JAVA_OPTS=-Duser.language=de ./bobbin eval --lang basm 'push_const [\"\\u00e9\", 1.5]'";
        String out = Outcome.ofShell(script, folder).out();
        assertTrue(out.contains("é") && out.contains("1.5"), out);
    }

    @Test
    void anEndlessDumpEndsQuietlyWithItsReader() throws IOException, InterruptedException {
        String script = "./bobbin dump --lang wbc - </dev/zero | head -n 1";
        assertEquals(Outcome.success("; \"<stdin>\"\n"), Outcome.ofShell(script, folder));
    }

    @Test
    void smallObjectsThatFillTheHeapAreALimitWithAPlace() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("chain.basm"), "push_null\nagain: array_of 1\njump again\n");
        String script = "JAVA_OPTS=-Xmx16m ./bobbin run --max-memory unlimited chain.basm";
        Outcome.ofShell(script, folder).assertFailed(3, "chain.basm:2:8: memory limit reached: the Java heap is full");
    }

    @Test
    void aStreamLargerThanTheHeapRunsButSuchATextIsALimit() throws IOException, InterruptedException {
        int additions = 4_000_000;
        ByteBuffer stream = ByteBuffer.allocate(9 + 10 * additions).order(ByteOrder.LITTLE_ENDIAN);
        stream.put((byte) 0).putDouble(0);
        while (stream.hasRemaining()) {
            stream.put((byte) 0).putDouble(1).put((byte) 1);
        }
        Files.write(folder.resolve("big.wbc"), stream.array());
        String run = "JAVA_OPTS=-Xmx16m ./bobbin run ";
        assertEquals(Outcome.success(additions + "\n"), Outcome.ofShell(run + "big.wbc", folder));
        Outcome.ofShell(run + "--lang walc big.wbc", folder).assertFailed(3, "out of memory");
    }
}
