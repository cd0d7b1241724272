package dev.bobbin.tclweb.server;

import java.net.InetAddress;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other sites' pages out. Such a page gives itself away by its Origin, unless it has pointed its own name at this
 * machine, and then it does by its Host.
 */
final class Admission {
    private static final String IPV6 = "\\[[0-9a-f:.]+]";
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|" + IPV6);
    private static final Pattern HOST = Pattern.compile("[\\w.-]+|" + IPV6, Pattern.CASE_INSENSITIVE);
    private static final Pattern AUTHORITY = Pattern.compile("(" + HOST + ")(?::\\d{1,5})?");

    private final String advertised;
    private final boolean listensEverywhere;
    private final Set<String> own = new HashSet<>(List.of("localhost", "127.0.0.1", "[::1]"));
    private final Set<String> given = new HashSet<>();

    /** For a server that was told {@code host}, which is {@code address}. */
    Admission(String host, InetAddress address, List<String> names) {
        listensEverywhere = address.isAnyLocalAddress();
        String literal = inUrl(address.getHostAddress());
        advertised = listensEverywhere ? "127.0.0.1" : isHost(inUrl(host)) ? inUrl(host) : literal;
        own.addAll(List.of(advertised, literal));
        names.forEach(name -> given.add(lower(name)));
    }

    static boolean isHost(String name) {
        return HOST.matcher(name).matches();
    }

    URI uri(int port) {
        return URI.create("http://" + advertised + ":" + port + "/");
    }

    /** Any port will do, since a tunnel changes it. An address cannot be pointed elsewhere, as a name can. */
    boolean admitsHost(String header) {
        String name = nameIn(header);
        return own.contains(name)
                || given.contains(name)
                || (listensEverywhere && ADDRESS.matcher(name).matches());
    }

    /** Whether a page at {@code origin} came from {@code host}. Only a proxy can have added TLS. */
    boolean admitsOrigin(@Nullable String origin, String host) {
        return ("http://" + host).equalsIgnoreCase(origin)
                || (given.contains(nameIn(host)) && ("https://" + host).equalsIgnoreCase(origin));
    }

    private static String nameIn(String authority) {
        Matcher parts = AUTHORITY.matcher(lower(authority));
        return parts.matches() ? parts.group(1) : "";
    }

    private static String inUrl(String host) {
        boolean isBareIpv6 = host.contains(":") && !host.startsWith("[");
        return lower(isBareIpv6 ? "[" + host.replaceFirst("%.*", "") + "]" : host);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
