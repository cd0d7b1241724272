package dev.bobbin.cli.repl;

import dev.bobbin.backend.Source;
import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.ExitCode;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.Position;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Gathers lines into entries and evaluates each. An error ends the entry and not the session. */
public final class Repl {
    /** Each line has the whole entry scanned again, so a longer one would take quadratic time. */
    private static final int MOST_LINES = 1000;

    private static final int MOST_KEPT_ENTRIES = 1000;

    /** What was evaluated, and how many lines came before it. */
    private record Entry(String text, int linesBefore) {}

    /** Newest first. An error may lie in a procedure that an earlier one defined. */
    private final Deque<Entry> entries = new ArrayDeque<>();

    private final Session session;
    private final Lines lines;
    private final Environment environment;
    private int linesRead;
    private int exitCode = ExitCode.SUCCESS;

    Repl(Session session, Lines lines, Environment environment) {
        this.session = session;
        this.lines = lines;
        this.environment = environment;
    }

    /** Reads standard input to its end, and gives the exit code: on a pipe, that of the last entry that failed. */
    public static int run(Session session, String language, Charset charset, Environment environment)
            throws IOException {
        try (Lines lines =
                environment.isTerminal() ? TerminalLines.open(language) : new PipedLines(environment.in(), charset)) {
            return new Repl(session, lines, environment).run();
        }
    }

    int run() throws IOException {
        boolean more = true;
        while (more && environment.out().failure() == null) {
            more = takeEntry();
            environment.out().flush();
        }
        return environment.isTerminal() ? ExitCode.SUCCESS : exitCode;
    }

    /** Says whether there may be another. */
    private boolean takeEntry() throws IOException {
        int linesBefore = linesRead;
        String entry = "";
        String line;
        try {
            do {
                if (linesRead - linesBefore == MOST_LINES) {
                    throw Failure.cannot(
                            "read", Input.STDIN, "an entry has more than " + MOST_LINES + " lines; use run");
                }
                line = lines.next(linesRead > linesBefore);
                if (line != null) {
                    entry = linesRead++ > linesBefore ? entry + "\n" + line : line;
                }
            } while (line != null && !session.isComplete(entry));
        } catch (Lines.Abandoned abandoned) {
            return true;
        } catch (CompileException undecodable) {
            report(undecodable, linesRead);
            return false;
        }
        if (entries.size() == MOST_KEPT_ENTRIES) {
            entries.removeLast();
        }
        entries.addFirst(new Entry(entry, linesBefore));
        try {
            session.evaluate(Source.of(Input.STDIN, entry));
        } catch (BobbinException error) {
            report(error, linesBefore(error.position(), linesBefore));
        }
        return line != null;
    }

    /** How many lines came before the newest entry that has the text of a position in its place. */
    private int linesBefore(@Nullable Position at, int otherwise) {
        String excerpt = at == null ? "" : at.excerpt();
        if (at != null && !excerpt.isEmpty()) {
            for (Entry entry : entries) {
                if (Position.inText(at.file(), at.line(), at.column(), entry.text)
                        .excerpt()
                        .equals(excerpt)) {
                    return entry.linesBefore;
                }
            }
        }
        return otherwise;
    }

    /** An entry counts its lines from 1, but whoever pipes in a file wants the line of that. */
    private void report(BobbinException error, int linesBefore) {
        String text = error.report();
        Position at = error.position();
        if (at != null && at.line() > 0 && at.file().equals(Input.STDIN) && !environment.isTerminal()) {
            text = Position.inText(at.file(), linesBefore + at.line(), at.column(), null)
                    + text.substring(at.toString().length());
        }
        if (environment.out().failure() == null) {
            environment.report(text);
        }
        exitCode = ExitCode.of(error);
    }
}
