package dev.bobbin.vm;

/** Ways to link a {@link Program} for study. None changes a result, an error or the fuel used. */
public enum LinkOption {
    /** Executes each instruction by itself. */
    UNFUSED,
    /** Counts each turn of the dispatch loop in {@link Vm#dispatches()}. Much slower. */
    COUNT_DISPATCHES
}
