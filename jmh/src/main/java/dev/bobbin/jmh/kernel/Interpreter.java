package dev.bobbin.jmh.kernel;

import dev.bobbin.jmh.gate.Engine;
import dev.bobbin.jmh.gate.Resources;
import dev.bobbin.jmh.gate.Work;
import dev.bobbin.vm.Cancellation;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Vm;
import java.time.Duration;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.lib.jse.JsePlatform;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;

/** What runs a kernel. Each compiles it once, and then calls the function directly. */
public enum Interpreter implements Engine<Kernel> {
    BOBBIN,
    LUAJ,
    RHINO_INTERPRETED,
    LUA,
    RHINO_COMPILED,
    JAVA;

    /** Limits of every kind, none of which a benchmark reaches. */
    public static final Limits EVERY_LIMIT = Limits.defaults()
            .withFuel(1_000_000_000)
            .withMemory(64 << 20)
            .withCallDepth(1_000)
            .withOutput(1 << 20)
            .withTimeout(Duration.ofMinutes(1))
            .withCancellation(new Cancellation());

    @Override
    public Work prepare(Kernel kernel) {
        return switch (this) {
            case BOBBIN -> bobbin(kernel);
            case LUAJ -> luaj(kernel);
            case RHINO_INTERPRETED -> rhino(kernel, true);
            case LUA -> new LuaProcess(kernel);
            case RHINO_COMPILED -> rhino(kernel, false);
            case JAVA -> new JavaKernel(kernel);
        };
    }

    private static Work bobbin(Kernel kernel) {
        Vm vm = new Vm(EVERY_LIMIT).load(kernel.compile());
        return () -> (double) vm.runLong();
    }

    private static Work luaj(Kernel kernel) {
        LuaValue kernels = JsePlatform.standardGlobals()
                .load(Resources.read("kernels/kernels.lua"))
                .call();
        LuaValue function = kernels.get(kernel.id());
        LuaValue size = LuaValue.valueOf(kernel.size());
        return () -> function.call(size).checkdouble();
    }

    private static Work rhino(Kernel kernel, boolean interpreted) {
        Scriptable scope;
        try (Context context = Context.enter()) {
            context.setInterpretedMode(interpreted);
            scope = context.initSafeStandardObjects();
            context.evaluateString(scope, Resources.read("kernels/kernels.js"), "kernels.js", 1, null);
        }
        Callable function = (Callable) scope.get(kernel.id(), scope);
        Object[] size = {kernel.size()};
        return () -> {
            try (Context context = Context.enter()) {
                return Context.toNumber(function.call(context, scope, scope, size));
            }
        };
    }
}
