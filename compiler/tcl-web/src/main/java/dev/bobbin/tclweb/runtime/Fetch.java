package dev.bobbin.tclweb.runtime;

import dev.bobbin.backend.Source;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One GET, with its redirects. It holds no thread while it waits. */
@SuppressWarnings("FutureReturnValueIgnored") // Every way of ending completes the outcome, and so does the timeout.
final class Fetch {
    private static final int MOST_REDIRECTS = 5;
    private static final int MOST_PORT = 65_535;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Pattern UNSAFE = Pattern.compile("%(?![0-9A-Fa-f]{2})|[^!#-;=?-\\[\\]_a-z~]");
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*+charset=\"?([a-z0-9][\\w.:-]*+)");

    private final Fetcher rules;
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    private volatile @Nullable Future<?> exchange;

    /** A body, or why there is none. */
    record Outcome(boolean isSuccess, String text) {}

    /** Made on first use, since most apps fetch nothing. */
    private static final class Shared {
        static final Executor THREADS = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "bobbin-http");
            thread.setDaemon(true);
            return thread;
        });
    }

    private static final class Client {
        static final HttpClient INSTANCE = HttpClient.newBuilder()
                .executor(Shared.THREADS)
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .build();
    }

    /** Starts it. {@code then} is called once, on another thread. */
    Fetch(String url, Fetcher rules, Consumer<Outcome> then) {
        this.rules = rules;
        long millis = TimeUnit.MILLISECONDS.convert(rules.timeout());
        Outcome late = new Outcome(false, "the request timed out after " + millis + " ms");
        outcome.completeOnTimeout(late, millis, TimeUnit.MILLISECONDS)
                .thenAcceptAsync(
                        ended -> {
                            abort();
                            then.accept(ended);
                        },
                        Shared.THREADS);
        Shared.THREADS.execute(() -> go(null, url.strip(), 0));
    }

    void cancel() {
        fail("the request was cancelled");
    }

    private void abort() {
        Future<?> open = exchange;
        if (open != null) {
            open.cancel(true);
        }
    }

    private void fail(String reason) {
        outcome.complete(new Outcome(false, reason));
    }

    private void go(@Nullable URI from, String location, int redirects) {
        URI url = urlOf(from, location);
        if (url == null) {
            fail("'" + Messages.shortened(location) + "' is not an http or https URL");
        } else if (!rules.hasNetwork()) {
            fail("refused: this app has no network");
        } else if (!HostList.allows(rules.hosts(), url)) {
            fail("refused" + (from == null ? "" : " a redirect") + ": " + HostList.entryOf(url)
                    + " is not an allowed host; write it in the source or give it with --allow-host");
        } else if (redirects > MOST_REDIRECTS) {
            fail("there were more than " + MOST_REDIRECTS + " redirects");
        } else if (!outcome.isDone()) {
            HttpRequest request = HttpRequest.newBuilder(url)
                    .header("Accept", "application/json, */*;q=0.8")
                    .build();
            CompletableFuture<HttpResponse<byte[]>> sent = Client.INSTANCE.sendAsync(
                    request,
                    head -> new CappedBody(isSuccess(head.statusCode()) ? rules.mostBytes() : CappedBody.UNWANTED));
            exchange = sent;
            sent.whenComplete((response, error) -> {
                if (error == null) {
                    received(url, response, redirects);
                } else {
                    fail("the request to " + HostList.entryOf(url) + " failed: " + reasonOf(error));
                }
            });
            if (outcome.isDone()) {
                abort();
            }
        }
    }

    /** Null unless it is plainly one of the web's. What a user types into a query is escaped as a browser would. */
    private static @Nullable URI urlOf(@Nullable URI from, String location) {
        try {
            URI given = new URI(UNSAFE.matcher(location)
                    .replaceAll(unsafe -> URLEncoder.encode(unsafe.group(), StandardCharsets.UTF_8)
                            .replace("+", "%20")));
            URI url = from == null ? given : resolve(from, given);
            boolean isWeb = "http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme());
            return isWeb && url.getHost() != null && url.getUserInfo() == null && url.getPort() <= MOST_PORT
                    ? url
                    : null;
        } catch (URISyntaxException malformed) {
            return null;
        }
    }

    /** {@link URI#resolve} goes wrong if the base has no path, or the reference has nothing but a query. */
    private static URI resolve(URI base, URI reference) throws URISyntaxException {
        String path = base.getRawPath().isEmpty() ? "/" : base.getRawPath();
        String start = base.getScheme() + "://" + base.getRawAuthority() + path;
        return reference.toString().startsWith("?") ? new URI(start + reference) : new URI(start).resolve(reference);
    }

    private void received(URI url, HttpResponse<byte[]> response, int redirects) {
        int status = response.statusCode();
        Optional<String> location = response.headers().firstValue("Location");
        if (isSuccess(status)) {
            Matcher named = CHARSET.matcher(
                    response.headers().firstValue("Content-Type").orElse(""));
            Charset charset = named.find() && Charset.isSupported(named.group(1))
                    ? Charset.forName(named.group(1))
                    : StandardCharsets.UTF_8;
            String text = new String(response.body(), Source.charsetOf(response.body(), charset));
            outcome.complete(new Outcome(true, text.startsWith("\uFEFF") ? text.substring(1) : text));
        } else if (REDIRECTS.contains(status) && location.isPresent()) {
            go(url, location.get(), redirects + 1);
        } else {
            fail("HTTP " + status + " from " + HostList.entryOf(url));
        }
    }

    private static boolean isSuccess(int status) {
        return status / 100 == 2;
    }

    private static String reasonOf(Throwable error) {
        Throwable cause = error instanceof CompletionException && error.getCause() != null ? error.getCause() : error;
        return cause instanceof ConnectException
                ? "cannot connect"
                : Objects.requireNonNullElse(cause.getMessage(), "the connection was lost");
    }
}
