package dev.bobbin.jmh.kernel;

import dev.bobbin.jmh.gate.Work;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * A kernel in a {@code lua5.4} process that lives as long as the benchmark. A run is one line each way, which takes
 * microseconds beside the kernel's milliseconds. The process ends when its input does, so it never outlives this JVM.
 */
public final class LuaProcess implements Work {
    private static final String COMMAND = "lua5.4";
    private static final String SERVER = """
            local kernel = (function() %s end)().%s
            for size in io.lines() do
              io.write(kernel(tonumber(size)), '\\n'):flush()
            end
            """;

    private final Process process;
    private final Writer requests;
    private final BufferedReader replies;
    private final String request;

    LuaProcess(Kernel kernel) {
        String script = SERVER.formatted(KernelFiles.read("kernels.lua"), kernel.id());
        try {
            process = new ProcessBuilder(COMMAND, "-E", "-e", script)
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        requests = process.outputWriter(StandardCharsets.UTF_8);
        replies = process.inputReader(StandardCharsets.UTF_8);
        request = kernel.size() + "\n";
    }

    /** Whether {@code lua5.4} is on the path. */
    public static boolean isInstalled() {
        try {
            new ProcessBuilder(COMMAND, "-v").start().destroy();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public double run() {
        try {
            requests.write(request);
            requests.flush();
            String reply = replies.readLine();
            if (reply == null) {
                throw new IOException(COMMAND + " ended without an answer");
            }
            return Double.parseDouble(reply);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroy();
    }
}
