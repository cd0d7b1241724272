package dev.bobbin.tclweb.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every request goes to the test's own server on loopback, whatever its headers say. */
class AdmissionTest {
    private static AppServer server;

    @BeforeAll
    static void start() throws IOException {
        server = Served.describe(Served.COUNTER)
                .serverNames(List.of("Front.test"))
                .start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest(name = "{0} as {1} from {2}")
    @CsvSource(delimiter = '|', textBlock = """
            GET /             | 127.0.0.1:80         |                         | 200
            HEAD /            | LocalHost:9          |                         | 200
            GET /page.js      | [::1]:9              | http://[::1]:9          | 200
            GET /?a=b         | front.test           |                         | 200
            GET /             | other.test           |                         | 403
            GET /             | localhost.other.test |                         | 403
            GET /             | 192.0.2.1            |                         | 403
            GET /             | localhost            | http://other.test       | 403
            POST /            | localhost            |                         | 405
            GET /Site.class   | localhost            |                         | 404
            GET /../page.js   | localhost            |                         | 400
            GET /socket       | localhost:9          | http://localhost:9      | 101
            GET /socket?tab=% | localhost:9          | http://localhost:9      | 400
            GET /socket       | front.test           | https://front.test      | 101
            GET /socket       | localhost:9          |                         | 403
            GET /socket       | localhost:9          | null                    | 403
            GET /socket       | localhost:9          | http://localhost:10     | 403
            GET /socket       | localhost:9          | https://localhost:9     | 403
            GET /socket       | localhost:9          | http://other.test:9     | 403
            GET /socket       | other.test:9         | http://other.test:9     | 403
            """)
    void onlyItsOwnPageIsAnswered(String request, String host, String origin, int status) throws IOException {
        String head = ask(request, host, origin);
        assertTrue(head.startsWith("HTTP/1.1 " + status), head);
        assertTrue(head.contains("Content-Security-Policy: "), head);
    }

    @Test
    void thePageComesWithAStrictPolicy() throws IOException {
        String head = ask("GET /", "localhost", null);
        assertTrue(head.contains("Content-Security-Policy: default-src 'none'; script-src 'self'; style-src 'self';"));
        assertTrue(head.contains("frame-ancestors 'none'") && head.contains("X-Content-Type-Options: nosniff"), head);
        assertFalse(head.contains("unsafe") || head.contains("Jetty"), head);
    }

    @Test
    void itListensOnLoopbackUnlessToldOtherwise() {
        assertEquals("127.0.0.1", server.uri().getHost());
    }

    @ParameterizedTest(name = "on {0}, {2}")
    @CsvSource(delimiter = '|', textBlock = """
            0.0.0.0   | http://127.0.0.1:7/ | 192.0.2.1:7    | true
            0.0.0.0   | http://127.0.0.1:7/ | [2001:db8::1]  | true
            0.0.0.0   | http://127.0.0.1:7/ | other.test:7   | false
            192.0.2.1 | http://192.0.2.1:7/ | 192.0.2.1:7    | true
            192.0.2.1 | http://192.0.2.1:7/ | 192.0.2.2:7    | false
            ::1       | http://[::1]:7/     | [::1]:7        | true
            """)
    void aServerGoesByTheAddressesThatItListensOn(String address, String uri, String host, boolean isAdmitted)
            throws IOException {
        Admission admission = new Admission(address, InetAddress.getByName(address), List.of());
        assertEquals(uri, admission.uri(7).toString());
        assertEquals(isAdmitted, admission.admitsHost(host));
    }

    private static String ask(String request, String host, String origin) throws IOException {
        String upgrade = "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\n"
                + "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n";
        String text = request + " HTTP/1.1\r\nHost: " + host + "\r\n"
                + (origin == null ? "" : "Origin: " + origin + "\r\n")
                + (request.contains("/socket") ? upgrade : "") + "\r\n";
        try (Socket socket = new Socket(server.uri().getHost(), server.uri().getPort())) {
            socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .collect(Collectors.joining("\n"));
        }
    }
}
