package dev.bobbin.vm.dialect;

import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Sized;

/**
 * The rest of a handler that asked for a call. It sees the same instruction, and may ask for another call. If it is
 * {@link Sized}, it counts against the memory limit while it waits.
 */
@FunctionalInterface
public interface Continuation {
    /** Goes on after the call, whose result is on top of the stack. */
    void resume(Machine machine);

    /** Goes on after a call that failed, with its arguments gone from the stack. A limit never comes here. */
    default void recover(Machine machine, RunException error) {
        throw error;
    }
}
