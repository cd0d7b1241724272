package dev.bobbin.stress.harness;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs a class of this suite in another JVM, which never outlives the wait for it. */
public final class ChildJvm {
    private static final int SHOWN_LINES = 60;

    private ChildJvm() {}

    /**
     * How a JVM ended.
     *
     * @param exitCode null if it had to be killed
     * @param output all that it printed
     */
    public record Ending(@Nullable Integer exitCode, String output) {
        /** Whether it ended by itself with 0. */
        public boolean succeeded() {
            return exitCode != null && exitCode == 0;
        }

        /** What happened, and the last of its output. */
        public String describe() {
            List<String> lines = output.lines().toList();
            return (exitCode == null ? "hung, and was killed" : "ended early, with exit code " + exitCode) + "\n"
                    + String.join("\n", lines.subList(Math.max(0, lines.size() - SHOWN_LINES), lines.size()));
        }
    }

    /** Runs it with this JVM's {@code -D} and {@code -XX} flags and then {@code flags}, printing to {@code log}. */
    public static Ending run(List<String> flags, String mainClass, List<String> arguments, Path log, Duration patience)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.startsWith("-D") || flag.startsWith("-XX:"))
                .forEach(command::add);
        command.add("-XX:-CreateCoredumpOnCrash");
        command.add("-XX:ErrorFile=" + Checkout.findings().resolve("hs_err_pid%p.log"));
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
        command.addAll(arguments);
        Process child = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Thread onExit = new Thread(() -> kill(child));
        Runtime.getRuntime().addShutdownHook(onExit);
        try {
            Integer exitCode = child.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS) ? child.exitValue() : null;
            return new Ending(exitCode, new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
        } finally {
            kill(child);
            ShutdownHooks.remove(onExit);
        }
    }

    private static void kill(Process child) {
        if (child.isAlive()) {
            List<ProcessHandle> descendants = child.descendants().toList();
            child.destroyForcibly().onExit().join();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
