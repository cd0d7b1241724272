package dev.bobbin.cli.io;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** All that a command sees of its process, so that tests can run one in theirs. */
public final class Environment {
    private final InputStream in;
    private final Output out;
    private final PrintWriter err;
    private final OutputStream errorBytes;
    private final Path folder;
    private final boolean terminal;
    private @Nullable PrintStream progressTerminal;
    private @Nullable Runnable lastWork;

    /**
     * Text is written in UTF-8, whatever the locale.
     *
     * @param folder where relative paths start
     * @param terminal whether a person types the input and reads the output
     */
    public Environment(InputStream in, OutputStream out, OutputStream err, Path folder, boolean terminal) {
        this.in = in;
        this.out = new Output(out, terminal);
        this.err = new PrintWriter(err, false, StandardCharsets.UTF_8);
        this.errorBytes = err;
        this.folder = folder;
        this.terminal = terminal;
    }

    public InputStream in() {
        return in;
    }

    public Output out() {
        return out;
    }

    /** Standard error, for a program that encodes its own text. */
    public OutputStream errorBytes() {
        return errorBytes;
    }

    public boolean isTerminal() {
        return terminal;
    }

    /** Says that standard error is a terminal, and how to draw on it; or with null, that no bar is wanted. */
    public Environment showingProgressOn(@Nullable PrintStream screen) {
        progressTerminal = screen;
        return this;
    }

    /** A bar for a run over {@code length} bytes, or -1 if that is not known. It shows only on a terminal. */
    public Progress progress(String name, long length) {
        return new Progress(progressTerminal, name, length);
    }

    /** The file that the user means by {@code name}. */
    public Path resolve(String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException invalid) {
            throw Failure.cannot("use", name, "the name is not valid on this system or in this locale");
        }
    }

    /** Writes to standard error, after all that standard output has been given. */
    public void report(String text) {
        out.flush();
        err.print(text);
        err.flush();
    }

    /** Whether a write to standard error has failed. */
    public boolean hasLostReports() {
        return err.checkError();
    }

    /** Leaves work for when the command has ended, in whatever way, and any error has been reported. */
    public void finishWith(Runnable work) {
        lastWork = work;
    }

    /** Does the work that was left for the end. */
    public void finish() {
        Runnable work = lastWork;
        lastWork = null;
        if (work != null) {
            work.run();
        }
    }
}
