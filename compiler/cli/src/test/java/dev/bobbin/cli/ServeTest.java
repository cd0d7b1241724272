package dev.bobbin.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.cli.command.Commands;
import dev.bobbin.cli.io.Environment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A command that should have failed would serve for ever, but for the timeout. */
@Timeout(60)
class ServeTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private Thread serving;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("app.tclweb"), "l hello \"Hello, {who}\"\n");
        Files.writeString(folder.resolve("bad.tclweb"), "l fine \"Fine\"\nbuton go \"Go\"\n");
        Files.writeString(folder.resolve("sum.walc"), "1 + 2");
    }

    @AfterEach
    void stop() throws InterruptedException {
        if (serving != null) {
            serving.interrupt();
            serving.join();
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            serve                                           | 2 | APP
            serve missing.tclweb                            | 1 | no such file
            serve .                                         | 1 | it is a folder
            serve bad.tclweb                                | 1 | bad.tclweb:2:1:
            serve sum.walc                                  | 2 | cannot be served
            serve - --watch                                 | 2 | --watch needs a file
            serve app.tclweb --port 65536                   | 2 | from 0 to 65535
            serve app.tclweb --max-tabs 0                   | 2 | at least one tab
            serve app.tclweb --idle soon                    | 2 | --idle
            serve app.tclweb --server-name a/b              | 2 | not a host's name
            serve app.tclweb --allow-host a/b               | 2 | a/b
            serve app.tclweb --sandbox --allow-host a.test  | 2 | cannot go with
            run app.tclweb                                  | 2 | bobbin serve
            dump bad.tclweb                                 | 1 | did you mean 'button'
            """)
    void aFaultIsToldBeforeAnythingListens(String commandLine, int exitCode, String message) {
        Outcome.of(commandLine, folder).assertFailed(exitCode, message);
    }

    @Test
    void aPortThatIsTakenIsAFault() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"))) {
            Outcome.of("serve app.tclweb --port " + taken.getLocalPort(), folder)
                    .assertFailed(1, "cannot listen on 127.0.0.1 port " + taken.getLocalPort());
        }
    }

    @Test
    void aCompiledAppIsDumpedAndServed() throws InterruptedException {
        assertEquals(Outcome.success(""), Outcome.of("compile app.tclweb -o app.tbcx", folder));
        assertTrue(Outcome.of("dump app.tclweb", folder).out().contains("CREATE_WIDGET"));
        assertTrue(Outcome.of("dump app.tbcx", folder).out().contains("CREATE_WIDGET"));
        awaitPart("Hello, Ada", connect(serve("app.tbcx --set who=Ada")));
    }

    @Test
    void aCompiledFileOfAnotherLanguageIsNotServed() {
        assertEquals(Outcome.success(""), Outcome.of("compile sum.walc -o sum.tbcx", folder));
        Outcome.of("serve sum.tbcx", folder).assertFailed(1, "language is walc, not tclweb");
    }

    @Test
    void aLimitEndsABlockAndIsReported() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("loop.tclweb"), "while {1}\n  set x 1\n");
        awaitPart("fuel", connect(serve("loop.tclweb --fuel 1000")));
        assertTrue(err.toString(StandardCharsets.UTF_8).startsWith("loop.tclweb:"), err::toString);
    }

    @Test
    void watchingShowsErrorsAndReloadsOnceTheyAreMended() throws IOException, InterruptedException {
        URI page = serve("bad.tclweb --watch");
        BlockingQueue<String> tab = connect(page);
        awaitPart("bad.tclweb:2:1:", tab);
        Files.delete(folder.resolve("bad.tclweb"));
        awaitPart("cannot read bad.tclweb", tab);
        Files.writeString(folder.resolve("bad.tclweb"), "b go \"Mended\"\n");
        awaitPart("The app has changed.", tab);
        awaitPart("Mended", connect(page));
    }

    @Test
    void noOtherCommandLoadsTheServer() throws IOException, InterruptedException {
        String java = "'%s/bin/java' -XX:TieredStopAtLevel=1 -verbose:class -cp '%s' dev.bobbin.cli.Main eval 1"
                .formatted(System.getProperty("java.home"), System.getProperty("java.class.path"));
        String loaded = Outcome.ofShell(java, folder).out();
        assertTrue(loaded.contains(" dev.bobbin.cli.kind.TclWebKind "));
        assertFalse(loaded.contains(" org.eclipse.jetty.") || loaded.contains(" dev.bobbin.tclweb."));
    }

    private URI serve(String arguments) throws InterruptedException {
        Environment environment = new Environment(InputStream.nullInputStream(), out, err, folder, false);
        serving = new Thread(() -> Commands.execute(environment, Outcome.words("serve --port 0 " + arguments)));
        serving.start();
        while (out.size() == 0 && serving.isAlive()) {
            serving.join(10);
        }
        String url = out.toString(StandardCharsets.UTF_8);
        assertTrue(url.matches("http://127\\.0\\.0\\.1:\\d+/\n"), url + err);
        return URI.create(url.strip());
    }

    /** Gives what a tab is sent, and last the reason for closing it. */
    private static BlockingQueue<String> connect(URI page) {
        BlockingQueue<String> received = new LinkedBlockingQueue<>();
        WebSocket.Listener listener = new WebSocket.Listener() {
            @Override
            public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean isLast) {
                received.add(text.toString());
                socket.request(1);
                return null;
            }

            @Override
            public CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
                received.add(reason);
                return null;
            }
        };
        HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .header("Origin", "http://" + page.getAuthority())
                .buildAsync(URI.create("ws://" + page.getAuthority() + "/socket"), listener)
                .join();
        return received;
    }

    private static void awaitPart(String part, BlockingQueue<String> received) throws InterruptedException {
        StringBuilder all = new StringBuilder();
        while (all.indexOf(part) < 0) {
            String next = received.poll(20, TimeUnit.SECONDS);
            assertNotNull(next, "no '" + part + "' in " + all);
            all.append(next);
        }
    }
}
