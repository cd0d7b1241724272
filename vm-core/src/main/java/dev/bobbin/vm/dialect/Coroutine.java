package dev.bobbin.vm.dialect;

import dev.bobbin.vm.Vm;

/** The stacks and frames of a run that can be set aside. It belongs to the {@link Vm} that made it. */
public interface Coroutine {
    /** Whether its function has returned or failed. */
    boolean isFinished();
}
