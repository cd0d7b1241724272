package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.runtime.Variable.Access;
import dev.bobbin.tcl.runtime.Variable.Trace;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells traces of one access to a variable: first those of its array, and then its own. */
record Firing(
        Interp in, Access access, String name, @Nullable String key) {
    /** Fails the access if a trace does. */
    static void orFail(Interp in, Variable variable, Access access, String name, @Nullable String key) {
        try {
            new Firing(in, access, name, key).tell(variable);
        } catch (Completion failure) {
            String verb = access == Access.READ ? "read" : access == Access.WRITE ? "set" : "trace array";
            TclError error = Faults.refused(verb, name, key, failure.result.text());
            error.options = access == Access.ARRAY ? TclDict.EMPTY : error.options;
            error.info = failure.note(access.word + " trace on \"" + Faults.shown(name, key) + '"').info;
            throw error;
        }
    }

    /** For an access that cannot fail. Says whether every trace ended plainly. */
    static boolean quietly(Interp in, Variable variable, Access access, String name, @Nullable String key) {
        try {
            new Firing(in, access, name, key).tell(variable);
            return true;
        } catch (Completion failure) {
            return false;
        }
    }

    private void tell(Variable variable) {
        if (variable.isTracing) {
            return;
        }
        // Until they are done it must stay in its table, whatever they do to it.
        variable.isTracing = true;
        variable.links++;
        try {
            if (key != null && variable.array != null && !variable.array.isTracing) {
                tellTracesOf(variable.array);
            }
            tellTracesOf(variable);
        } finally {
            variable.isTracing = false;
            variable.links--;
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void tellTracesOf(Variable owner) {
        List<Trace> traces = owner.traces;
        Ambient.charge(traces.size(), 0);
        for (Trace trace : traces) {
            try {
                if (owner.traces == traces || stillHas(owner, trace)) {
                    trace.fire(in, access, name, key);
                }
            } catch (Completion failure) {
                if (access != Access.UNSET) {
                    throw failure;
                }
            }
        }
    }

    /** An earlier trace may have removed it, or unset the variable. */
    private static boolean stillHas(Variable owner, Trace trace) {
        Ambient.charge(owner.traces.size(), 0);
        return owner.traces.contains(trace);
    }
}
