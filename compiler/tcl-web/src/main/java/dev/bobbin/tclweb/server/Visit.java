package dev.bobbin.tclweb.server;

import dev.bobbin.tclweb.App;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The life of one browser tab, over any number of connections. Its work is done in order, by one thread at a time. */
final class Visit {
    private final String token;
    private final App app;
    private final Visits visits;
    private final Settings settings;
    private final Pace pace;

    /** How often there has been reason to look for work since the worker last did. It has a worker unless this is 0. */
    private final AtomicInteger prompts = new AtomicInteger();

    private final AtomicBoolean hasResponse = new AtomicBoolean();
    private volatile @Nullable Future<?> worker;
    private volatile long activeAt = System.nanoTime();

    // Written under this.
    private volatile @Nullable Connection connection;
    private volatile @Nullable Ending ending;
    private volatile @Nullable Conversation conversation;
    private volatile boolean isLost;
    private volatile long lostAt;

    /** The connection that has had the whole page. Only the worker uses this. */
    private @Nullable Connection greeted;

    Visit(String token, App app, Visits visits) {
        this.token = token;
        this.app = app;
        this.visits = visits;
        settings = visits.settings();
        pace = new Pace(settings.eventsPerSecond(), activeAt);
    }

    String token() {
        return token;
    }

    @Nullable
    Connection connection() {
        return connection;
    }

    /** Takes a connection in place of any other, whose death the server may be the last to hear of. */
    void attach(Connection next) {
        next.belongTo(this);
        Connection former;
        Ending ended;
        synchronized (this) {
            ended = ending;
            former = connection;
            connection = ended == null ? next : null;
            isLost = false;
        }
        if (ended != null) {
            next.close(ended);
        } else if (former != null) {
            former.drop();
        }
        schedule();
    }

    synchronized void detach(Connection closed) {
        if (closed.equals(connection)) {
            connection = null;
            lostAt = System.nanoTime();
            isLost = true;
        }
    }

    /** How long it has been without a connection. Not positive if it has one. */
    long nanosLost(long now) {
        return isLost ? now - lostAt : 0;
    }

    boolean hasExpired(long now) {
        return now - activeAt > TimeUnit.NANOSECONDS.convert(settings.idleTime())
                || nanosLost(now) > TimeUnit.NANOSECONDS.convert(settings.resumeTime());
    }

    /** Stops its script and closes its connection. Does not wait. */
    void end(Ending why) {
        Connection last;
        synchronized (this) {
            if (ending != null) {
                return;
            }
            ending = why;
            last = connection;
            connection = null;
        }
        if (last != null) {
            last.close(why);
        }
        Conversation started = conversation;
        Future<?> starting = worker;
        if (started != null) {
            started.close();
        } else if (starting != null) {
            starting.cancel(true);
        }
    }

    /** Sees to it that a worker looks for something to do. */
    void schedule() {
        if (prompts.getAndIncrement() == 0) {
            worker = visits.workers().run(this::work);
        }
    }

    private void work() {
        try {
            for (int seen = prompts.get(); seen != 0; seen = prompts.addAndGet(-seen)) {
                Connection current = connection;
                // While the page is not reading, the app waits.
                if (current != null && !current.isWriting()) {
                    step(current);
                }
            }
        } catch (Incoming.Malformed malformed) {
            visits.end(this, Ending.MALFORMED);
        } catch (RuntimeException | VirtualMachineError failure) {
            if (ending == null) {
                visits.end(this, Ending.BROKEN);
                settings.failures().accept("a tab has been closed after " + failure + "\n");
            }
        }
    }

    /** Does one thing. Each ends in a write, whose end prompts the next. */
    private void step(Connection current) throws Incoming.Malformed {
        Conversation talk = started();
        if (!current.equals(greeted)) {
            greeted = current;
            Resumption resumption = current.resumption();
            current.write(talk.greet(token, resumption.token().equals(token) ? resumption.noticesSeen() : 0));
            return;
        }
        String message = current.take();
        if (message != null) {
            long now = System.nanoTime();
            activeAt = now;
            long delay = pace.delayAfterEvent(now);
            if (delay > 0) {
                visits.workers().after(delay, current::readNext);
            } else {
                current.readNext();
            }
            current.write(talk.answer(Incoming.parse(message)));
        } else if (hasResponse.getAndSet(false)) {
            current.write(talk.news());
        }
    }

    private Conversation started() {
        Conversation talk = conversation;
        if (talk == null) {
            talk = new Conversation(app.open(settings.tabOptions(), this::responded), settings);
            conversation = talk;
            if (ending != null) {
                talk.close();
            }
        }
        return talk;
    }

    private void responded() {
        hasResponse.set(true);
        schedule();
    }
}
