package dev.bobbin.jmh.froth;

import dev.bobbin.froth.Froth;
import dev.bobbin.jmh.gate.Engine;
import dev.bobbin.jmh.gate.Resources;
import dev.bobbin.jmh.gate.Work;
import dev.bobbin.jmh.kernel.Interpreter;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.lib.jse.JsePlatform;

/** What runs a Froth kernel. Bobbin decides for itself what to compile and when, and that time is counted. */
public enum FrothEngine implements Engine<FrothKernel> {
    BOBBIN,
    EVALUATOR,
    LUAJ;

    @Override
    public Work prepare(FrothKernel kernel) {
        return this == LUAJ ? luaj(kernel) : froth(kernel, this == BOBBIN);
    }

    private static Work froth(FrothKernel kernel, boolean isCompiling) {
        Froth froth = new Froth(Interpreter.EVERY_LIMIT)
                .setCompiling(isCompiling)
                .eval(Resources.read("kernels/kernels.froth"));
        String call = kernel.size() + " " + kernel.id() + "!";
        return () -> (double) froth.eval(call).popLong();
    }

    private static Work luaj(FrothKernel kernel) {
        LuaValue function = JsePlatform.standardGlobals()
                .load(Resources.read("kernels/froth.lua"))
                .call()
                .get(kernel.id());
        LuaValue size = LuaValue.valueOf(kernel.size());
        return () -> function.call(size).checkdouble();
    }
}
