package dev.bobbin.tclweb;

import dev.bobbin.tclweb.page.Change;
import dev.bobbin.tclweb.page.Event;
import dev.bobbin.tclweb.runtime.Requests;
import dev.bobbin.tclweb.runtime.Session;
import dev.bobbin.vm.LimitException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One running copy of an app: its variables, widgets and handlers. It has no thread of its own: script runs on the
 * thread that calls it, and calls take turns. An error or a limit in a script is never thrown, but is a {@link
 * Change.Failure}. Thread-safe. Close it, to drop its open requests.
 */
public final class Tab implements AutoCloseable {
    private final Session session;

    Tab(Session session) {
        this.session = session;
    }

    synchronized void start(Map<String, String> variables) {
        session.start(variables);
    }

    /**
     * Runs what is bound to an event, and says whether it was taken. It is refused if the widget does not listen for
     * it, or if the widget or a container of it is disabled or hidden.
     */
    public synchronized boolean send(Event event) {
        return session.send(event);
    }

    /**
     * Runs the blocks of the responses that have come, and gives all that has changed since the last batch. Changes
     * merge while they wait, so a tab that nobody asks does not grow.
     */
    public synchronized List<Change> changes() {
        session.requests().answer();
        return session.flush(false);
    }

    /** As {@link #changes()}, but for an empty page: a new one, or one that may have missed a batch. */
    public synchronized List<Change> snapshot() {
        session.requests().answer();
        return session.flush(true);
    }

    /** Runs the blocks of responses as they come, until no request is open. False if the time ran out first. */
    public boolean awaitResponses(Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + Math.min(TimeUnit.NANOSECONDS.convert(patience), Long.MAX_VALUE / 2);
        Requests requests = session.requests();
        do {
            requests.awaitAnswer(deadline);
            synchronized (this) {
                requests.answer();
            }
        } while (!requests.isIdle() && deadline - System.nanoTime() > 0);
        return requests.isIdle();
    }

    /**
     * The value of a state variable, or null if it has none.
     *
     * @throws LimitException if its text would pass the limits
     */
    public synchronized @Nullable String get(String variable) {
        return session.get(variable);
    }

    /** A widget's {@code value} option, as {@link Change.Configure} gives it; or null if there is no such widget. */
    public synchronized @Nullable String valueOf(String widget) {
        return session.valueOf(widget);
    }

    /** Ends any script that is running, and drops the open requests. Any thread may call this, and it does not wait. */
    @Override
    public void close() {
        session.close();
    }
}
