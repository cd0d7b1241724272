package dev.bobbin.tclweb.runtime;

import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Constant;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hosts that {@code http.get} may go to. Each is {@code host:port}, or {@code host} for any port. */
public final class HostList {
    private static final String HOST = "([a-z0-9._-]++|\\[[0-9a-f:.]++])";
    private static final Pattern ENTRY = Pattern.compile(HOST + "(?::([0-9]{1,5}))?");

    /** A URL that starts a word. One within another's query is a place to be sent to, and not one to ask. */
    private static final Pattern URL = Pattern.compile(
            "(?<![^\\s{\"])(https?)://" + HOST + "(?::([0-9]{1,5}+|$))?(?![^/?#\\s}\"])", Pattern.CASE_INSENSITIVE);

    private static final int HTTP_PORT = 80;
    private static final int HTTPS_PORT = 443;
    private static final int MOST_PORT = 65_535;

    private HostList() {}

    /**
     * An entry in its usual form.
     *
     * @throws IllegalArgumentException if it is neither form
     */
    public static String entryOf(String given) {
        Matcher entry = ENTRY.matcher(given.toLowerCase(Locale.ROOT));
        if (!entry.matches() || (entry.group(2) != null && Integer.parseInt(entry.group(2)) > MOST_PORT)) {
            throw new IllegalArgumentException(
                    "'" + given + "' is not a host; give a name such as example.org, or example.org:8080");
        }
        return entry.group(1) + (entry.group(2) == null ? "" : ":" + Integer.parseInt(entry.group(2)));
    }

    /** The hosts of the URLs among a module's constants. */
    public static Set<String> writtenIn(BytecodeModule module) {
        Set<String> hosts = new TreeSet<>();
        module.functions().forEach(function -> collect(function.constants(), hosts));
        return Collections.unmodifiableSet(hosts);
    }

    private static void collect(List<Constant> constants, Set<String> hosts) {
        for (Constant constant : constants) {
            if (constant instanceof Constant.Sequence list) {
                collect(list.items(), hosts);
            } else if (constant instanceof Constant.Dictionary dictionary) {
                collect(dictionary.keysAndValues(), hosts);
            } else if (constant instanceof Constant.Text text) {
                URL.matcher(text.value()).results().forEach(url -> add(url, hosts));
            }
        }
    }

    private static void add(MatchResult url, Set<String> hosts) {
        String host = url.group(2).toLowerCase(Locale.ROOT);
        String port = url.group(3);
        if (port != null) {
            // With none after the colon, a substitution gives the port.
            hosts.add(port.isEmpty() ? host : host + ":" + Integer.parseInt(port));
        } else {
            // A plain address is often sent on to the secure one.
            hosts.add(host + ":" + HTTPS_PORT);
            if (url.group(1).equalsIgnoreCase("http")) {
                hosts.add(host + ":" + HTTP_PORT);
            }
        }
    }

    /** The entry for just the host and port of a URL. */
    static String entryOf(URI url) {
        int usual = url.getScheme().equalsIgnoreCase("https") ? HTTPS_PORT : HTTP_PORT;
        return url.getHost().toLowerCase(Locale.ROOT) + ":" + (url.getPort() < 0 ? usual : url.getPort());
    }

    static boolean allows(Set<String> entries, URI url) {
        return entries.contains(entryOf(url)) || entries.contains(url.getHost().toLowerCase(Locale.ROOT));
    }
}
