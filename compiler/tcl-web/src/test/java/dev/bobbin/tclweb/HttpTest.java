package dev.bobbin.tclweb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.bobbin.tclweb.page.Event;
import dev.bobbin.tclweb.page.EventType;
import dev.bobbin.vm.Limits;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code http.get}, against two servers on loopback: one that the app names, and one that it does not. */
class HttpTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final TabOptions OPTIONS =
            TabOptions.defaults().withNetwork(true).withHttpTimeout(PATIENCE).withLimits(Limits.defaults());

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CountDownLatch released = new CountDownLatch(1);
    private final AtomicInteger strangersHits = new AtomicInteger();
    private HttpServer home;
    private HttpServer stranger;

    @BeforeEach
    void startServers() throws IOException {
        home = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        home.createContext("/", this::serve);
        home.setExecutor(threads);
        home.start();
        stranger = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        stranger.createContext("/", exchange -> {
            strangersHits.incrementAndGet();
            reply(exchange, 200, "secret".getBytes(StandardCharsets.UTF_8));
        });
        stranger.start();
    }

    @AfterEach
    void stopServers() {
        released.countDown();
        home.stop(0);
        stranger.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        String query = Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "");
        switch (exchange.getRequestURI().getPath()) {
            case "/echo" -> reply(exchange, 200, query.getBytes(StandardCharsets.UTF_8));
            case "/status" -> reply(exchange, Integer.parseInt(query), new byte[0]);
            case "/latin" -> {
                exchange.getResponseHeaders().add("Content-Type", "text/plain; charset=ISO-8859-1");
                reply(exchange, 200, new byte[] {(byte) 0xe9});
            }
            case "/wide" -> reply(exchange, 200, "é".getBytes(StandardCharsets.UTF_16));
            case "/to", "", "/" -> {
                exchange.getResponseHeaders().add("Location", query.isEmpty() ? "/to" : query);
                reply(exchange, 302, new byte[0]);
            }
            case "/endless" -> {
                exchange.sendResponseHeaders(200, 0);
                while (released.getCount() > 0) {
                    exchange.getResponseBody().write(new byte[8192]);
                }
            }
            case "/stalled" -> stall(exchange);
            default -> exchange.close();
        }
    }

    private void stall(HttpExchange exchange) throws IOException {
        exchange.sendResponseHeaders(200, 0);
        try (OutputStream body = exchange.getResponseBody()) {
            body.write('a');
            body.flush();
            released.await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private static void reply(HttpExchange exchange, int status, byte[] body) throws IOException {
        exchange.getResponseHeaders().add("Connection", "close");
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(body);
        }
    }

    private String fill(String text) {
        return text.replace("HOME", "127.0.0.1:" + home.getAddress().getPort())
                .replace("ALIAS", "localhost:" + home.getAddress().getPort())
                .replace("STRANGER", "127.0.0.1:" + stranger.getAddress().getPort());
    }

    private List<String> messagesOf(String source, TabOptions options) throws InterruptedException {
        try (Tab tab = Forms.compile(fill(source)).open(options, () -> {})) {
            assertTrue(tab.awaitResponses(PATIENCE));
            return new Screen().apply(tab.changes()).messages;
        }
    }

    /** What comes of a URL that the source does not hold, in an app that names only the first server. */
    private String outcomeOf(String url, TabOptions options) throws InterruptedException {
        String source = """
                set known http://HOME/
                http.get $url
                  .callback
                    alert "got {http_response}"
                  .error
                    alert {$error}
                """;
        return String.join("|", messagesOf(source, options.withVariables(Map.of("url", fill(url)))));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            http://HOME/echo?a b é 5%         | got a b é 5%
            HTTP://HOME/echo?%EF%BB%BFx       | got x
            http://HOME/latin                 | got é
            http://HOME/wide                  | got é
            http://HOME/status?204            | `got `
            http://HOME/to?/echo?there        | got there
            http://HOME/to??echo?there        | got there
            http://HOME?echo?there            | got there
            http://HOME/status?404            | HTTP 404 from HOME
            http://HOME/status?302            | HTTP 302 from HOME
            http://HOME/to                    | there were more than 5 redirects
            http://HOME/endless               | the request to HOME failed: the response is larger than 1048576 bytes
            http://HOME/dropped               | the request to HOME failed
            http://STRANGER/                  | refused: STRANGER is not an allowed host
            http://ALIAS/echo                 | refused: ALIAS is not an allowed host
            http://HOME/to?http://STRANGER/   | refused a redirect: STRANGER is not an allowed host
            http://HOME/to?//STRANGER/        | refused a redirect: STRANGER is not an allowed host
            http://HOME@STRANGER/             | 'http://HOME@STRANGER/' is not an http or https URL
            http://HOME/to?ftp://HOME/        | 'ftp://HOME/' is not an http or https URL
            nonsense                          | 'nonsense' is not an http or https URL
            """)
    void aRequestEndsInOneOfItsBlocks(String url, String expected) throws InterruptedException {
        String outcome = outcomeOf(url, OPTIONS);
        assertTrue(outcome.startsWith("alert " + fill(expected)) && !outcome.contains("|"), outcome);
        assertEquals(0, strangersHits.get());
    }

    @Test
    void theHostMayAllowMoreOrNothing() throws InterruptedException {
        String url = "http://HOME/to?http://STRANGER/";
        assertEquals("alert got secret", outcomeOf(url, OPTIONS.withAllowedHosts(List.of(fill("STRANGER")))));
        assertEquals("alert got secret", outcomeOf(url, OPTIONS.withAllowedHosts(List.of("127.0.0.1"))));
        assertEquals(
                "alert refused: this app has no network",
                outcomeOf(url, TabOptions.defaults().withLimits(Limits.defaults())));
        assertThrows(IllegalArgumentException.class, () -> OPTIONS.withAllowedHosts(List.of("http://localhost/")));
    }

    @Test
    void theSizeCapIsExact() throws InterruptedException {
        assertEquals("alert got abc", outcomeOf("http://HOME/echo?abc", OPTIONS.withHttpBytes(3)));
        assertTrue(outcomeOf("http://HOME/echo?abcd", OPTIONS.withHttpBytes(3)).endsWith("larger than 3 bytes"));
    }

    @Test
    void theTimeoutCoversTheBody() throws InterruptedException {
        assertEquals(
                "alert the request timed out after 200 ms",
                outcomeOf("http://HOME/stalled", OPTIONS.withHttpTimeout(Duration.ofMillis(200))));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            http.get http://localhost:81/a                   | [localhost:81]
            http.get "http://LocalHost/{path}"               | [localhost:443, localhost:80]
            http.get "https://localhost?q={q}"               | [localhost:443]
            http.get "http://127.0.0.1:{port}/"              | [127.0.0.1]
            set a {http://127.0.0.1:1 http://[::1]:2/}       | [127.0.0.1:1, [::1]:2]
            set a [list "http://127.0.0.1:1"]                | [127.0.0.1:1]
            http.get "http://localhost:1/?to=http://localhost:2/" | [localhost:1]
            http.get "http://{host}/"                        | []
            http.get "http://localhost:1@127.0.0.1/"         | []
            alert a ;# http://localhost/                     | []
            """)
    void theHostsAreThoseWrittenOut(String source, String hosts) {
        Forms.of(source).forEach(app -> assertEquals(hosts, app.namedHosts().toString()));
    }

    @Test
    void theTabGoesOnWhileItWaitsAndIsWoken() throws InterruptedException {
        Semaphore woken = new Semaphore(0);
        String source = """
                b go
                proc fetch tag
                  http.get "http://HOME/stalled"
                    .callback
                      alert "{tag} {event.x} {http_response}"
                bind go
                  .click
                    fetch first
                  .mouseover
                    alert meanwhile
                """;
        try (Tab tab = Forms.compile(fill(source)).open(OPTIONS, woken::release)) {
            Screen screen = new Screen().apply(tab.changes());
            screen.send(tab, Event.at("go", EventType.CLICK, 7, 0));
            screen.send(tab, Event.at("go", EventType.MOUSEOVER, 8, 0));
            assertFalse(tab.awaitResponses(Duration.ofMillis(20)));
            released.countDown();
            assertTrue(woken.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS));
            assertEquals(List.of("alert meanwhile", "alert first 7 a"), screen.apply(tab.changes()).messages);
        }
    }

    @Test
    void anErrorWithNoBlockIsAFailureAtItsLine() throws InterruptedException {
        assertEquals(
                List.of(fill("line 2: http.get: HTTP 500 from HOME")),
                messagesOf("\nhttp.get http://HOME/status?500", OPTIONS));
    }

    @Test
    void manyRequestsTakeTurns() throws InterruptedException {
        String source = """
                for {set i 1} {$i <= 20} {incr i}
                  http.get "http://HOME/echo?{i}"
                    .callback
                      incr sum [expr {$http_response * $i}]
                      if {[incr done] == 20}
                        alert $sum
                """;
        assertEquals(List.of("alert 2870"), messagesOf(source, OPTIONS));
    }

    @Test
    void requestsWithoutEndReachALimit() throws InterruptedException {
        TabOptions offline = OPTIONS.withNetwork(false);
        assertEquals(
                List.of("line 2: request limit reached: 100 may be open at once"),
                messagesOf("while 1\n http.get x\n  .error", offline));
        assertEquals(
                List.of("line 2: request limit reached: 1000 may follow from one event"),
                messagesOf("proc again\n http.get x\n  .error\n   again\nagain", offline));
    }

    @Test
    void closingDropsItsRequests() throws InterruptedException {
        Tab tab = Forms.compile(fill("http.get http://HOME/stalled\n .error\n  alert x"))
                .open(OPTIONS, () -> {});
        tab.close();
        assertTrue(tab.awaitResponses(Duration.ZERO));
        assertEquals(List.of(), tab.changes());
    }
}
