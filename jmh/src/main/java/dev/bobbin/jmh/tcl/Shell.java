package dev.bobbin.jmh.tcl;

import dev.bobbin.jmh.gate.ChildProcess;
import dev.bobbin.jmh.gate.Engine;
import dev.bobbin.jmh.gate.Work;
import dev.bobbin.jmh.kernel.Interpreter;
import dev.bobbin.tcl.Tcl;
import java.util.function.Supplier;

/** What runs a workload. Each evaluates the script once, and then calls {@code main} again and again. */
public enum Shell implements Engine<Workload> {
    BOBBIN,
    TCLSH;

    private static final String COMMAND = "tclsh8.6";

    /** Whether {@code tclsh8.6} is on the path. */
    public static boolean hasTclsh() {
        return ChildProcess.isInstalled(COMMAND);
    }

    /** Whether it is, and finds Tcllib. */
    public static boolean hasTcllib() {
        if (!hasTclsh()) {
            return false;
        }
        try (ChildProcess process = new ChildProcess(COMMAND)) {
            return process.ask("puts [catch {package require json}]; flush stdout")
                    .equals("0");
        }
    }

    @Override
    public Work prepare(Workload workload) {
        return prepare(workload.script());
    }

    /** The same, for any script that defines {@code main}. */
    public Work prepare(String script) {
        return this == BOBBIN ? bobbin(script) : tclsh(script);
    }

    private static Work bobbin(String script) {
        Tcl tcl = new Tcl(Interpreter.EVERY_LIMIT).grantFiles().grantEnvironment(System.getenv());
        tcl.eval(script);
        return new Session(() -> tcl.call("main"), tcl::close);
    }

    private static Work tclsh(String script) {
        ChildProcess process = new ChildProcess(COMMAND);
        String reply = process.ask(script + "\nfconfigure stdout -buffering line; puts ready");
        if (!reply.equals("ready")) {
            process.close();
            throw new IllegalStateException(COMMAND + ": " + reply);
        }
        // An error is one line too, so that it shows as a wrong result.
        return new Session(() -> process.ask("catch main result; puts $result"), process::close);
    }

    private record Session(Supplier<String> main, Runnable end) implements Work {
        @Override
        public double run() {
            return main.get().length();
        }

        @Override
        public Object answer() {
            return main.get();
        }

        @Override
        public void close() {
            end.run();
        }
    }
}
