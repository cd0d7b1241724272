package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A command's name, in some code or in a value, and what it last meant. */
final class CallSite implements Sized {
    final String name;

    /** The first word that the command is given. */
    final Value shown;

    private final boolean isAbsolute;
    private @Nullable CommandEntry entry;
    private @Nullable Namespace scope;
    private int epoch;

    /** Whether the entry is the global built-in of this name. */
    private boolean isBuiltin;

    CallSite(String name, Value shown) {
        this.name = name;
        this.shown = shown;
        this.isAbsolute = name.startsWith("::");
    }

    /** What a value calls. The value remembers it, as many objects may pass through one site. */
    static Command commandOf(Value name, Interp in) {
        CallSite site = name.form(CallSite.class);
        return (site != null ? site : name.remember(new CallSite(name.text(), name))).command(in);
    }

    Command command(Interp in) {
        CommandEntry known = entry(in);
        return known != null ? known.command : in.commandFor(name);
    }

    /** Whether it means the global built-in of its name, and that is not traced. */
    boolean isBuiltin(Interp in) {
        return entry(in) != null && isBuiltin;
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable CommandEntry entry(Interp in) {
        CommandEntry known = entry;
        Namespace from = isAbsolute ? in.namespaces.global : in.frame.namespace.scope;
        return known != null && !known.isDeleted && scope == from && epoch == in.namespaces.epoch
                ? known
                : find(in, from);
    }

    private @Nullable CommandEntry find(Interp in, Namespace from) {
        CommandEntry found = in.namespaces.findCommand(from, name);
        entry = found == null || in.isTraced(found) ? null : found;
        scope = from;
        epoch = in.namespaces.epoch;
        isBuiltin = found != null && found.builtin != null && found.namespace.parent == null && found.name.equals(name);
        return entry;
    }

    @Override
    public long ownBytes() {
        return 40;
    }

    /** What it leads to is counted where that is defined. What has been deleted is let go. */
    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        if ((entry != null && entry.isDeleted) || (scope != null && scope.isDeleted)) {
            entry = null;
            scope = null;
        }
    }
}
