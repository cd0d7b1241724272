package dev.bobbin.tclweb.server;

import dev.bobbin.tclweb.App;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** All the tabs of a server: who gets one, the threads that run them, and when they end. */
final class Visits {
    private static final int TOKEN_BYTES = 18;
    private static final long SWEEP_MILLIS = 250;
    private static final long THREAD_IDLE_SECONDS = 10;

    private final Settings settings;
    private final SecureRandom random = new SecureRandom();

    /** A tab has at most one thread, and need never wait for one, however many others are in endless loops. */
    private final ExecutorService workers = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            THREAD_IDLE_SECONDS,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            named("tclweb-tab"),
            new ThreadPoolExecutor.DiscardPolicy());

    private final ScheduledThreadPoolExecutor clock =
            new ScheduledThreadPoolExecutor(1, named("tclweb-clock"), new ThreadPoolExecutor.DiscardPolicy());

    // Guarded by this, which is never held while a socket is touched: Jetty may call back at once.
    private final Map<String, Visit> byToken = new HashMap<>();
    private @Nullable App app;

    private volatile @Nullable String error;

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the clock is shut down.
    Visits(App app, Settings settings) {
        this.app = app;
        this.settings = settings;
        clock.scheduleWithFixedDelay(this::sweep, SWEEP_MILLIS, SWEEP_MILLIS, TimeUnit.MILLISECONDS);
    }

    Settings settings() {
        return settings;
    }

    synchronized int count() {
        return byToken.size();
    }

    /** Gives a connection the tab that it asks for, or else a new one. */
    void admit(Connection connection) {
        Visit visit;
        Visit evicted = null;
        Ending refusal = Ending.STOPPED;
        synchronized (this) {
            visit = byToken.get(connection.resumption().token());
            if (visit == null && app != null) {
                refusal = Ending.FULL;
                evicted = byToken.size() < settings.maxTabs() ? null : removeLongestLost();
                if (byToken.size() < settings.maxTabs()) {
                    visit = new Visit(newToken(), app, this);
                    byToken.put(visit.token(), visit);
                }
            }
        }
        if (evicted != null) {
            evicted.end(Ending.FULL);
        }
        if (visit == null) {
            connection.close(refusal);
            return;
        }
        visit.attach(connection);
        String report = error;
        if (report != null) {
            connection.tell(Outgoing.error(report));
        }
    }

    void end(Visit visit, Ending ending) {
        synchronized (this) {
            byToken.remove(visit.token());
        }
        visit.end(ending);
    }

    void replace(App next) {
        error = null;
        endAll(next, Ending.REPLACED);
    }

    void showError(String report) {
        error = report;
        String message = Outgoing.error(report);
        for (Visit visit : all()) {
            Connection connection = visit.connection();
            if (connection != null) {
                connection.tell(message);
            }
        }
    }

    void close() {
        endAll(null, Ending.STOPPED);
        clock.shutdownNow();
        workers.shutdownNow();
    }

    Future<?> run(Runnable work) {
        return workers.submit(work);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for it.
    void after(long nanos, Runnable step) {
        clock.schedule(step, nanos, TimeUnit.NANOSECONDS);
    }

    private void endAll(@Nullable App next, Ending ending) {
        List<Visit> ended;
        synchronized (this) {
            app = next;
            ended = all();
            byToken.clear();
        }
        ended.forEach(visit -> visit.end(ending));
    }

    private synchronized List<Visit> all() {
        return new ArrayList<>(byToken.values());
    }

    private void sweep() {
        long now = System.nanoTime();
        for (Visit visit : all()) {
            Connection connection = visit.connection();
            if (visit.hasExpired(now)) {
                end(visit, Ending.IDLE);
            } else if (connection != null) {
                connection.keepAlive(now);
            }
        }
    }

    /** A tab that may never come back gives way to one that is here. */
    private @Nullable Visit removeLongestLost() {
        long now = System.nanoTime();
        Visit longest = null;
        for (Visit visit : byToken.values()) {
            if (visit.nanosLost(now) > (longest == null ? 0 : longest.nanosLost(now))) {
                longest = visit;
            }
        }
        return longest == null ? null : byToken.remove(longest.token());
    }

    private String newToken() {
        byte[] bytes = new byte[TOKEN_BYTES];
        random.nextBytes(bytes);
        return Base64.getUrlEncoder().encodeToString(bytes);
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
