package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.dialect.Continuation;
import dev.bobbin.vm.dialect.Machine;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The rest of a command that has asked for script to be run: see {@link Interp#then}. Like a command, each method may
 * ask for more. One that holds values should override {@link #forEachPart}.
 */
public abstract class Callback implements Continuation, Sized {
    private static final int BYTES = 64;

    /** The callback that gets what this one gives. */
    @Nullable
    Callback next;

    /** While the core is running code for it, that code; null for a stub. */
    @Nullable
    Unit callee;

    /** A callback that is not waiting yet. */
    protected Callback() {}

    /** Goes on with the script's result. */
    protected Value succeed(Interp in, Value result) {
        return result;
    }

    /** Goes on after the script has ended in any other way. A limit never comes here. */
    protected Value fail(Interp in, Completion completion) {
        throw completion;
    }

    /** Tidies up in place of going on, when the coroutine that it waits in is deleted. It may not ask for more. */
    protected void abandon(Interp in) {}

    /** Whether it belongs to the call of a procedure, and so goes on before a tail call that takes that one's place. */
    protected boolean endsBeforeTailCall() {
        return false;
    }

    @Override
    public final void resume(Machine machine) {
        Interp.of(machine).driver.resume(this, machine);
    }

    @Override
    public final void recover(Machine machine, RunException error) {
        Interp.of(machine).driver.recover(this, error, machine);
    }

    @Override
    public long ownBytes() {
        return BYTES;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(next);
        visitor.accept(callee);
    }
}
