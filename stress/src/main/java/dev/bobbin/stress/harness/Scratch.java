package dev.bobbin.stress.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A folder that is deleted when it is closed, or when the JVM is stopped. It may hold gigabytes. */
final class Scratch implements AutoCloseable {
    private final Path folder;
    private final Thread onExit;

    Scratch() throws IOException {
        // Not in the system's temporary folder, which may be held in memory.
        folder = Files.createTempDirectory(Checkout.target(), "scratch-");
        onExit = new Thread(() -> delete(folder.toFile()));
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    Path folder() {
        return folder;
    }

    @Override
    public void close() throws IOException {
        boolean deleted = delete(folder.toFile());
        ShutdownHooks.remove(onExit);
        if (!deleted) {
            throw new IOException("cannot delete " + folder);
        }
    }

    private static boolean delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            Stream.of(children).forEach(Scratch::delete);
        }
        return file.delete();
    }
}
