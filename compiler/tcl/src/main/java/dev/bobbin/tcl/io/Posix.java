package dev.bobbin.tcl.io;

import dev.bobbin.tcl.value.TclError;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.NotLinkException;

/** The failures of the operating system, in Tcl's words. */
public enum Posix {
    ENOENT("no such file or directory", "No such file"),
    EACCES("permission denied", "Permission denied"),
    EPERM("not owner", "not permitted"),
    EEXIST("file already exists", "File exists"),
    EISDIR("illegal operation on a directory", "Is a directory"),
    ENOTDIR("not a directory", "Not a directory"),
    ENOTEMPTY("directory not empty", "not empty"),
    EINVAL("invalid argument", "Invalid argument"),
    ENOSPC("no space left on device", "No space left"),
    EPIPE("broken pipe", "Broken pipe"),
    ESPIPE("invalid seek", "Illegal seek"),
    EMFILE("too many open files", "Too many open files"),
    ELOOP("too many levels of symbolic links", "Too many levels"),
    ENAMETOOLONG("file name too long", "name too long"),
    EROFS("read-only file system", "Read-only"),
    EXDEV("cross-domain link", "cross-device"),
    EFBIG("file too large", "File too large"),
    EBUSY("file busy", "resource busy"),
    EDEADLK("resource deadlock avoided", "deadlock avoided"),
    EIO("I/O error", "Input/output error");

    private final String message;

    /** Java keeps no error number, only the system's text for it. */
    private final String systemText;

    Posix(String message, String systemText) {
        this.message = message;
        this.systemText = systemText;
    }

    /** The one that Java has reported. */
    public static Posix of(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return ENOENT;
        } else if (failure instanceof AccessDeniedException) {
            return EACCES;
        } else if (failure instanceof FileAlreadyExistsException) {
            return EEXIST;
        } else if (failure instanceof NotDirectoryException) {
            return ENOTDIR;
        } else if (failure instanceof DirectoryNotEmptyException) {
            return ENOTEMPTY;
        } else if (failure instanceof NotLinkException) {
            return EINVAL;
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        for (Posix error : values()) {
            if (reason != null && reason.contains(error.systemText)) {
                return error;
            }
        }
        return EIO;
    }

    /** An error such as {@code couldn't open "x": permission denied}. */
    public TclError error(String action, Object subject) {
        return saying(action + " \"" + subject + "\": " + message);
    }

    /** An error with this code and a message of its own. */
    public TclError saying(String text) {
        return new TclError(text, "POSIX", name(), message);
    }

    /** An exception that {@link #of} turns back into this. */
    public IOException exception() {
        return new IOException(systemText);
    }
}
