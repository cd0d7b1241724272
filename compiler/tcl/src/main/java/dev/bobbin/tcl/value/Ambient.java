package dev.bobbin.tcl.value;

import dev.bobbin.vm.Meter;
import org.jspecify.annotations.Nullable;

/**
 * The limits and the Tcl version of the interpreter that is running on this thread. Any value may have to be turned
 * into a vast string or read as a number at any time, so these are not passed from hand to hand.
 */
public final class Ambient {
    private static final ThreadLocal<@Nullable Ambient> CURRENT = new ThreadLocal<>();

    /** Less than this is covered by what each command pays anyway. */
    private static final int SMALL = 32;

    private final boolean isTcl9;
    private @Nullable Meter meter;
    private int precision;

    /** That of one interpreter. */
    public Ambient(boolean isTcl9) {
        this.isTcl9 = isTcl9;
    }

    /** Makes one the current one, and gives the one that was. */
    public static @Nullable Ambient swap(@Nullable Ambient next) {
        Ambient previous = CURRENT.get();
        CURRENT.set(next);
        return previous;
    }

    /** Sets who is paid; null between runs. */
    public void setMeter(@Nullable Meter payee) {
        meter = payee;
    }

    /** Whether Tcl 9's rules hold where they differ from 8.6's. */
    public static boolean isTcl9() {
        Ambient current = CURRENT.get();
        return current != null && current.isTcl9;
    }

    /** How many digits a double is shown with: {@code tcl_precision}. With 0, as few as read back as it. */
    public static int precision() {
        Ambient current = CURRENT.get();
        return current == null ? 0 : current.precision;
    }

    /** Sets {@link #precision} for the interpreter that is running. */
    public static void setPrecision(int digits) {
        Ambient current = CURRENT.get();
        if (current != null) {
            current.precision = digits;
        }
    }

    /**
     * Pays for work and bytes before they are spent: see {@link Meter#charge}. Small amounts are free, so a loop must
     * pay for a few hundred steps at a time, or use {@link #step}. What a command has built but not yet stored does not
     * count as held, so something that grows must pay for its whole size each time that it doubles.
     */
    public static void charge(long work, long bytes) {
        if (((work | bytes >> 3) & -SMALL) != 0) {
            Ambient current = CURRENT.get();
            if (current != null && current.meter != null) {
                current.meter.charge(work, bytes);
            }
        }
    }

    /** Pays for one turn of a loop, given how many turns there have been. */
    public static void step(long count) {
        if ((count & 0xFF) == 0xFF) {
            charge(0x100, 0);
        }
    }
}
