package dev.bobbin.tclweb.server;

import java.util.concurrent.TimeUnit;

/** Holds a tab to a rate of events by making it wait, so that none is lost. Two seconds' worth may come at once. */
final class Pace {
    private static final long BURST_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final long nanosPerEvent;

    /** When all the events so far will have been paid for. */
    private long paidAt;

    Pace(int eventsPerSecond, long now) {
        nanosPerEvent = TimeUnit.SECONDS.toNanos(1) / eventsPerSecond;
        paidAt = now;
    }

    /** Counts an event, and gives the nanoseconds until the next may be read. */
    long delayAfterEvent(long now) {
        long owed = Math.max(paidAt - now, 0) + nanosPerEvent;
        paidAt = now + owed;
        return Math.max(owed - BURST_NANOS, 0);
    }
}
