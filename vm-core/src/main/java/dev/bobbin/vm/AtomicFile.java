package dev.bobbin.vm;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file beside its target and moves it into place, so that a failed write leaves the old file as it was.
 * Thread-safe; of two writes at once, one wins whole.
 */
public final class AtomicFile {
    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes it all to {@code out}, without closing that. */
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Writes through a symbolic link, keeps the old file's permissions, and writes a pipe or device directly. */
    public static void write(Path target, Content content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isRegularFile(target)) {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
                content.writeTo(out);
            }
            return;
        }
        Path real = exists ? target.toRealPath() : target;
        Path partial = real.resolveSibling(
                ".bobbin-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        FileChannel channel = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try {
            try (OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel))) {
                if (exists && Files.getFileAttributeView(real, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(real));
                }
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            Files.move(partial, real, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
