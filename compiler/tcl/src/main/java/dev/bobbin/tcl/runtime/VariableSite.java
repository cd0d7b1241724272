package dev.bobbin.tcl.runtime;

import dev.bobbin.vm.dialect.Machine;
import org.jspecify.annotations.Nullable;

/** A variable's name in some code, with its slot or else what it last meant in a namespace. */
final class VariableSite {
    final String name;

    /** -1 if it has none. */
    final int slot;

    private final boolean isQualified;
    private final boolean isAbsolute;
    private @Nullable Variable variable;
    private @Nullable Namespace namespace;
    private int epoch;

    VariableSite(String name, int slot) {
        this.name = name;
        this.slot = slot;
        this.isQualified = name.contains("::");
        this.isAbsolute = name.startsWith("::");
    }

    /** The slot of the current frame that is all there is to the variable, or -1. */
    int plainSlot(Interp in, Machine machine) {
        if (slot >= 0) {
            return in.frame.slots(machine).cellAt(slot) == null ? slot : -1;
        }
        return isQualified ? -1 : in.variables.scopes.plainSlot(name);
    }

    /** As {@link Scopes#find}, in the current frame. */
    @Nullable
    Variable find(Interp in, Machine machine) {
        CallFrame frame = in.frame;
        if (slot >= 0 && frame.slots(machine).cellAt(slot) instanceof Variable local) {
            return local.resolved();
        }
        return isLocalIn(frame) ? in.variables.scopes.find(frame, name) : inNamespace(in, frame);
    }

    boolean isLocalIn(CallFrame frame) {
        return frame.procedure != null && !isQualified;
    }

    /** As {@link Scopes#find}, in a frame of which it is no local. */
    @SuppressWarnings("ReferenceEquality")
    @Nullable
    Variable inNamespace(Interp in, CallFrame frame) {
        Scopes scopes = in.variables.scopes;
        Namespace from = isAbsolute ? in.namespaces.global : frame.namespace;
        Variable known = variable;
        if (known == null || known.isDetached || namespace != from || (epoch != scopes.epoch && !isAbsolute)) {
            known = scopes.own(frame, name);
            variable = known;
            namespace = from;
            epoch = scopes.epoch;
        }
        return known == null ? null : known.resolved();
    }
}
