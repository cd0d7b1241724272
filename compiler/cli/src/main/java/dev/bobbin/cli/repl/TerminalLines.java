package dev.bobbin.cli.repl;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Lines that a person types, with editing and history. Only this class knows JLine, so a pipe never loads it. */
final class TerminalLines implements Lines {
    private final Terminal terminal;
    private final LineReader reader;
    private final String prompt;

    TerminalLines(Terminal terminal, String language, Path historyFolder) {
        this.terminal = terminal;
        this.prompt = language + "> ";
        // A serial line or a container may report no size, and then not even the prompt would fit.
        if (terminal.getWidth() == 0) {
            terminal.setSize(new Size(80, 24));
        }
        // JLine's defaults are a shell's, and would rewrite lines that hold ! or a backslash.
        this.reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new DefaultParser().escapeChars(new char[0]))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
        if (canWrite(historyFolder)) {
            reader.setVariable(LineReader.HISTORY_FILE, historyFolder.resolve(language + ".history"));
        }
    }

    static Lines open(String language) throws IOException {
        Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(StandardCharsets.UTF_8)
                .build();
        terminal.writer().println("Bobbin. Ctrl-C drops an entry, and Ctrl-D leaves.");
        return new TerminalLines(terminal, language, Path.of(System.getProperty("user.home"), ".bobbin"));
    }

    @Override
    public @Nullable String next(boolean continued) throws IOException {
        try {
            return reader.readLine(continued ? ".".repeat(prompt.length() - 1) + " " : prompt);
        } catch (UserInterruptException interrupt) {
            throw new Abandoned();
        } catch (EndOfFileException end) {
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }

    private static boolean canWrite(Path folder) {
        try {
            return Files.isWritable(Files.isDirectory(folder) ? folder : Files.createDirectory(folder));
        } catch (IOException historyLastsForThisSessionOnly) {
            return false;
        }
    }
}
