package dev.bobbin.vm.code;

/**
 * A stretch of code with a handler. Ranges nest or stand apart; of two with the same bounds, the later is the inner.
 * Code in a range may not pop what lay on the stack at its start, and a handler begins with the stack cut to that.
 * Immutable.
 *
 * @param kind what it catches
 * @param start the byte offset of its first instruction
 * @param end the byte offset after its last instruction
 * @param handler where an error goes, with its value pushed; for a loop, where a break goes
 * @param continueTarget for a loop, where a continue goes; otherwise, or if the loop takes none, {@link #NONE}
 */
public record ExceptionRange(Kind kind, int start, int end, int handler, int continueTarget) {
    /** A target that does not apply. */
    public static final int NONE = -1;

    /** What a range catches. */
    public enum Kind {
        /** Only the break and continue signals of a dialect. */
        LOOP,
        /** Every error and signal, but never a limit. */
        CATCH
    }
}
