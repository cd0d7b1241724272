package dev.bobbin.vm.dialect;

/** A value that a dialect updates in place for as long as only one variable holds it. */
public interface Shareable {
    /** Called by {@code keep}: from now on a write must copy the value first. */
    void markShared();
}
