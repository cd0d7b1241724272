package dev.bobbin.vm.dialect;

import dev.bobbin.vm.Vm;
import java.util.List;

/** The stacks and frames of a run that can be set aside. It belongs to the {@link Vm} that made it. */
public interface Coroutine {
    /** Whether its function has returned or failed, or it has been abandoned. */
    boolean isFinished();

    /**
     * Finishes it without running any more of it.
     *
     * @return the continuations that were waiting within it, innermost first
     * @throws IllegalStateException if it is running
     */
    List<Continuation> abandon();
}
