package dev.bobbin.tcl;

import dev.bobbin.backend.script.Scope;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.value.Value;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps an interpreter's global scalars in step with a script engine's bindings. Both ways belong inside a run. */
final class BoundGlobals {
    private static final Set<Class<?>> IMMUTABLE =
            Set.of(String.class, Long.class, Integer.class, Double.class, Boolean.class);

    private final Interp in;
    private final Map<String, Variable> table;

    /** Tcl's own variables, which cross only if the host binds them. */
    private final Set<String> predefined = new HashSet<>(Set.of("errorInfo", "errorCode"));

    private final Map<String, Crossing> crossed = new HashMap<>();

    /**
     * A variable as it last crossed. Tcl's side is weak, since an old list would keep a note of every later change,
     * unseen by the memory limit.
     */
    private record Crossing(@Nullable Object inJava, WeakReference<Value> inTcl) {
        @SuppressWarnings("ReferenceEquality") // Values are immutable, and comparing their texts is not free.
        boolean stillHas(@Nullable Value value) {
            return value != null && inTcl.get() == value;
        }

        boolean stillBinds(@Nullable Object value) {
            return value != null && IMMUTABLE.contains(value.getClass()) && value.equals(inJava);
        }
    }

    BoundGlobals(Interp in) {
        this.in = in;
        this.table = in.namespaces.global.variables;
        predefined.addAll(table.keySet());
    }

    /** Makes the globals those of the bindings, which need not be the last run's. */
    void load(Map<String, @Nullable Object> bindings) {
        for (String name : List.copyOf(table.keySet())) {
            if (!bindings.containsKey(name) && crosses(name)) {
                in.unsetVar(name, false);
            }
        }
        crossed.keySet().retainAll(bindings.keySet());
        bindings.forEach((name, value) -> {
            Crossing last = crossed.get(name);
            if (isPlain(name) && !(last != null && last.stillBinds(value) && last.stillHas(valueOf(name)))) {
                set(name, value);
            }
        });
    }

    private void set(String name, @Nullable Object value) {
        Variable old = table.get(name);
        if (old != null && old.resolved().isConstant) {
            return;
        } else if (old != null && old.resolved().elements != null) {
            in.unsetVar(name, false);
        }
        crossed.put(name, new Crossing(value, new WeakReference<>(in.setVar(name, Conversions.toTcl(value)))));
    }

    /** What scripts have done to the globals since {@link #load}: each new text, or null for one that was unset. */
    Map<String, @Nullable String> changes() {
        Map<String, @Nullable String> changes = new LinkedHashMap<>();
        for (String name : crossed.keySet()) {
            if (valueOf(name) == null) {
                changes.put(name, null);
            }
        }
        crossed.keySet().removeAll(changes.keySet());
        for (String name : table.keySet()) {
            Value value = valueOf(name);
            Crossing last = crossed.get(name);
            if (value != null && crosses(name) && (last == null || !last.stillHas(value))) {
                changes.put(name, value.text());
                crossed.put(name, new Crossing(value.text(), new WeakReference<>(value)));
            }
        }
        return changes;
    }

    /** Arrays, constants, and links to variables elsewhere, stay in the interpreter. */
    private boolean crosses(String name) {
        Variable variable = table.get(name);
        if (variable == null || valueOf(name) == null) {
            return false;
        }
        return crossed.containsKey(name) || (variable.link == null && isPlain(name) && !predefined.contains(name));
    }

    private static boolean isPlain(String name) {
        return Scope.isVariable(name) && !name.contains("::") && Names.elementStart(name) < 0;
    }

    /** The value of a scalar that can change, or null. It fires no trace. */
    private @Nullable Value valueOf(String name) {
        Variable variable = table.get(name);
        return variable == null || variable.resolved().isConstant ? null : variable.resolved().value;
    }
}
