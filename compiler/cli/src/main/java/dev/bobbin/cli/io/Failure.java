package dev.bobbin.cli.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A command cannot go on, for a reason that lies outside the program it was given. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int exitCode;

    private Failure(int exitCode, String message) {
        super(message, null, false, false);
        this.exitCode = exitCode;
    }

    /** The command line is wrong. */
    public static Failure usage(String reason) {
        return new Failure(ExitCode.USAGE, reason);
    }

    /** The program has ended with a code, and all that there is to say has been said. */
    public static Failure exit(int exitCode) {
        return new Failure(exitCode, "");
    }

    /** A file cannot be used. {@code action} is a verb, such as {@code read}. */
    public static Failure cannot(String action, String file, String reason) {
        return new Failure(ExitCode.FAULT, "cannot " + action + " " + file + ": " + reason);
    }

    /** As {@link #cannot(String, String, String)}, in the system's words. */
    public static Failure cannot(String action, String file, IOException cause) {
        return cannot(action, file, reasonOf(cause));
    }

    public int exitCode() {
        return exitCode;
    }

    /** Why a file cannot be used, in the system's words. */
    public static String reasonOf(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
        return reason == null ? "the system gave no reason" : reason;
    }
}
