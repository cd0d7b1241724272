package dev.bobbin.vm;

/**
 * A switch that stops runs from another thread. Once thrown it stays thrown, so it also stops a run that has not
 * begun yet. Thread-safe, and one may serve many {@link Vm}s.
 *
 * @see Limits#withCancellation
 */
public final class Cancellation {
    private volatile boolean cancelled;

    /** A switch that has not been thrown. */
    public Cancellation() {}

    /** Ends every run under this switch with {@link ErrorCode#CANCELLED}. */
    public void cancel() {
        cancelled = true;
    }

    /** Whether {@link #cancel} has been called. */
    public boolean isCancelled() {
        return cancelled;
    }
}
