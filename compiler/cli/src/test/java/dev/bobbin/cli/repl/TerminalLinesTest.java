package dev.bobbin.cli.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalLinesTest {
    @Test
    void promptsAndKeepsHistory(@TempDir Path home) throws IOException {
        Path history = home.resolve("history");
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        try (Lines lines = open("!1 \\ (\nsecond\n", screen, history)) {
            assertEquals("!1 \\ (", lines.next(false));
            assertEquals("second", lines.next(true));
            assertNull(lines.next(false));
        }
        assertTrue(screen.toString(StandardCharsets.UTF_8).matches("(?s).*walc> .*\\.{5} .*"), screen::toString);
        String previousEntry = "\020";
        try (Lines lines = open(previousEntry + "\n", screen, history)) {
            assertEquals("second", lines.next(false));
        }
    }

    private static Lines open(String typed, OutputStream screen, Path history) throws IOException {
        InputStream keys = new ByteArrayInputStream(typed.getBytes(StandardCharsets.UTF_8));
        return new TerminalLines(
                new DumbTerminal("test", "ansi", keys, screen, StandardCharsets.UTF_8), "walc", history);
    }
}
