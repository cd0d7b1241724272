package dev.bobbin.tclweb.server;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A tab with no browser. Messages are written with single quotes for double, and a closing reads "closed CODE". */
final class Wire implements WebSocket.Listener, AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
    private final StringBuilder parts = new StringBuilder();
    private final WebSocket socket;
    private final String greeting;
    private int events;

    Wire(URI page) {
        this(page, "");
    }

    private Wire(URI page, String query) {
        socket = CLIENT.newWebSocketBuilder()
                .header("Origin", "http://" + page.getAuthority())
                .buildAsync(URI.create("ws://" + page.getAuthority() + "/socket" + query), this)
                .join();
        greeting = next();
    }

    /** Another connection to the same tab. */
    Wire resume(URI page, int noticesSeen) {
        Wire next = new Wire(page, "?tab=" + token() + "&seen=" + noticesSeen);
        next.events = events;
        return next;
    }

    String greeting() {
        return greeting;
    }

    String token() {
        return greeting.split("'")[3];
    }

    String click(String widget) {
        fire("click", widget, "''");
        return next();
    }

    String type(String widget, String before, String after) {
        fire("change", widget, "'" + after + "','" + before + "'");
        return next();
    }

    void fire(String type, String widget, String values) {
        send("[" + ++events + ",'" + type + "','" + widget + "',0,0," + values + "]");
    }

    void send(String message) {
        // The server may close before all of a message is written.
        socket.sendText(message.replace('\'', '"'), true)
                .exceptionally(failure -> socket)
                .join();
    }

    void leave() {
        socket.sendClose(Ending.LEFT.code(), "").join();
    }

    String next() {
        try {
            String message = received.poll(Served.PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertNotNull(message, "no message came");
            return message;
        } catch (InterruptedException stopped) {
            throw new AssertionError(stopped);
        }
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean isLast) {
        parts.append(part);
        if (isLast) {
            if (!Outgoing.HEARTBEAT.contentEquals(parts)) {
                received.add(parts.toString().replace('"', '\''));
            }
            parts.setLength(0);
        }
        from.request(1);
        return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
        received.add("closed " + code);
        return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
        received.add("closed 1006");
    }

    /** Drops the connection without a word. */
    @Override
    public void close() {
        socket.abort();
    }
}
