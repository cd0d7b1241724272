package dev.bobbin.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Tells when a file has been saved. It polls, which works through links, on mounted folders and on every system. */
public final class FileWatch {
    private static final long POLL_MILLIS = 100;

    private final Path file;
    private String known;

    /** Starts from the file as it is now. */
    public FileWatch(Path file) {
        this.file = file;
        known = stamp();
    }

    /** Waits until the file has changed and come to rest, since an editor may first empty or remove it. */
    public void awaitChange() throws InterruptedException {
        String earlier;
        String latest = known;
        do {
            Thread.sleep(POLL_MILLIS);
            earlier = latest;
            latest = stamp();
        } while (latest.equals(known) || !latest.equals(earlier));
        known = latest;
    }

    private String stamp() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException missing) {
            return "";
        }
    }
}
