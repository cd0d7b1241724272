package dev.bobbin.tclweb.runtime;

import java.time.Duration;
import java.util.Set;

/**
 * What a tab may fetch.
 *
 * @param hosts entries of a {@link HostList}
 * @param timeout for a request with its redirects and its body
 * @param mostBytes the size of the largest body
 */
public record Fetcher(boolean hasNetwork, Set<String> hosts, Duration timeout, int mostBytes) {}
