package dev.bobbin.tclweb.server;

import dev.bobbin.tclweb.App;
import dev.bobbin.tclweb.TabOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/**
 * A running server for one app, in which each browser tab has a state of its own. Thread-safe. Its threads keep the JVM
 * alive until it is closed.
 */
public final class AppServer implements AutoCloseable {
    private final Listener listener;
    private final Visits visits;
    private final URI uri;

    private AppServer(Listener listener, Visits visits, URI uri) {
        this.listener = listener;
        this.visits = visits;
        this.uri = uri;
    }

    /** Begins to describe a server for {@code app}. */
    public static Builder of(App app) {
        return new Builder(app);
    }

    /** The address of the page. */
    public URI uri() {
        return uri;
    }

    /** How many tabs have a state, those that are waiting to be resumed included. */
    public int tabs() {
        return visits.count();
    }

    /** Serves another app from now on. Every tab loses its state, and its page reloads. */
    public void replace(App app) {
        visits.replace(app);
    }

    /** Shows a text such as a compile error above the app, in every page, until the app is replaced. */
    public void showError(String report) {
        visits.showError(report);
    }

    /** Ends every tab, and stops listening. */
    @Override
    public void close() {
        visits.close();
        listener.close();
    }

    /** A server that has not started. Not thread-safe. A senseless value is an IllegalArgumentException. */
    public static final class Builder {
        private final App app;
        private String host = "127.0.0.1";
        private int port;
        private List<String> names = List.of();
        private String title = "TCL-Web";
        private TabOptions tabOptions = TabOptions.defaults();
        private int maxTabs = 1000;
        private int eventsPerSecond = 250;
        private Duration idleTime = Duration.ofHours(8);
        private Duration resumeTime = Duration.ofMinutes(30);
        private Consumer<String> failures = report -> {};

        private Builder(App app) {
            this.app = app;
        }

        /** The name or address to listen on. The default is 127.0.0.1. */
        public Builder host(String nameOrAddress) {
            require(!nameOrAddress.isBlank(), "a host needs a name or an address");
            host = nameOrAddress;
            return this;
        }

        /** The port to listen on. The default is 0, for any that is free. */
        public Builder port(int number) {
            require(number >= 0 && number <= 0xffff, "a port is from 0 to 65535");
            port = number;
            return this;
        }

        /** The names by which browsers may reach it besides the host's and loopback's, such as that of a proxy. */
        public Builder serverNames(Collection<String> hostNames) {
            for (String name : hostNames) {
                require(Admission.isHost(name), "'" + name + "' is not a host's name, with no scheme or port");
            }
            names = List.copyOf(hostNames);
            return this;
        }

        /** The title of the page. */
        public Builder title(String text) {
            title = text;
            return this;
        }

        /** What each tab may use and reach. */
        public Builder tabOptions(TabOptions options) {
            tabOptions = options;
            return this;
        }

        /** How many tabs may have a state at once. The default is 1,000. */
        public Builder maxTabs(int count) {
            require(count > 0, "a server needs room for at least one tab");
            maxTabs = count;
            return this;
        }

        /** How fast a tab's events are read, after a burst of twice as many. The default is 250. */
        public Builder eventsPerSecond(int count) {
            require(count > 0, "the rate of events is at least 1");
            eventsPerSecond = count;
            return this;
        }

        /** How long a tab lasts without an event. The default is 8 hours. */
        public Builder idleTime(Duration time) {
            require(time.compareTo(Duration.ZERO) > 0, "the idle time is more than zero");
            idleTime = time;
            return this;
        }

        /** How long a tab lasts without a connection. The default is 30 minutes. */
        public Builder resumeTime(Duration time) {
            require(!time.isNegative(), "the time to resume cannot be negative");
            resumeTime = time;
            return this;
        }

        /** Who is given the report of each block that fails, on any of the server's threads. Its page shows it too. */
        public Builder onFailure(Consumer<String> listener) {
            failures = listener;
            return this;
        }

        /**
         * Starts to listen.
         *
         * @throws IOException if the host is unknown, or the port cannot be had
         * @throws IllegalStateException if Jetty, an optional dependency, is not there
         */
        public AppServer start() throws IOException {
            requireJetty();
            InetAddress address = InetAddress.getByName(host);
            Listener listener = new Listener(address, port, maxTabs);
            Visits visits = new Visits(
                    app, new Settings(title, tabOptions, maxTabs, eventsPerSecond, idleTime, resumeTime, failures));
            Admission admission = new Admission(host, address, names);
            AppServer server = new AppServer(listener, visits, admission.uri(listener.port()));
            try {
                listener.serve(admission, visits);
            } catch (IOException unstarted) {
                server.close();
                throw unstarted;
            }
            return server;
        }

        private static void requireJetty() {
            try {
                Class.forName(
                        "org.eclipse.jetty.websocket.core.server.Handshaker", false, AppServer.class.getClassLoader());
            } catch (ClassNotFoundException absent) {
                throw new IllegalStateException(
                        "TCL-Web's server needs Jetty 12.1: add the dependency"
                                + " org.eclipse.jetty.websocket:jetty-websocket-core-server, and on the module path"
                                + " also 'requires org.eclipse.jetty.websocket.core.server'",
                        absent);
            }
        }

        private static void require(boolean condition, String otherwise) {
            if (!condition) {
                throw new IllegalArgumentException(otherwise);
            }
        }
    }
}
