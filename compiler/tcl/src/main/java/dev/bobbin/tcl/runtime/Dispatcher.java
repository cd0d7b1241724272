package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A command that usually comes down to one procedure, which can then be entered with no more ado. */
public abstract class Dispatcher implements Command {
    /** For subclasses. */
    protected Dispatcher() {}

    /**
     * The frame for a call, with its {@link CallFrame#procedure} set; or null to have {@link #invoke} make the call.
     * This has no effect, since {@code invoke} may be called all the same.
     */
    public abstract @Nullable CallFrame frameFor(Interp in, Value[] words);
}
