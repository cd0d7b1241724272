package dev.bobbin.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.cli.command.Commands;
import dev.bobbin.cli.io.Environment;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** What a command printed, and its exit code. */
record Outcome(int exitCode, String out, String err) {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    /** Runs a command line in this process. Single quotes group words. */
    static Outcome of(String commandLine, Path folder, byte[] stdin) {
        return of(commandLine, folder, new ByteArrayInputStream(stdin));
    }

    static Outcome of(String commandLine, Path folder, InputStream stdin) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = Commands.execute(new Environment(stdin, out, err, folder, false), words(commandLine));
        return new Outcome(exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static Outcome of(String commandLine, Path folder) {
        return of(commandLine, folder, new byte[0]);
    }

    /** Runs a script in a real shell. */
    static Outcome ofShell(String script, Path folder) throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile(folder, "script", ""), script);
        Path out = Files.createTempFile(folder, "out", "");
        Path err = Files.createTempFile(folder, "err", "");
        ProcessBuilder builder = new ProcessBuilder("sh", file.toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        // The JVM would announce these on standard error.
        builder.environment()
                .keySet()
                .removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process shell = builder.start();
        shell.getOutputStream().close();
        if (!shell.waitFor(2, TimeUnit.MINUTES)) {
            shell.descendants().forEach(ProcessHandle::destroyForcibly);
            shell.destroyForcibly();
            throw new AssertionError("hung: " + script);
        }
        return new Outcome(shell.exitValue(), Files.readString(out), Files.readString(err));
    }

    static Outcome success(String out) {
        return new Outcome(0, out, "");
    }

    static String[] words(String commandLine) {
        return WORD.matcher(commandLine)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .toArray(String[]::new);
    }

    void assertFailed(int expectedCode, String part) {
        assertEquals(expectedCode, exitCode, this::toString);
        assertTrue(err.contains(part), this::toString);
        assertFalse(err.contains("Exception") || err.contains("\tat "), this::toString);
    }
}
