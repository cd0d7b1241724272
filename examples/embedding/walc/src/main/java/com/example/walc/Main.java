package com.example.walc;

import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import dev.bobbin.walc.Tree;
import dev.bobbin.walc.Walc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** Evaluates a formula as a program, as a raw stream in a file, and in a script engine. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException, ScriptException {
        Program price = Walc.compile("net * (1 + rate)");
        Vm vm = new Vm(Limits.defaults().withFuel(50_000));
        System.out.println(vm.load(price).set("net", 80).set("rate", 0.25).runDouble());

        Tree tree = Walc.parse("2 ** 10 - 24");
        Path file = Files.write(Files.createTempFile("formula", ".wbc"), Walc.generate(tree));
        System.out.println(vm.runStream("formula.wbc", file));
        Files.delete(file);

        ScriptEngine engine = new ScriptEngineManager().getEngineByName("walc");
        engine.put("side", 3);
        System.out.println(engine.eval("sqrt(side ** 2 + 4 ** 2)"));
    }
}
