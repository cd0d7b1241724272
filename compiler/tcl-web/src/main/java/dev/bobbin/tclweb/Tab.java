package dev.bobbin.tclweb;

import dev.bobbin.tclweb.page.Change;
import dev.bobbin.tclweb.page.Event;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One running copy of an app: its variables, widgets and handlers. It has no thread of its own: script runs on the
 * thread that calls it, and calls take turns. An error or a limit in a script is never thrown, but is a
 * {@link Change.Failure}.
 */
public final class Tab implements AutoCloseable {
    private Tab() {}

    /**
     * Runs what is bound to an event, and says whether it was taken. It is refused if the widget does not listen for
     * it, or if the widget or a container of it is disabled or hidden.
     */
    public boolean send(Event event) {
        throw new UnsupportedOperationException();
    }

    /**
     * Runs the blocks of the responses that have come, and gives all that has changed since the last batch. Changes
     * merge while they wait, so a tab that nobody asks does not grow.
     */
    public List<Change> changes() {
        throw new UnsupportedOperationException();
    }

    /** As {@link #changes()}, but for an empty page: a new one, or one that may have missed a batch. */
    public List<Change> snapshot() {
        throw new UnsupportedOperationException();
    }

    /** Runs the blocks of responses as they come, until no request is open. False if the time ran out first. */
    public boolean awaitResponses(Duration patience) throws InterruptedException {
        throw new UnsupportedOperationException();
    }

    /** The value of a state variable, or null if it has none. */
    public @Nullable String get(String variable) {
        throw new UnsupportedOperationException();
    }

    /** Ends any script that is running, and drops the open requests. Any thread may call this, and it does not wait. */
    @Override
    public void close() {
        throw new UnsupportedOperationException();
    }
}
