package dev.bobbin.tclweb.server;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a page says as it connects again.
 *
 * @param token that of its tab, or empty for a new page
 * @param noticesSeen how many alerts and failures have reached it
 */
record Resumption(String token, long noticesSeen) {
    private static final Pattern QUERY = Pattern.compile("tab=([\\w-]+)&seen=(\\d{1,18})");

    static Resumption parse(@Nullable String query) {
        Matcher parts = QUERY.matcher(query == null ? "" : query);
        return parts.matches() ? new Resumption(parts.group(1), Long.parseLong(parts.group(2))) : new Resumption("", 0);
    }
}
