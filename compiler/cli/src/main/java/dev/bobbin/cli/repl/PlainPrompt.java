package dev.bobbin.cli.repl;

import dev.bobbin.backend.Source;
import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.Input;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.function.Consumer;

/** A prompt with no editing, no history and no entries of several lines. It is the same on a pipe. */
public final class PlainPrompt {
    private PlainPrompt() {}

    /** Passes each line of standard input to {@code action}. */
    public static void run(Charset charset, Environment environment, Consumer<Source> action) throws IOException {
        try (Lines lines = new PipedLines(environment.in(), charset)) {
            while (true) {
                environment.out().append("> ").flush();
                String line = lines.next(false);
                if (line == null) {
                    environment.out().append('\n');
                    return;
                }
                action.accept(Source.of(Input.STDIN, line));
            }
        }
    }
}
