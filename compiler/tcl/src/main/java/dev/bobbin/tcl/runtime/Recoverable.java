package dev.bobbin.tcl.runtime;

/** Some {@linkplain Interp#state state} that callbacks keep in order, which a limit does not give the chance to. */
public interface Recoverable {
    /** Is called at the start of the first run after one that a limit has ended. */
    void recover(Interp in);
}
