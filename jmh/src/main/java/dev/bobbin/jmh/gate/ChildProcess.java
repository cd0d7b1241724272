package dev.bobbin.jmh.gate;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * A peer in a process that lives as long as the benchmark. A run is one line each way, which takes microseconds beside
 * the work's milliseconds. The process must end when its input does, so that it never outlives this JVM.
 */
public final class ChildProcess implements AutoCloseable {
    private final String program;
    private final Process process;
    private final Writer requests;
    private final BufferedReader replies;

    /** Starts a program with its arguments. */
    public ChildProcess(String... command) {
        program = command[0];
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        requests = process.outputWriter(StandardCharsets.UTF_8);
        replies = process.inputReader(StandardCharsets.UTF_8);
    }

    /** Whether a program is on the path. */
    public static boolean isInstalled(String program) {
        try {
            new ChildProcess(program).close();
            return true;
        } catch (UncheckedIOException e) {
            return false;
        }
    }

    /** Sends a request, and gives the line that answers it. */
    public String ask(String request) {
        try {
            requests.write(request);
            requests.write('\n');
            requests.flush();
            String reply = replies.readLine();
            if (reply == null) {
                throw new IOException(program + " ended without an answer");
            }
            return reply;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroy();
    }
}
