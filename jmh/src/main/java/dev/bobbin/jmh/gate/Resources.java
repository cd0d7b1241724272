package dev.bobbin.jmh.gate;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The scripts and templates that the build puts in the jar. */
public final class Resources {
    private Resources() {}

    /** The text of one, by its path from the jar's root. */
    public static String read(String path) {
        try (InputStream in = Resources.class.getResourceAsStream("/" + path)) {
            return new String(Objects.requireNonNull(in, path).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
