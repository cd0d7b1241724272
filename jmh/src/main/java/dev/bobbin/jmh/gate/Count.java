package dev.bobbin.jmh.gate;

/** A figure that is the same on every run and machine, such as dispatches, and the most that it may be. */
public record Count(String what, long found, long ceiling) {
    /** Whether the figure is within its ceiling. */
    public boolean holds() {
        return found <= ceiling;
    }
}
