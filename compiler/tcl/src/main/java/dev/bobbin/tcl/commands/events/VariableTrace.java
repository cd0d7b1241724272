package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.runtime.Variables;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A script's trace on a variable. */
final class VariableTrace extends ScriptTrace implements Variable.Trace {
    /** Whether {@code trace variable} made it, so that it is told the operation by its first letter. */
    private final boolean isTerse;

    VariableTrace(List<String> operations, Value script, boolean isTerse) {
        super(operations, script);
        this.isTerse = isTerse;
    }

    /** Those of a variable or element, newest first. */
    static List<VariableTrace> on(Interp in, String name) {
        Variable variable = find(in, name);
        List<VariableTrace> found = new ArrayList<>();
        if (variable != null) {
            in.meter().charge(variable.traces.size(), 0);
            for (Variable.Trace trace : variable.traces) {
                if (trace instanceof VariableTrace scripted) {
                    found.add(scripted);
                }
            }
        }
        return found;
    }

    private static @Nullable Variable find(Interp in, String fullName) {
        int open = Names.elementStart(fullName);
        Variable holder = in.variables.scopes.find(in.frame, Variables.nameIn(fullName, open));
        if (open < 0 || holder == null) {
            return holder;
        }
        return holder.elements == null ? null : holder.elements.get(Variables.keyIn(fullName, open));
    }

    void addTo(Interp in, String name) {
        in.meter().charge(0, BYTES);
        in.variables.scopes.target(in.frame, name, "trace").addTrace(this);
    }

    /** Takes away the newest trace of a variable that is like this one. */
    void removeLikeFrom(Interp in, String name) {
        Variable variable = find(in, name);
        for (VariableTrace trace : on(in, name)) {
            if (variable != null && trace.isLike(this)) {
                variable.removeTrace(trace);
                return;
            }
        }
    }

    @Override
    public void fire(Interp in, Variable.Access access, String name, @Nullable String key) {
        if (wants(access.word)) {
            String operation = isTerse ? access.word.substring(0, 1) : access.word;
            call(in, Value.of(name), key == null ? Text.EMPTY : Value.of(key), Value.of(operation));
        }
    }
}
