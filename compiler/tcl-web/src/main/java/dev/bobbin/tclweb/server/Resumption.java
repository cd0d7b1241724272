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

    /** Null if it is no query of a page's. */
    static @Nullable Resumption parse(@Nullable String query) {
        if (query == null || query.isEmpty()) {
            return new Resumption("", 0);
        }
        Matcher parts = QUERY.matcher(query);
        return parts.matches() ? new Resumption(parts.group(1), Long.parseLong(parts.group(2))) : null;
    }
}
