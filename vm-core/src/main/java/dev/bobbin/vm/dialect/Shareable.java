package dev.bobbin.vm.dialect;

/**
 * A value that a dialect updates in place for as long as only one variable holds it. Until it is marked, it belongs to
 * that variable and to the thread of its run.
 */
public interface Shareable {
    /** Called by {@code keep}: from now on a write must copy the value first. */
    void markShared();
}
