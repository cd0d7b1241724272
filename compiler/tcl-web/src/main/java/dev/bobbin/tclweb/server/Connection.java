package dev.bobbin.tclweb.server;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Configurable;
import org.eclipse.jetty.websocket.api.Session;
import org.jspecify.annotations.Nullable;

/**
 * One WebSocket. It holds at most one message that has been read and one batch that is being written, so a page that
 * writes too fast or reads too slowly fills its own buffers, and none of the server's.
 */
final class Connection implements Session.Listener {
    /** Room for the longest text of an input, twice, with every character escaped. */
    static final int MESSAGE_BYTES = 256 << 10;

    private static final Duration HEARTBEAT = Duration.ofSeconds(15);
    private static final Duration SILENCE = Duration.ofSeconds(60);
    private static final int WAITING_FRAMES = 32;

    private final Visits visits;
    private final Resumption resumption;
    private final AtomicReference<@Nullable String> inbox = new AtomicReference<>();
    private volatile @Nullable Session session;
    private volatile @Nullable Visit visit;
    private volatile boolean writing;
    private volatile long heardAt = System.nanoTime();
    private long beatAt = heardAt;

    Connection(Visits visits, Resumption resumption) {
        this.visits = visits;
        this.resumption = resumption;
    }

    static void configure(Configurable sockets) {
        sockets.setMaxTextMessageSize(MESSAGE_BYTES);
        sockets.setMaxBinaryMessageSize(MESSAGE_BYTES);
        sockets.setMaxOutgoingFrames(WAITING_FRAMES);
        sockets.setIdleTimeout(SILENCE);
    }

    Resumption resumption() {
        return resumption;
    }

    @Override
    public void onWebSocketOpen(Session opened) {
        session = opened;
        visits.admit(this);
        opened.demand();
    }

    /** Called before anything is read or written. */
    void belongTo(Visit owner) {
        visit = owner;
    }

    @Override
    public void onWebSocketText(String message) {
        heardAt = System.nanoTime();
        inbox.set(message);
        wakeOwner();
    }

    @Override
    public void onWebSocketBinary(ByteBuffer message, Callback done) {
        done.succeed();
        close(Ending.MALFORMED);
    }

    @Override
    public void onWebSocketPong(ByteBuffer payload) {
        heardAt = System.nanoTime();
        readNext();
    }

    @Override
    public void onWebSocketError(Throwable cause) {
        // The closing that follows says all that matters. Jetty would otherwise log each dropped connection.
    }

    @Override
    public void onWebSocketClose(int code, @Nullable String reason, Callback done) {
        Visit owner = visit;
        if (owner != null && code == Ending.LEFT.code()) {
            visits.end(owner, Ending.LEFT);
        } else if (owner != null) {
            owner.detach(this);
        }
        done.succeed();
    }

    /** The message that has been read, if any. No other is until {@link #readNext}. */
    @Nullable
    String take() {
        return inbox.getAndSet(null);
    }

    void readNext() {
        session().demand();
    }

    boolean isWriting() {
        return writing;
    }

    /** Starts to write a batch, and wakes the owner when that is done. */
    void write(String batch) {
        writing = true;
        session().sendText(batch, Callback.from(this::written, cause -> drop()));
    }

    /** Writes a message that may come between any two batches. */
    void tell(String message) {
        session().sendText(message, Callback.NOOP);
    }

    /** Finds a connection that has died without a word. The page's script cannot see a ping, so it gets a text too. */
    void keepAlive(long now) {
        if (now - heardAt > SILENCE.toNanos()) {
            drop();
        } else if (now - beatAt > HEARTBEAT.toNanos()) {
            beatAt = now;
            session().sendPing(ByteBuffer.allocate(0), Callback.NOOP);
            tell(Outgoing.HEARTBEAT);
        }
    }

    void close(Ending ending) {
        session().close(ending.code(), ending.reason(), Callback.NOOP);
    }

    void drop() {
        session().disconnect();
    }

    private void written() {
        writing = false;
        wakeOwner();
    }

    private void wakeOwner() {
        Visit owner = visit;
        if (owner != null) {
            owner.schedule();
        }
    }

    private Session session() {
        return Objects.requireNonNull(session);
    }
}
