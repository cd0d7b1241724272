package dev.bobbin.tcl.runtime;

/** Comes between callers and commands while there are execution traces: see {@link Interp#isTraced}. */
public interface Tracer {
    /** Whether calls of a command must pass through it. Call {@link Namespaces#changed} when the answer changes. */
    boolean watches(CommandEntry entry);

    /** What to call in place of a command that it watches. */
    Command around(CommandEntry entry);
}
