package dev.bobbin.tclweb.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.Sized;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tab's calls of {@code http.get}. Responses come on other threads, and wait here for the tab's. */
public final class Requests implements Sized {
    private static final int MOST_OPEN = 100;

    /** A response counts until its block has run, so this also bounds the bodies that wait. */
    private static final int MOST_UNDER_WAY = 6;

    /** It ends an app whose every response asks again. */
    private static final int MOST_FROM_ONE_EVENT = 1000;

    private static final int LONGEST_URL = 8192;

    private final Session session;
    private final Fetcher fetcher;
    private final Runnable wake;

    // These three are guarded by this object's lock, which is never held while script runs.
    private final Deque<Request> waiting = new ArrayDeque<>(0);
    private final Map<Request, Fetch> underWay = new HashMap<>();
    private final Deque<Request> answered = new ArrayDeque<>(0);

    private boolean isClosed;

    /** The event that the current run stems from, once it has made a request. */
    private @Nullable Cause cause;

    private static final class Cause {
        final @Nullable Value event;
        int requests;

        Cause(@Nullable Value event) {
            this.event = event;
        }
    }

    private static final class Request {
        final String url;
        final @Nullable Block onSuccess;
        final @Nullable Block onError;
        final Position position;
        final Cause cause;
        Fetch.@Nullable Outcome outcome;

        Request(String url, @Nullable Block onSuccess, @Nullable Block onError, Position position, Cause cause) {
            this.url = url;
            this.onSuccess = onSuccess;
            this.onError = onError;
            this.position = position;
            this.cause = cause;
        }
    }

    Requests(Session session, Fetcher fetcher, Runnable wake) {
        this.session = session;
        this.fetcher = fetcher;
        this.wake = wake;
    }

    void open(String url, @Nullable Block onSuccess, @Nullable Block onError, Position position) {
        session.charge(Widget.BYTES);
        cause = cause != null ? cause : new Cause(session.state.given(Session.EVENT));
        if (url.length() > LONGEST_URL) {
            throw new TclError("a URL may have " + LONGEST_URL + " characters");
        } else if (++cause.requests > MOST_FROM_ONE_EVENT) {
            throw limit(MOST_FROM_ONE_EVENT + " may follow from one event");
        }
        add(new Request(url, onSuccess, onError, position, cause));
    }

    private synchronized void add(Request request) {
        if (waiting.size() + underWay.size() >= MOST_OPEN) {
            throw limit(MOST_OPEN + " may be open at once");
        }
        waiting.add(request);
        startMore();
    }

    private static LimitException limit(String rule) {
        return new LimitException(ErrorCode.OUTPUT, "request limit reached: " + rule);
    }

    private synchronized void startMore() {
        while (!isClosed && !waiting.isEmpty() && underWay.size() < MOST_UNDER_WAY) {
            Request request = waiting.remove();
            underWay.put(request, new Fetch(request.url, fetcher, outcome -> arrive(request, outcome)));
        }
    }

    private void arrive(Request request, Fetch.Outcome outcome) {
        synchronized (this) {
            if (isClosed) {
                return;
            }
            request.outcome = outcome;
            answered.add(request);
            notifyAll();
        }
        wake.run();
    }

    /** Runs the blocks of the responses that have come by now. */
    public void answer() {
        for (Request request : takeAnswered()) {
            Fetch.Outcome outcome = requireNonNull(request.outcome);
            Block block = outcome.isSuccess() ? request.onSuccess : request.onError;
            if (block != null) {
                cause = request.cause;
                session.run(() -> deliver(request, outcome, block));
            } else if (!outcome.isSuccess()) {
                session.messages.fail("http.get: " + outcome.text(), request.position);
            }
            finish(request);
        }
    }

    private void deliver(Request request, Fetch.Outcome outcome, Block block) {
        session.charge(2L * outcome.text().length());
        if (request.cause.event != null) {
            session.state.give(Session.EVENT, request.cause.event);
        }
        session.state.give(outcome.isSuccess() ? "http_response" : "error", Value.of(outcome.text()));
        session.runBlock(block);
    }

    private synchronized List<Request> takeAnswered() {
        List<Request> taken = answered.isEmpty() ? List.of() : List.copyOf(answered);
        answered.clear();
        return taken;
    }

    private synchronized void finish(Request request) {
        underWay.remove(request);
        startMore();
        notifyAll();
    }

    void endRun() {
        cause = null;
    }

    /** Whether no request is open. */
    public synchronized boolean isIdle() {
        return underWay.isEmpty();
    }

    /** Waits until a response has come or no request is open, up to a time of {@link System#nanoTime()}. */
    public synchronized void awaitAnswer(long deadline) throws InterruptedException {
        while (answered.isEmpty() && !isIdle() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }

    synchronized void close() {
        isClosed = true;
        underWay.values().forEach(Fetch::cancel);
        underWay.clear();
        waiting.clear();
        answered.clear();
        notifyAll();
    }

    @Override
    public synchronized long ownBytes() {
        return (long) Widget.BYTES * (waiting.size() + underWay.size());
    }

    @Override
    public synchronized void forEachPart(Consumer<@Nullable Object> visitor) {
        Stream.concat(waiting.stream(), underWay.keySet().stream()).forEach(request -> {
            visitor.accept(request.url);
            visitor.accept(request.onSuccess);
            visitor.accept(request.onError);
            visitor.accept(request.cause.event);
        });
    }
}
