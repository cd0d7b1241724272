package dev.bobbin.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.cli.command.Commands;
import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.Progress;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each limit as a flag, and what a long stream shows while it runs. */
class LimitFlagsTest {
    private static final String WIPE = "\r\u001b[K";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            --fuel 1000                           | a: jump a                         | out of fuel: the limit is 1000
            --max-memory 1k                       | push_int 60/push_null/new_array   | the run may hold 1024 bytes
            --max-depth 5                         | call work/neg                     | calls may nest 5 deep
            --max-output 3                        | push_int 1234/call_host print 1   | the run may write 3 characters
            --fuel unlimited --timeout 10ms       | tail_call work                    | the time limit is 10 ms
            """)
    void aLimitExitsWithThreeAndTheScriptsStack(String flags, String body, String message) throws IOException {
        Files.writeString(
                folder.resolve("p.basm"), (".function main/call work/neg/.function work/" + body).replace('/', '\n'));
        Outcome outcome = Outcome.of("run " + flags + " p.basm", folder);
        outcome.assertFailed(3, message);
        assertTrue(outcome.err().contains("\n  in work (p.basm:"), outcome::toString);
        assertTrue(outcome.err().endsWith("\n  in main (p.basm:2:1)\n"), outcome::toString);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            --fuel 100       | byte offset 792: out of fuel
            --max-memory 64k | byte offset 36864: memory limit reached
            --timeout 0s     | byte offset 0: deadline passed
            """)
    void aStreamIsUnderTheLimitsFromAFileAndFromAPipe(String flags, String message) throws IOException {
        byte[] pushes = new byte[90_000];
        Files.write(folder.resolve("p.wbc"), pushes);
        Outcome.of("run " + flags + " p.wbc", folder).assertFailed(3, "p.wbc: " + message);
        Outcome.of("run " + flags + " --lang wbc -", folder, pushes).assertFailed(3, "<stdin>: " + message);
    }

    @Test
    void theDeadlineHoldsWhileAPipeIsSilent() {
        CountDownLatch end = new CountDownLatch(1);
        Outcome outcome = Outcome.of("run --timeout 50ms --lang wbc -", folder, stalledAfter(18, end, 60_000));
        end.countDown();
        outcome.assertFailed(3, "deadline passed");
        outcome.assertFailed(3, "in main (<stdin>: byte offset ");
    }

    @Test
    void aLongRunShowsNothingWithoutATerminal() {
        assertEquals(
                Outcome.success("0\n"),
                Outcome.of("run --lang wbc -", folder, stalledAfter(9, new CountDownLatch(1), 900)));
    }

    @Test
    void aLongRunShowsABarOnATerminalAndWipesIt() {
        Screen screen = new Screen();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Environment environment = screen.environment(stalledAfter(9 << 20, screen.drawn, 60_000), out, folder);
        assertEquals(0, Commands.execute(environment, Outcome.words("run --lang wbc -")));
        assertEquals("0\n", out.toString(StandardCharsets.UTF_8));
        assertTrue(screen.text().contains("<stdin>") && screen.text().endsWith(WIPE), screen::text);
        assertFalse(screen.text().contains("\n"), screen::text);
    }

    @Test
    void theBarTellsHowFarAFileHasCome() throws InterruptedException {
        Screen screen = new Screen();
        Environment environment =
                screen.environment(InputStream.nullInputStream(), OutputStream.nullOutputStream(), folder);
        environment.progress("short.wbc", 9).close();
        assertEquals("", screen.text());
        try (Progress progress = environment.progress("big.wbc", 8L << 30)) {
            progress.show(6L << 30);
            assertTrue(screen.drawn.await(1, TimeUnit.MINUTES));
        }
        assertTrue(screen.text().contains(" 75% ") && screen.text().contains("6144/8192 MiB"), screen::text);
    }

    /** Zeros, which are pushes, and then silence until the latch opens or the time is up. */
    private static InputStream stalledAfter(int bytes, CountDownLatch end, long millis) {
        return new SequenceInputStream(new ByteArrayInputStream(new byte[bytes]), new InputStream() {
            @Override
            public int read() throws IOException {
                return read(new byte[1], 0, 1);
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                try {
                    end.await(millis, TimeUnit.MILLISECONDS);
                    return -1;
                } catch (InterruptedException e) {
                    throw new InterruptedIOException();
                }
            }
        });
    }

    private static final class Screen extends ByteArrayOutputStream {
        final CountDownLatch drawn = new CountDownLatch(1);

        @Override
        public void flush() {
            drawn.countDown();
        }

        String text() {
            return toString(StandardCharsets.UTF_8);
        }

        Environment environment(InputStream in, OutputStream out, Path folder) {
            return new Environment(in, out, this, folder, false)
                    .showingProgressOn(new PrintStream(this, false, StandardCharsets.UTF_8));
        }
    }
}
