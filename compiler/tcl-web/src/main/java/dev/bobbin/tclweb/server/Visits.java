package dev.bobbin.tclweb.server;

import dev.bobbin.tclweb.App;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** All the tabs of a server: who gets one, and when they end. */
final class Visits {
    private static final int TOKEN_BYTES = 18;
    private static final long SWEEP_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private final Settings settings;
    private final SecureRandom random = new SecureRandom();
    private final Workers workers = new Workers();

    // Guarded by this, which is never held while a socket is touched: Jetty may call back at once.
    private final Map<String, Visit> byToken = new HashMap<>();
    private @Nullable App app;

    private volatile @Nullable String error;

    Visits(App app, Settings settings) {
        this.app = app;
        this.settings = settings;
        workers.after(SWEEP_NANOS, this::sweep);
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
        workers.close();
    }

    Workers workers() {
        return workers;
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
        workers.after(SWEEP_NANOS, this::sweep);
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
}
