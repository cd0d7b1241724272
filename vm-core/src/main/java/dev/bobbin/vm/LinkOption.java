package dev.bobbin.vm;

/** Ways to link a {@link Program} for study. None changes a result, an error or the fuel used. */
public enum LinkOption {
    /** Executes each instruction by itself. */
    UNFUSED,
    /** Counts dispatches in {@link Vm#dispatches()}, one for each fused group of instructions. Much slower. */
    COUNT_DISPATCHES,
    /** Stays out of traces and profiles. For a language's own plumbing, which is linked once for all its runs. */
    UNWATCHED
}
