package dev.bobbin.tclweb.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.backend.Source;
import dev.bobbin.tclweb.App;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;

/** Starts servers on loopback, and closes what a test has opened. */
abstract class Served {
    /** Far longer than anything takes on a busy machine. Only a test that fails waits it out. */
    static final long PATIENCE_SECONDS = 20;

    static final String COUNTER = """
            set clicks 0
            l shown "0"
            b more "More"
            bind more
              .click
                incr clicks
                conf shown -text {$clicks}
            """;

    private final ArrayDeque<AutoCloseable> opened = new ArrayDeque<>();

    @AfterEach
    void closeAll() throws Exception {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }

    <T extends AutoCloseable> T closing(T resource) {
        opened.push(resource);
        return resource;
    }

    AppServer serve(String source) throws IOException {
        return start(describe(source));
    }

    AppServer start(AppServer.Builder server) throws IOException {
        return closing(server.start());
    }

    static AppServer.Builder describe(String source) {
        return AppServer.of(app(source));
    }

    static App app(String source) {
        return App.compile(Source.of("test.tclweb", source));
    }

    static String projectFile(String path) throws IOException {
        return Files.readString(Path.of(System.getProperty("bobbin.root"), path));
    }

    /** Asserts that a value comes to be the one expected. */
    static void eventually(Object expected, Supplier<?> actual) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        Object latest = actual.get();
        while (!Objects.equals(expected, latest) && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
            latest = actual.get();
        }
        assertEquals(expected, latest);
    }
}
