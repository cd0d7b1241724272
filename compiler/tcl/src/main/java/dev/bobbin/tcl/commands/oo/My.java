package dev.bobbin.tcl.commands.oo;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.Dispatcher;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The command {@code my}, which reaches every method of an object. */
final class My extends Dispatcher {
    /** Null for the one that call sites share, which serves the object whose namespace is the current one. */
    private final @Nullable TclObject object;

    My(@Nullable TclObject object) {
        this.object = object;
    }

    @Override
    public Value invoke(Interp in, Value[] words) {
        return target(in).send(in, words, false);
    }

    @Override
    public @Nullable CallFrame frameFor(Interp in, Value[] words) {
        return target(in).frameFor(in, words, false, true);
    }

    TclObject target(Interp in) {
        return object != null ? object : (TclObject) requireNonNull(in.frame.namespace.owner);
    }
}
