package dev.bobbin.tclweb.server;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.core.WebSocketComponents;
import org.eclipse.jetty.websocket.core.server.Handshaker;
import org.eclipse.jetty.websocket.core.server.WebSocketServerComponents;

/** Answers HTTP: the page's few files, and the upgrade to a tab's WebSocket. No app has a say in any of it. */
final class Site extends Handler.Abstract {
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
            + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
            + "require-trusted-types-for 'script'";

    private static final List<String> SCRIPTS =
            List.of("page", "link", "widget", "widgets", "input", "listbox", "canvas", "layout", "notices");

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record File(String type, byte[] bytes) {}

    private final Map<String, File> files = new HashMap<>();
    private final Admission admission;
    private final Visits visits;
    private final Handshaker handshaker = Handshaker.newInstance();
    private final WebSocketComponents sockets;

    Site(Server jetty, Admission admission, Visits visits) throws IOException {
        this.admission = admission;
        this.visits = visits;
        files.put("/", read("index.html", "text/html"));
        files.put("/page.css", read("page.css", "text/css"));
        files.put("/icon.svg", read("icon.svg", "image/svg+xml"));
        for (String script : SCRIPTS) {
            files.put("/" + script + ".js", read(script + ".js", "text/javascript"));
        }
        sockets = WebSocketServerComponents.ensureWebSocketComponents(jetty);
        jetty.setErrorHandler(Site::explain);
    }

    @Override
    public boolean handle(Request request, Response response, Callback done) {
        protect(response);
        String host = request.getHeaders().get(HttpHeader.HOST);
        String origin = request.getHeaders().get(HttpHeader.ORIGIN);
        String path = request.getHttpURI().getPath();
        boolean isSocket = "/socket".equals(path);
        File file = files.get(path);
        if (host == null || !admission.admitsHost(host)) {
            refuse(
                    response,
                    HttpStatus.FORBIDDEN_403,
                    "This server has not been told that it goes by that name.",
                    done);
        } else if ((isSocket || origin != null) && !admission.admitsOrigin(origin, host)) {
            refuse(response, HttpStatus.FORBIDDEN_403, "Only this server's own page may ask for that.", done);
        } else if (!HttpMethod.GET.is(request.getMethod()) && !HttpMethod.HEAD.is(request.getMethod())) {
            response.getHeaders().put(HttpHeader.ALLOW, "GET, HEAD");
            refuse(response, HttpStatus.METHOD_NOT_ALLOWED_405, "Only GET and HEAD are taken.", done);
        } else if (isSocket) {
            upgrade(request, response, done);
        } else if (file == null) {
            refuse(response, HttpStatus.NOT_FOUND_404, "There is nothing here.", done);
        } else {
            send(response, file, done);
        }
        return true;
    }

    private void upgrade(Request request, Response response, Callback done) {
        Resumption resumption = Resumption.parse(request.getHttpURI().getQuery());
        boolean upgraded = resumption != null
                && handshaker.upgradeRequest(
                        (asked, answer, unused) -> {
                            // Compression would hold a quarter of a megabyte for each tab, and let small messages
                            // swell.
                            answer.setExtensions(List.of());
                            return new Connection(visits, resumption);
                        },
                        request,
                        response,
                        done,
                        sockets,
                        Connection::configure);
        if (!upgraded) {
            refuse(response, HttpStatus.BAD_REQUEST_400, "This is the WebSocket of the page.", done);
        }
    }

    private static void protect(Response response) {
        response.getHeaders()
                .put("Content-Security-Policy", POLICY)
                .put("X-Content-Type-Options", "nosniff")
                .put("Referrer-Policy", "no-referrer")
                .put("Cross-Origin-Opener-Policy", "same-origin")
                .put("Cross-Origin-Resource-Policy", "same-origin")
                .put(HttpHeader.CACHE_CONTROL, "no-store");
    }

    /** In place of Jetty's page for a request that it refuses, which quotes the request. */
    private static boolean explain(Request request, Response response, Callback done) {
        protect(response);
        refuse(response, response.getStatus(), HttpStatus.getMessage(response.getStatus()), done);
        return true;
    }

    private static void refuse(Response response, int status, String reason, Callback done) {
        response.setStatus(status);
        send(response, new File("text/plain", (reason + "\n").getBytes(StandardCharsets.UTF_8)), done);
    }

    private static void send(Response response, File file, Callback done) {
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, file.type() + "; charset=utf-8");
        response.write(true, ByteBuffer.wrap(file.bytes()), done);
    }

    private static File read(String name, String type) throws IOException {
        try (InputStream in = Objects.requireNonNull(Site.class.getResourceAsStream(name), name)) {
            return new File(type, in.readAllBytes());
        }
    }
}
