package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A command's name in some code, and what it last meant. */
final class CallSite {
    /** The first word that the command is given. */
    final Value shown;

    private final String name;
    private @Nullable CommandEntry entry;
    private @Nullable Namespace namespace;
    private int epoch;

    CallSite(String name, Value shown) {
        this.name = name;
        this.shown = shown;
    }

    @SuppressWarnings("ReferenceEquality")
    Command command(Interp in) {
        CommandEntry known = entry;
        if (known == null || known.isDeleted || namespace != in.frame.namespace || epoch != in.namespaces.epoch) {
            known = in.namespaces.findCommand(in.frame.namespace, name);
            namespace = in.frame.namespace;
            entry = known;
            epoch = in.namespaces.epoch;
        }
        return known != null ? known.command : in.commandFor(name);
    }
}
