package dev.bobbin.jmh.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The kernels' sources, which the build puts in the jar. */
public final class KernelFiles {
    private KernelFiles() {}

    /** The text of one. */
    public static String read(String name) {
        try (InputStream in = KernelFiles.class.getResourceAsStream("/kernels/" + name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
