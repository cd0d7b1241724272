package dev.bobbin.tclweb.server;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A bad network between a page and its server, which can hold back the server's answers or lose them. */
final class Relay implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final ServerSocket entrance = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile boolean isDown;
    private boolean isHolding;

    private interface Job {
        void run() throws IOException, InterruptedException;
    }

    Relay(URI server) throws IOException {
        inBackground(() -> {
            while (true) {
                Socket page = entrance.accept();
                if (isDown) {
                    page.close();
                    continue;
                }
                Socket onward = new Socket();
                onward.setReceiveBufferSize(BUFFER_BYTES);
                onward.connect(new InetSocketAddress(server.getHost(), server.getPort()));
                sockets.addAll(List.of(page, onward));
                inBackground(() -> copy(page, onward, false));
                inBackground(() -> copy(onward, page, true));
            }
        });
    }

    URI uri() {
        return URI.create("http://127.0.0.1:" + entrance.getLocalPort() + "/");
    }

    synchronized void holdAnswers() {
        isHolding = true;
    }

    /** Breaks every connection, with whatever is being held, and takes no more. */
    void cut() throws IOException {
        isDown = true;
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    synchronized void mend() {
        isDown = false;
        isHolding = false;
        notifyAll();
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        cut();
        mend();
    }

    private void copy(Socket from, Socket to, boolean isAnswer) throws IOException, InterruptedException {
        try (to) {
            to.setTcpNoDelay(true);
            InputStream in = from.getInputStream();
            byte[] bytes = new byte[BUFFER_BYTES];
            for (int count = in.read(bytes); count >= 0; count = in.read(bytes)) {
                synchronized (this) {
                    while (isAnswer && isHolding) {
                        wait();
                    }
                }
                to.getOutputStream().write(bytes, 0, count);
            }
        }
    }

    private static void inBackground(Job job) {
        Thread thread = new Thread(() -> {
            try {
                job.run();
            } catch (IOException | InterruptedException closed) {
                // That is how each job ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
