package dev.bobbin.tclweb;

import dev.bobbin.tclweb.runtime.HostList;
import dev.bobbin.vm.Limits;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** What a {@link Tab} may use and reach. Immutable. */
public final class TabOptions {
    private static final TabOptions DEFAULTS = new TabOptions(
            Limits.defaults()
                    .withFuel(100_000_000)
                    .withMemory(16 << 20)
                    .withCallDepth(1000)
                    .withTimeout(Duration.ofSeconds(2)),
            Map.of(),
            List.of(),
            Duration.ofSeconds(10),
            1 << 20,
            false);

    private final Limits limits;
    private final Map<String, String> variables;
    private final List<String> allowedHosts;
    private final Duration httpTimeout;
    private final int httpBytes;
    private final boolean hasNetwork;

    private TabOptions(
            Limits limits,
            Map<String, String> variables,
            List<String> allowedHosts,
            Duration httpTimeout,
            int httpBytes,
            boolean hasNetwork) {
        if (httpTimeout.isNegative() || httpTimeout.isZero() || httpBytes < 0) {
            throw new IllegalArgumentException("a request needs some time, and its size cannot be negative");
        }
        this.limits = limits;
        this.variables = variables;
        this.allowedHosts = allowedHosts;
        this.httpTimeout = httpTimeout;
        this.httpBytes = httpBytes;
        this.hasNetwork = hasNetwork;
    }

    /**
     * For each event 100 million units of fuel, 2 seconds and calls 1,000 deep; for the tab 16 MiB; no network, and
     * once that is granted 10 seconds and 1 MiB for each {@code http.get}.
     */
    public static TabOptions defaults() {
        return DEFAULTS;
    }

    /** The limits of the app's start, and of each event or response with all the watchers that it sets off. */
    public Limits limits() {
        return limits;
    }

    /** The state variables that are set before the app starts. */
    public Map<String, String> variables() {
        return variables;
    }

    /** Where {@code http.get} may go besides {@link App#namedHosts()}: {@code host} (any port) or {@code host:port}. */
    public List<String> allowedHosts() {
        return allowedHosts;
    }

    /** How long an {@code http.get} may take, with its redirects and its body. */
    public Duration httpTimeout() {
        return httpTimeout;
    }

    /** The size of the largest body that {@code http.get} takes. */
    public int httpBytes() {
        return httpBytes;
    }

    /** Whether {@code http.get} may go anywhere at all. */
    public boolean hasNetwork() {
        return hasNetwork;
    }

    /** These options with or without {@link #hasNetwork()}. It lets an app reach any host that its source names. */
    public TabOptions withNetwork(boolean isGranted) {
        return new TabOptions(limits, variables, allowedHosts, httpTimeout, httpBytes, isGranted);
    }

    /** These options with other {@link #limits()}. */
    public TabOptions withLimits(Limits others) {
        return new TabOptions(others, variables, allowedHosts, httpTimeout, httpBytes, hasNetwork);
    }

    /** These options with other {@link #variables()}. */
    public TabOptions withVariables(Map<String, String> values) {
        return new TabOptions(limits, Map.copyOf(values), allowedHosts, httpTimeout, httpBytes, hasNetwork);
    }

    /**
     * These options with other {@link #allowedHosts()}.
     *
     * @throws IllegalArgumentException if one is not a name or an address, with or without a port
     */
    public TabOptions withAllowedHosts(Collection<String> hosts) {
        return new TabOptions(
                limits, variables, hosts.stream().map(HostList::entryOf).toList(), httpTimeout, httpBytes, hasNetwork);
    }

    /** These options with another {@link #httpTimeout()}. */
    public TabOptions withHttpTimeout(Duration duration) {
        return new TabOptions(limits, variables, allowedHosts, duration, httpBytes, hasNetwork);
    }

    /** These options with another {@link #httpBytes()}. */
    public TabOptions withHttpBytes(int bytes) {
        return new TabOptions(limits, variables, allowedHosts, httpTimeout, bytes, hasNetwork);
    }
}
