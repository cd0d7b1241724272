package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Value;

/** Counts a call that runs no code of its own against the recursion limit, and may alter the way that it fails. */
public abstract class Level extends Callback {
    /** One that has not been entered. */
    protected Level() {}

    /** Comes before the call is asked for. */
    public final void enter(Interp in) {
        in.driver.checkDepth();
        in.driver.depth++;
        in.then(this);
    }

    /** What the call ends with, if it has not ended plainly. */
    protected abstract Completion leaving(Completion completion);

    @Override
    protected final Value succeed(Interp in, Value result) {
        in.driver.depth--;
        return result;
    }

    @Override
    protected final Value fail(Interp in, Completion completion) {
        in.driver.depth--;
        throw leaving(completion);
    }
}
