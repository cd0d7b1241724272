package dev.bobbin.tclweb.server;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.core.CloseStatus;
import org.eclipse.jetty.websocket.core.Configuration;
import org.eclipse.jetty.websocket.core.CoreSession;
import org.eclipse.jetty.websocket.core.Frame;
import org.eclipse.jetty.websocket.core.FrameHandler;
import org.eclipse.jetty.websocket.core.OpCode;
import org.jspecify.annotations.Nullable;

/**
 * One WebSocket. It holds at most one message that has been read and one batch that is being written, so a page that
 * writes too fast or reads too slowly fills its own buffers, and none of the server's. It takes frames,
 * since Jetty's listeners of whole messages are called by reflection and would have to be part of the API.
 */
final class Connection implements FrameHandler {
    /** Room for the longest text of an input, twice, with every character escaped. */
    static final int MESSAGE_BYTES = 256 << 10;

    private static final Duration HEARTBEAT = Duration.ofSeconds(15);
    private static final Duration SILENCE = Duration.ofSeconds(60);
    private static final int WAITING_FRAMES = 32;

    private final Visits visits;
    private final Resumption resumption;
    private final AtomicReference<@Nullable String> inbox = new AtomicReference<>();
    private volatile @Nullable CoreSession session;
    private volatile @Nullable Visit visit;
    private @Nullable ByteArrayOutputStream parts;
    private volatile boolean writing;
    private volatile long heardAt = System.nanoTime();
    private long beatAt = heardAt;

    Connection(Visits visits, Resumption resumption) {
        this.visits = visits;
        this.resumption = resumption;
    }

    static void configure(Configuration socket) {
        socket.setMaxOutgoingFrames(WAITING_FRAMES);
        socket.setIdleTimeout(SILENCE);
    }

    Resumption resumption() {
        return resumption;
    }

    @Override
    public void onOpen(CoreSession opened, Callback done) {
        session = opened;
        done.succeeded();
        visits.admit(this);
        readNext();
    }

    /** Called before anything is read or written. */
    void belongTo(Visit owner) {
        visit = owner;
    }

    @Override
    public void onFrame(Frame frame, Callback done) {
        heardAt = System.nanoTime();
        byte kind = frame.getOpCode();
        boolean isLast = frame.isFin();
        byte[] payload =
                frame.hasPayload() ? BufferUtil.toArray(frame.getPayload().slice()) : new byte[0];
        done.succeeded();
        switch (kind) {
            case OpCode.TEXT, OpCode.CONTINUATION -> gather(payload, isLast);
            case OpCode.PING ->
                send(new Frame(OpCode.PONG).setPayload(payload), Callback.from(this::readNext, cause -> drop()));
            case OpCode.PONG -> readNext();
            case OpCode.BINARY -> close(Ending.MALFORMED);
            default -> {
                // Jetty answers a closing itself.
            }
        }
    }

    @Override
    public void onError(Throwable cause, Callback done) {
        done.succeeded();
    }

    @Override
    public void onClosed(CloseStatus status, Callback done) {
        Visit owner = visit;
        if (owner != null && status.getCode() == Ending.LEFT.code()) {
            visits.end(owner, Ending.LEFT);
        } else if (owner != null) {
            owner.detach(this);
        }
        done.succeeded();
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
        send(new Frame(OpCode.TEXT, batch), Callback.from(this::written, cause -> drop()));
    }

    /** Writes a message that may come between any two batches. */
    void tell(String message) {
        send(new Frame(OpCode.TEXT, message), Callback.NOOP);
    }

    /** Finds a connection that has died without a word. The page's script cannot see a ping, so it gets a text too. */
    void keepAlive(long now) {
        if (now - heardAt > SILENCE.toNanos()) {
            drop();
        } else if (now - beatAt > HEARTBEAT.toNanos()) {
            beatAt = now;
            send(new Frame(OpCode.PING), Callback.NOOP);
            tell(Outgoing.HEARTBEAT);
        }
    }

    void close(Ending ending) {
        session().close(ending.code(), ending.reason(), Callback.NOOP);
    }

    void drop() {
        session().abort();
    }

    private void gather(byte[] part, boolean isLast) {
        ByteArrayOutputStream message = parts == null ? new ByteArrayOutputStream(part.length) : parts;
        if (part.length > MESSAGE_BYTES - message.size()) {
            close(Ending.TOO_LARGE);
            return;
        }
        message.writeBytes(part);
        parts = isLast ? null : message;
        if (isLast) {
            inbox.set(message.toString(StandardCharsets.UTF_8));
            wakeOwner();
        } else {
            readNext();
        }
    }

    private void send(Frame frame, Callback done) {
        session().sendFrame(frame, done, false);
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

    private CoreSession session() {
        return Objects.requireNonNull(session);
    }
}
