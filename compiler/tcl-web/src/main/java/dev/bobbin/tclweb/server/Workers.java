package dev.bobbin.tclweb.server;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The threads that run scripts: one for each processor, and more in place of any that a long script has taken. To start
 * one whenever work waits would make hundreds in a rush, and starve the JIT compiler just when it is needed.
 */
final class Workers {
    private static final int USUAL = Runtime.getRuntime().availableProcessors();
    private static final long LONG_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    private static final long CHECK_NANOS = LONG_NANOS / 2;
    private static final long IDLE_SECONDS = 2;

    private final ThreadPoolExecutor pool = new ThreadPoolExecutor(
            USUAL,
            Integer.MAX_VALUE,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            named("tclweb-tab"),
            new ThreadPoolExecutor.DiscardPolicy());

    private final ScheduledThreadPoolExecutor clock =
            new ScheduledThreadPoolExecutor(1, named("tclweb-clock"), new ThreadPoolExecutor.DiscardPolicy());

    private final Map<Thread, Long> busySince = new ConcurrentHashMap<>();
    private final AtomicBoolean isChecking = new AtomicBoolean();

    /** Runs something that may take any time. */
    Future<?> run(Runnable work) {
        Future<?> running = pool.submit(() -> {
            busySince.put(Thread.currentThread(), System.nanoTime());
            try {
                work.run();
            } finally {
                busySince.remove(Thread.currentThread());
            }
        });
        checkSoon();
        return running;
    }

    /** Runs something short, later. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for it.
    void after(long nanos, Runnable step) {
        clock.schedule(step, nanos, TimeUnit.NANOSECONDS);
    }

    /** Drops what has not begun, and interrupts what has. */
    void close() {
        clock.shutdownNow();
        pool.shutdownNow();
    }

    private void checkSoon() {
        if (!isChecking.getAndSet(true)) {
            after(CHECK_NANOS, this::check);
        }
    }

    private void check() {
        isChecking.set(false);
        long now = System.nanoTime();
        int taken = 0;
        for (long since : busySince.values()) {
            taken += now - since > LONG_NANOS ? 1 : 0;
        }
        // Twice as many, since what waits may be as slow: a queue of endless loops is passed in a few rounds.
        pool.setCorePoolSize(USUAL + 2 * taken);
        if (!pool.getQueue().isEmpty()) {
            checkSoon();
        }
    }

    private static ThreadFactory named(String name) {
        ThreadFactory plain = Executors.defaultThreadFactory();
        return work -> {
            Thread thread = plain.newThread(work);
            thread.setName(name);
            return thread;
        };
    }
}
