package dev.bobbin.jmh.kernel;

import dev.bobbin.jmh.gate.ChildProcess;
import dev.bobbin.jmh.gate.Resources;
import dev.bobbin.jmh.gate.Work;

/** A kernel in a {@code lua5.4} process, which runs it once for each line that it is sent. */
public final class LuaProcess implements Work {
    private static final String COMMAND = "lua5.4";
    private static final String SERVER = """
            local kernel = (function() %s end)().%s
            for size in io.lines() do
              io.write(kernel(tonumber(size)), '\\n'):flush()
            end
            """;

    private final ChildProcess process;
    private final String request;

    LuaProcess(Kernel kernel) {
        String script = SERVER.formatted(Resources.read("kernels/kernels.lua"), kernel.id());
        process = new ChildProcess(COMMAND, "-E", "-e", script);
        request = String.valueOf(kernel.size());
    }

    /** Whether {@code lua5.4} is on the path. */
    public static boolean isInstalled() {
        return ChildProcess.isInstalled(COMMAND);
    }

    @Override
    public double run() {
        return Double.parseDouble(process.ask(request));
    }

    @Override
    public void close() {
        process.close();
    }
}
