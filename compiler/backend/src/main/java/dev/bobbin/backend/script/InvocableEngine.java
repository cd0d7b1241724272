package dev.bobbin.backend.script;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.script.Evaluator.Script;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.Limits;
import java.util.function.Function;
import javax.script.Invocable;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** An engine whose functions Java can call. Calls use the engine's own context. */
final class InvocableEngine extends Engine<Invoker> implements Invocable {
    InvocableEngine(ScriptEngineFactory factory, Function<Limits, Invoker> start) {
        super(factory, start);
    }

    @Override
    public @Nullable Object invokeFunction(String name, @Nullable Object @Nullable ... arguments)
            throws ScriptException, NoSuchMethodException {
        return invoke(null, name, arguments);
    }

    @Override
    public @Nullable Object invokeMethod(@Nullable Object target, String name, @Nullable Object @Nullable ... arguments)
            throws ScriptException, NoSuchMethodException {
        return invoke(requireTarget(target), name, arguments);
    }

    @Override
    public <T> @Nullable T getInterface(@Nullable Class<T> type) {
        return Implementation.of(this, null, type);
    }

    @Override
    public <T> @Nullable T getInterface(@Nullable Object target, @Nullable Class<T> type) {
        return Implementation.of(this, requireTarget(target), type);
    }

    private static Object requireTarget(@Nullable Object target) {
        if (target == null) {
            throw new IllegalArgumentException("null is not an object of a script's");
        }
        return target;
    }

    private @Nullable Object invoke(@Nullable Object target, String name, @Nullable Object @Nullable [] arguments)
            throws ScriptException, NoSuchMethodException {
        Script call = callOf(target, requireNonNull(name, "name"), arguments);
        if (call == null) {
            throw new NoSuchMethodException("there is no " + (target == null ? "function '" : "method '") + name + "'");
        }
        return run(call, context);
    }

    /** See {@link Invoker#callOf}. */
    @Nullable
    Script callOf(@Nullable Object target, String name, @Nullable Object @Nullable [] arguments)
            throws ScriptException {
        try {
            return evaluatorFor(context)
                    .callOf(new Scope(context), target, name, arguments == null ? new Object[0] : arguments);
        } catch (BobbinException fault) {
            throw exceptionOf(fault);
        }
    }
}
