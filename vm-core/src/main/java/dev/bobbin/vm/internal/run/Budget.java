package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.Cancellation;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Sized;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * What a run has left of its limits. Fuel is handed to the dispatch loop in slices, and between two slices the clock
 * and the cancellation are looked at, so the loop pays for all three with one subtraction.
 */
public final class Budget implements Meter {
    private static final long SLICE = 1 << 14;

    /** After a count, at least this share of the limit is allocated before the next, so counting stays linear. */
    private static final int RECOUNT_DIVISOR = 16;

    private static final int IDLE = 0;
    private static final int RUNNING = 1;
    private static final int CANCELLED = 2;

    private final Limits limits;
    private final long timeoutNanos;
    private final @Nullable Cancellation cancellation;
    private final Sized roots;
    private final AtomicInteger state = new AtomicInteger();

    /** The fuel that may be used before the next look round. */
    long slice;

    private long reserve;
    private long bytesUntilCount;

    /** Whether the last count found too much held. */
    private boolean isOverdrawn;

    private long outputLeft;
    private boolean clockStarted;
    private long startNanos;
    private @Nullable LimitException reached;
    private @Nullable Appendable output;

    Budget(Limits limits, Sized roots) {
        Duration timeout = limits.timeout();
        this.limits = limits;
        this.timeoutNanos = timeout == null ? -1 : TimeUnit.NANOSECONDS.convert(timeout);
        this.cancellation = limits.cancellation();
        this.roots = roots;
        this.reserve = limits.fuel();
        this.bytesUntilCount = limits.memory();
    }

    /** The limits that each run starts with. */
    public Limits limits() {
        return limits;
    }

    /**
     * Starts a run. Two threads in one set of frames could read freed code, so that is refused atomically.
     *
     * @param holdsMemory whether something that earlier runs paid for may still be held
     */
    public void begin(boolean holdsMemory) {
        if (!state.compareAndSet(IDLE, RUNNING)) {
            throw new IllegalStateException("this Vm is already running; give each thread its own");
        }
        slice = Math.min(SLICE, limits.fuel());
        reserve = limits.fuel() - slice;
        outputLeft = limits.output();
        clockStarted = false;
        if (!holdsMemory) {
            bytesUntilCount = limits.memory();
        }
    }

    /** Accounts for a short run that needs no frames and cannot be stopped midway, if it can go ahead. */
    boolean chargeWholeRun(int fuel) {
        if (state.get() != IDLE || fuel > limits.fuel() || isCancelled()) {
            return false;
        }
        slice = 0;
        reserve = limits.fuel() - fuel;
        return true;
    }

    /** Ends a run that has begun. */
    public void end() {
        reached = null;
        state.setRelease(IDLE);
    }

    boolean cancel() {
        return state.compareAndExchange(RUNNING, CANCELLED) != IDLE;
    }

    long fuelUsed() {
        return limits.fuel() - reserve - slice;
    }

    /** Takes the fuel of a run that has kept its own count, and is about to end. */
    public void settle(long units) {
        reserve = Math.max(0, reserve + slice - units);
        slice = 0;
    }

    void setOutput(Appendable out) {
        output = out;
    }

    /** Uses fuel. A negative amount is a cost that has overflowed, and cannot be afforded. */
    public void spend(long units) {
        if (!spendFromSlice(units)) {
            spendFromReserve(units);
        }
    }

    /** Uses fuel if that needs no look round, and so cannot fail; and says whether it did. */
    boolean spendFromSlice(long units) {
        if (units < 0 || units > slice) {
            return false;
        }
        slice -= units;
        return true;
    }

    private void spendFromReserve(long units) {
        poll();
        long left = reserve + slice;
        if (units < 0 || units > left) {
            throw outOfFuel();
        }
        slice = Math.min(SLICE, left - units);
        reserve = left - units - slice;
    }

    boolean isCancelled() {
        return state.get() == CANCELLED
                || (cancellation != null && cancellation.isCancelled())
                || Thread.currentThread().isInterrupted();
    }

    /** Stops a run that is past its deadline, cancelled, or has swallowed a limit. */
    public void poll() {
        if (reached != null) {
            throw reached;
        }
        if (isCancelled()) {
            String how = Thread.currentThread().isInterrupted() ? "interrupted" : "cancelled";
            throw reach(ErrorCode.CANCELLED, "the run was " + how);
        }
        if (timeoutNanos >= 0) {
            // Reading the clock costs more than a short formula, so it starts here, at most one slice late.
            long now = System.nanoTime();
            if (!clockStarted) {
                clockStarted = true;
                startNanos = now;
            }
            if (now - startNanos >= timeoutNanos) {
                long millis = TimeUnit.NANOSECONDS.toMillis(timeoutNanos);
                throw reach(ErrorCode.DEADLINE, "deadline passed: the time limit is " + millis + " ms");
            }
        }
    }

    @Override
    public void charge(long work, long bytes) {
        if (bytes >= 0 && bytes <= bytesUntilCount) {
            bytesUntilCount -= bytes;
        } else {
            recount(bytes);
        }
        spend(work);
    }

    private void recount(long wanted) {
        long free = limits.memory();
        if (wanted >= 0 && wanted <= free) {
            free -= HeapWalk.heldBytes(roots, free - wanted, this);
        }
        if (wanted < 0 || wanted > free) {
            // An engine that is full must still be able to run the code that empties it.
            bytesUntilCount = Math.max(bytesUntilCount, isOverdrawn ? 0 : limits.memory() / RECOUNT_DIVISOR);
            isOverdrawn = true;
            throw reach(ErrorCode.MEMORY, "memory limit reached: the run may hold " + limits.memory() + " bytes");
        }
        isOverdrawn = false;
        bytesUntilCount = Math.max(free - wanted, limits.memory() / RECOUNT_DIVISOR);
    }

    @Override
    public void write(CharSequence text) {
        if (text.length() > outputLeft) {
            throw reach(ErrorCode.OUTPUT, "output limit reached: the run may write " + limits.output() + " characters");
        }
        outputLeft -= text.length();
        spend(text.length());
        if (output != null) {
            try {
                output.append(text);
            } catch (IOException e) {
                throw new RunException(ErrorCode.HOST_FAILED, "cannot write the output: " + e.getMessage(), null, e);
            }
        }
    }

    /** For the caller to throw. The run is taken to have used all its fuel. */
    public LimitException outOfFuel() {
        reserve = 0;
        slice = 0;
        return reach(ErrorCode.FUEL, "out of fuel: the limit is " + limits.fuel());
    }

    LimitException tooDeep() {
        return reach(ErrorCode.CALL_DEPTH, "call depth limit reached: calls may nest " + limits.callDepth() + " deep");
    }

    /** For the caller to throw. It is remembered, so that a host function which swallows it gains nothing. */
    public LimitException reach(ErrorCode code, String reason) {
        if (reached == null) {
            reached = new LimitException(code, reason);
        }
        reserve += slice;
        slice = 0;
        return reached;
    }

    /** For the caller to throw, when the JVM gave out before the memory limit did. */
    public LimitException heapExhausted() {
        return reach(ErrorCode.MEMORY, "memory limit reached: the Java heap is full");
    }
}
