package dev.bobbin.tcl.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs {@code record.tcl} on tclsh 8.6. Without that a test is skipped, except in CI, where it fails. */
public final class Tclsh {
    private Tclsh() {}

    /** The outcome of each of some one-line scripts, which share an interpreter. */
    public static List<String> outcomes(List<String> scripts) throws IOException, InterruptedException {
        Path file = Files.createTempFile("scripts", ".txt");
        try {
            record("--answer", Files.write(file, scripts));
            return Files.readAllLines(file);
        } finally {
            Files.delete(file);
        }
    }

    static void record(String mode, Path file) throws IOException, InterruptedException {
        Process process = start(mode, file);
        process.getOutputStream().close();
        String complaints = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), complaints);
    }

    private static Process start(String mode, Path file) throws IOException {
        String recorder = Case.RESOURCES.resolve("record.tcl").toString();
        try {
            return new ProcessBuilder("tclsh8.6", recorder, mode, file.toString())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException missing) {
            assumeTrue("true".equals(System.getenv("CI")), "tclsh8.6 is not installed");
            throw missing;
        }
    }
}
