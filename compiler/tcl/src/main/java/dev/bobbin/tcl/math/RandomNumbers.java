package dev.bobbin.tcl.math;

/** The generator behind {@code rand()}: Park and Miller's minimal standard, so a seed gives what it does in tclsh. */
public final class RandomNumbers {
    private static final long MODULUS = Integer.MAX_VALUE;
    private static final long MULTIPLIER = 16807;
    private static final long ESCAPE = 123459876;

    private long state;

    /** A generator that is seeded from the clock when it is first used. */
    public RandomNumbers() {}

    double seed(long seed) {
        state = seed & MODULUS;
        state ^= state % MODULUS == 0 ? ESCAPE : 0;
        return next();
    }

    double next() {
        if (state == 0) {
            return seed(System.nanoTime());
        }
        state = state * MULTIPLIER % MODULUS;
        return state * (1.0 / MODULUS);
    }
}
