package com.example.tcl;

import dev.bobbin.backend.Source;
import dev.bobbin.tcl.Tcl;
import dev.bobbin.vm.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** Runs Tcl from its source, from a compiled file, and in a script engine. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException, ScriptException, NoSuchMethodException {
        Tcl tcl = new Tcl().setOutput(System.out).set("names", List.of("Bo", "Ann"));
        tcl.eval("puts [lsort $names]");

        Path file = Files.createTempFile("script", ".tbcx");
        Tcl.compile(Source.of("power.tcl", "puts [expr {2 ** 70}]")).save(file);
        tcl.run(Program.load(file));
        Files.delete(file);

        ScriptEngine engine = new ScriptEngineManager().getEngineByMimeType("application/x-tcl");
        engine.eval("proc greet {name} {puts \"Hello, $name\"}");
        ((Invocable) engine).invokeFunction("greet", "Ann");
    }
}
