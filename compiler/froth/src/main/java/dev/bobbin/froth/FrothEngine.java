package dev.bobbin.froth;

import dev.bobbin.backend.Source;
import dev.bobbin.backend.script.EngineFactory;
import dev.bobbin.backend.script.Invoker;
import dev.bobbin.backend.script.Scope;
import dev.bobbin.froth.runtime.Engine;
import dev.bobbin.froth.syntax.Parser;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Env;
import dev.bobbin.froth.value.Faults;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Stacks;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.RunException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.script.ScriptEngine;
import org.jspecify.annotations.Nullable;

/** The interpreter behind a {@code javax.script} engine. Each program starts with the library and the bindings. */
final class FrothEngine implements Invoker {
    private final Engine engine;
    private final Conversions conversions;
    private final FrothMap library;
    private final Term apply;

    /** The engine {@code froth}. It is nested so as to be public for the service loader, and yet no part of the API. */
    public static final class Factory extends EngineFactory {
        /** For the service loader. */
        public Factory() {
            super("Froth", VERSION);
        }

        @Override
        public ScriptEngine getScriptEngine() {
            return invocableEngineOf(FrothEngine::new);
        }

        /** An object is a map of closures. */
        @Override
        public String getMethodCallSyntax(String receiver, String method, String... arguments) {
            List<String> terms = new ArrayList<>(List.of(arguments));
            terms.addAll(List.of(receiver, "'" + method, "@!"));
            return String.join(" ", terms);
        }

        @Override
        public String getOutputStatement(String text) {
            String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
            return '"' + escaped.replace("\n", "\\n").replace("\r", "\\r") + "\\n\" print";
        }
    }

    FrothEngine(Limits limits) {
        engine = new Engine(limits, true);
        conversions = new Conversions(engine);
        library = engine.environment().asMap();
        apply = Parser.parse(Source.of("<invoke>", "!"), engine.symbols);
    }

    /** The terms hold the code of their functions, once those have been called often enough to be compiled. */
    @Override
    public Script compile(Source source) {
        Term terms = Parser.parse(source, engine.symbols);
        return scope -> run(terms, List.of(), scope);
    }

    @Override
    public @Nullable Script callOf(Scope from, @Nullable Object target, String name, @Nullable Object[] arguments) {
        Symbol key = engine.symbols.of(name);
        Object function;
        if (target == null) {
            function = from.has(name) ? closureOf(from.get(name)) : library.get(key);
        } else if (target instanceof Map<?, ?> && conversions.toFroth(target) instanceof FrothMap members) {
            function = members.get(key);
        } else {
            throw new IllegalArgumentException(
                    "an object of Froth's is a map, not a " + target.getClass().getName());
        }
        if (!(function instanceof FrothClosure)) {
            return null;
        }
        List<Object> stack = new ArrayList<>();
        for (Object argument : arguments) {
            stack.add(conversions.toFroth(argument));
        }
        stack.add(function);
        return scope -> run(apply, stack, scope);
    }

    private @Nullable Object closureOf(@Nullable Object bound) {
        return bound instanceof FrothValue ours && ours.engine.equals(engine) ? ours.value : null;
    }

    @Override
    public Object convert(Object result, Class<?> type) {
        if (result instanceof Long number && type == Boolean.class) {
            return number == Stacks.flag(true);
        }
        return result instanceof Long number && type == Double.class ? number.doubleValue() : result;
    }

    private @Nullable Object run(Term terms, List<Object> stack, Scope scope) {
        Map<Symbol, String> refusals = new HashMap<>();
        FrothMap before = environmentOf(scope, refusals);
        engine.setOutput(Objects.requireNonNullElseGet(scope.writer(), Writer::nullWriter));
        engine.setEnvironment(Env.of(before));
        engine.stack.addAll(stack);
        try {
            engine.run(terms, ".");
            store(before, engine.environment().asMap(), scope);
            return engine.stack.isEmpty() ? null : conversions.toJava(engine.stack.get(engine.stack.size() - 1));
        } catch (RunException fault) {
            throw explained(fault, refusals);
        } finally {
            engine.stack.clear();
        }
    }

    /** Bindings are often shared with other engines, so one that has no value here is a fault only if it is used. */
    private FrothMap environmentOf(Scope scope, Map<Symbol, String> refusals) {
        FrothMap environment = library;
        for (Map.Entry<String, @Nullable Object> binding : scope.variables().entrySet()) {
            Symbol name = engine.symbols.of(binding.getKey());
            try {
                environment = environment.with(name, conversions.toFroth(binding.getValue()));
            } catch (IllegalArgumentException foreign) {
                refusals.put(name, String.valueOf(foreign.getMessage()));
            }
        }
        return environment;
    }

    private static RunException explained(RunException fault, Map<Symbol, String> refusals) {
        for (Map.Entry<Symbol, String> refusal : refusals.entrySet()) {
            if (fault.reason().equals(Faults.undefined(refusal.getKey()).reason())) {
                String reason = "'" + refusal.getKey() + "' cannot be used: " + refusal.getValue();
                return new RunException(ErrorCode.TYPE_MISMATCH, reason, fault.position(), fault);
            }
        }
        return fault;
    }

    private void store(FrothMap before, FrothMap after, Scope scope) {
        if (after.equals(before)) {
            return;
        }
        for (FrothMap.Entry binding : after.entries()) {
            // Only ints are equal without being the same.
            if (!binding.value().equals(before.get(binding.key()))) {
                scope.set(binding.key().text, conversions.toJava(binding.value()));
            }
        }
        for (FrothMap.Entry binding : before.entries()) {
            if (after.get(binding.key()) == null) {
                scope.remove(binding.key().text);
            }
        }
    }
}
