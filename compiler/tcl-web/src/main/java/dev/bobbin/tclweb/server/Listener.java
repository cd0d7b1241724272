package dev.bobbin.tclweb.server;

import java.io.IOException;
import java.net.InetAddress;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Jetty and its port. It is apart from {@link AppServer}, which must load without Jetty to say that it is missing. */
final class Listener {
    /** A browser opens this many connections to load a page. */
    private static final int CONNECTIONS_PER_TAB = 6;

    private static final int SPARE_CONNECTIONS = 64;
    private static final int ACCEPT_QUEUE = 1024;

    /** Few, since none runs a script or waits for a socket. */
    private static final int HTTP_THREADS = 4 + 2 * Runtime.getRuntime().availableProcessors();

    private final Server jetty;
    private final ServerConnector connector;

    /** Takes the port, and answers nothing yet. */
    Listener(InetAddress address, int port, int maxTabs) throws IOException {
        QueuedThreadPool threads = new QueuedThreadPool(HTTP_THREADS, 2);
        threads.setName("tclweb-http");
        jetty = new Server(threads);
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        // Jetty would keep tens of kilobytes for each connection, and a tab sends headers only once.
        http.setHeaderCacheSize(0);
        connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
        connector.setHost(address.getHostAddress());
        connector.setPort(port);
        connector.setAcceptQueueSize(ACCEPT_QUEUE);
        jetty.addConnector(connector);
        long connections = (long) maxTabs * CONNECTIONS_PER_TAB + SPARE_CONNECTIONS;
        jetty.addBean(new NetworkConnectionLimit((int) Math.min(connections, Integer.MAX_VALUE), jetty));
        try {
            connector.open();
        } catch (IOException refused) {
            // The cause has the system's reason.
            throw refused.getCause() instanceof IOException cause ? cause : refused;
        }
    }

    int port() {
        return connector.getLocalPort();
    }

    void serve(Admission admission, Visits visits) throws IOException {
        try {
            jetty.setHandler(new Site(jetty, admission, visits));
            jetty.start();
        } catch (Exception unstarted) {
            throw new IOException(unstarted.getMessage(), unstarted);
        }
    }

    void close() {
        LifeCycle.stop(jetty);
        // A server that never started does not close its connector.
        connector.close();
    }
}
