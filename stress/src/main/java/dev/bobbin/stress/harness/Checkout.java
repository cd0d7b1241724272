package dev.bobbin.stress.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The places in the checkout that the suite reads and writes. */
public final class Checkout {
    private static final Path ROOT =
            Path.of(System.getProperty("bobbin.root", "")).toAbsolutePath();

    private Checkout() {}

    /** The texts of the files under {@code examples} with an extension, in the order of their paths. */
    public static List<String> examples(String extension) throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
            for (Path file : files.sorted().toList()) {
                if (file.toString().endsWith(extension)) {
                    texts.add(Files.readString(file));
                }
            }
        }
        Failure.require(!texts.isEmpty(), "no " + extension + " file under " + ROOT.resolve("examples"));
        return texts;
    }

    /** Where crash logs and failing inputs are kept. */
    public static Path findings() throws IOException {
        return Files.createDirectories(target().resolve("findings"));
    }

    static Path target() throws IOException {
        if (!Files.isDirectory(ROOT.resolve("stress"))) {
            throw new IOException(ROOT + " is not a checkout; run ./bobbin stress, or set -Dbobbin.root");
        }
        return Files.createDirectories(ROOT.resolve("stress/target"));
    }
}
