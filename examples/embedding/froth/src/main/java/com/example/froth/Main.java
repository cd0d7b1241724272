package com.example.froth;

import dev.bobbin.froth.Froth;
import java.util.List;
import java.util.function.IntBinaryOperator;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** Runs Froth in an interpreter, and in a script engine. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws ScriptException {
        Froth froth = new Froth().setOutput(System.out).set("sides", List.of(1, 2, 3));
        froth.eval("sides { dup! * } map! writeln!");

        ScriptEngine engine = new ScriptEngineManager().getEngineByExtension("froth");
        engine.eval("{ * } /applyAsInt");
        System.out.println(
                ((Invocable) engine).getInterface(IntBinaryOperator.class).applyAsInt(6, 7));
    }
}
