package dev.bobbin.vm;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What one run may use. Immutable; each run starts with the full allowance. */
public final class Limits {
    /** The value that switches off the limit on fuel, memory or output. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    private static final Limits DEFAULTS = new Limits(
            10_000_000_000L, Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4), 200_000, 1L << 28, null, null);

    private final long fuel;
    private final long memory;
    private final int callDepth;
    private final long output;
    private final @Nullable Duration timeout;
    private final @Nullable Cancellation cancellation;

    private Limits(
            long fuel,
            long memory,
            int callDepth,
            long output,
            @Nullable Duration timeout,
            @Nullable Cancellation cancellation) {
        if (fuel < 0 || memory < 0 || output < 0 || callDepth < 1 || (timeout != null && timeout.isNegative())) {
            throw new IllegalArgumentException("a limit cannot be negative, and the call depth is at least 1");
        }
        this.fuel = fuel;
        this.memory = memory;
        this.callDepth = callDepth;
        this.output = output;
        this.timeout = timeout;
        this.cancellation = cancellation;
    }

    /**
     * Ten billion units of fuel; 256 MiB of memory, or a quarter of the Java heap if that is less; calls 200,000
     * deep; 2<sup>28</sup> characters of output; no timeout.
     */
    public static Limits defaults() {
        return DEFAULTS;
    }

    /** The work that a run may do. A unit pays for one instruction, and the count is the same on every run. */
    public long fuel() {
        return fuel;
    }

    /** The bytes that a run may hold at one time. Garbage does not count. */
    public long memory() {
        return memory;
    }

    /** How many calls may be open at once, the first included. */
    public int callDepth() {
        return callDepth;
    }

    /** How many characters a run may write. */
    public long output() {
        return output;
    }

    /** How long a run may take, or null if it has no deadline. */
    public @Nullable Duration timeout() {
        return timeout;
    }

    /** The switch that stops runs under these limits, or null. */
    public @Nullable Cancellation cancellation() {
        return cancellation;
    }

    /** These limits with another {@link #fuel()}. */
    public Limits withFuel(long units) {
        return new Limits(units, memory, callDepth, output, timeout, cancellation);
    }

    /** These limits with another {@link #memory()}. */
    public Limits withMemory(long bytes) {
        return new Limits(fuel, bytes, callDepth, output, timeout, cancellation);
    }

    /** These limits with another {@link #callDepth()}. */
    public Limits withCallDepth(int calls) {
        return new Limits(fuel, memory, calls, output, timeout, cancellation);
    }

    /** These limits with another {@link #output()}. */
    public Limits withOutput(long characters) {
        return new Limits(fuel, memory, callDepth, characters, timeout, cancellation);
    }

    /** These limits with another {@link #timeout()}. */
    public Limits withTimeout(@Nullable Duration duration) {
        return new Limits(fuel, memory, callDepth, output, duration, cancellation);
    }

    /** These limits with another {@link #cancellation()}. */
    public Limits withCancellation(@Nullable Cancellation source) {
        return new Limits(fuel, memory, callDepth, output, timeout, source);
    }
}
