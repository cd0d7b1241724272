package dev.bobbin.stress.web;

import dev.bobbin.stress.harness.Failure;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * As much of a WebSocket client as short texts need. The JDK's own would take more of the machine than the server does,
 * and add its threads' delays to every figure.
 */
final class FrameSocket {
    private static final int TEXT = 0x81;
    private static final int PING = 0x89;
    private static final int PONG = 0x8a;
    private static final int MASKED = 0x80;
    private static final int LONGER = 126;

    private final SocketChannel channel;
    private final ByteBuffer input = ByteBuffer.allocate(1 << 14);

    FrameSocket(URI page) throws IOException {
        channel = SocketChannel.open(new InetSocketAddress(page.getHost(), page.getPort()));
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        channel.write(StandardCharsets.UTF_8.encode(String.join(
                "\r\n",
                "GET /socket HTTP/1.1",
                "Host: " + page.getAuthority(),
                "Origin: http://" + page.getAuthority(),
                "Connection: Upgrade",
                "Upgrade: websocket",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
                "\r\n")));
        StringBuilder head = new StringBuilder();
        ByteBuffer one = ByteBuffer.allocate(1);
        while (head.indexOf("\r\n\r\n") < 0 && channel.read(one.clear()) > 0) {
            head.append((char) one.get(0));
        }
        Failure.require(head.indexOf("HTTP/1.1 101") == 0, "the upgrade was refused:\n" + head);
    }

    void register(Selector selector, Object owner) throws IOException {
        channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, owner);
    }

    void send(String text) throws IOException {
        send(TEXT, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The whole messages that have come. */
    List<String> receive() throws IOException {
        Failure.require(channel.read(input) >= 0, "the server dropped a connection");
        List<String> messages = new ArrayList<>();
        input.flip();
        while (input.remaining() >= 2) {
            int start = input.position();
            int kind = input.get(start) & 0xff;
            int head = input.get(start + 1) == LONGER ? 4 : 2;
            if (input.remaining() < head) {
                break;
            }
            int length = head == 2 ? input.get(start + 1) : input.getChar(start + 2);
            if (input.remaining() < head + length) {
                break;
            }
            byte[] payload = new byte[length];
            input.position(start + head).get(payload);
            if (kind == PING) {
                send(PONG, payload);
            } else {
                String text = new String(payload, StandardCharsets.UTF_8);
                Failure.require(kind == TEXT, "a frame of kind " + kind + " came: " + text);
                messages.add(text);
            }
        }
        input.compact();
        return messages;
    }

    /** With a mask of zero, which leaves the bytes as they are. */
    private void send(int kind, byte[] payload) throws IOException {
        Failure.require(payload.length < LONGER, "a message is too long for this client");
        ByteBuffer frame = ByteBuffer.allocate(6 + payload.length);
        frame.put((byte) kind).put((byte) (MASKED | payload.length)).putInt(0).put(payload);
        channel.write(frame.flip());
        Failure.require(!frame.hasRemaining(), "the server has stopped reading");
    }
}
