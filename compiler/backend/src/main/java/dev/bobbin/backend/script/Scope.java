package dev.bobbin.backend.script;

import java.io.Reader;
import java.io.Writer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** A {@link ScriptContext} as scripts see it: without the attributes that are meant for the engine. */
public final class Scope {
    /** The attribute that holds an engine's limits. */
    static final String LIMITS = "dev.bobbin.limits";

    private final ScriptContext context;

    /** A view, which follows the context as it changes. */
    public Scope(ScriptContext context) {
        this.context = context;
    }

    /** Whether a name can be that of a variable. */
    public static boolean isVariable(String name) {
        return !name.isEmpty() && !name.startsWith("javax.script.") && !name.equals(LIMITS);
    }

    /** Whether there is such a variable, be it null. */
    public boolean has(String name) {
        return isVariable(name) && context.getAttributesScope(name) != -1;
    }

    /** The value of a variable, or null. */
    public @Nullable Object get(String name) {
        return isVariable(name) ? context.getAttribute(name) : null;
    }

    /** A copy of all variables. The engine's hide the global ones. */
    public Map<String, @Nullable Object> variables() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        context.getScopes().stream().sorted(Comparator.reverseOrder()).forEach(scope -> {
            Bindings bindings = context.getBindings(scope);
            if (bindings != null) {
                all.putAll(bindings);
            }
        });
        all.keySet().removeIf(name -> !isVariable(name));
        return all;
    }

    /** Sets a variable in the engine's scope. The global one is shared with other engines, and is never written. */
    public void set(String name, @Nullable Object value) {
        if (isVariable(name)) {
            context.setAttribute(name, value, ScriptContext.ENGINE_SCOPE);
        }
    }

    /** Removes a variable from the engine's scope. */
    public void remove(String name) {
        if (isVariable(name)) {
            context.removeAttribute(name, ScriptContext.ENGINE_SCOPE);
        }
    }

    /** Where output goes, or null for nowhere. */
    public @Nullable Writer writer() {
        return context.getWriter();
    }

    /** Where error output goes, or null for nowhere. */
    public @Nullable Writer errorWriter() {
        return context.getErrorWriter();
    }

    /** Where input comes from, or null if there is none. */
    public @Nullable Reader reader() {
        return context.getReader();
    }
}
