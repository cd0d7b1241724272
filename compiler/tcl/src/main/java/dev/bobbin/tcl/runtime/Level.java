package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Value;

/** Counts a call that runs no code of its own against the recursion limit, and may alter the way that it fails. */
public abstract class Level extends Callback {
    /** For one that {@link #enterBriefly} entered, the count of commands at the time; otherwise -1. */
    private long briefSince = -1;

    /** One that has not been entered. */
    protected Level() {}

    /** Comes before the call is asked for. */
    public final void enter(Interp in) {
        in.driver.checkDepth();
        in.driver.depth++;
        in.then(this);
    }

    /**
     * The same, for one that matters only until some code has run. Any such that is past that and next in line is
     * dropped, so that a loop of tail calls does not pile them up.
     */
    public final void enterBriefly(Interp in) {
        dropSpent(in.driver);
        briefSince = in.driver.commands;
        enter(in);
    }

    static void dropSpent(Driver driver) {
        while (driver.chain instanceof Level last && last.briefSince >= 0 && last.briefSince != driver.commands) {
            driver.chain = last.next;
            driver.depth--;
        }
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
