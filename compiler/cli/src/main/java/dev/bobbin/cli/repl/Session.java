package dev.bobbin.cli.repl;

import dev.bobbin.backend.Source;

/** A language's side of the prompt. What one entry defines, later ones can use. */
public interface Session {
    /** Whether the text is a whole entry, right or wrong, and not the start of one. */
    boolean isComplete(String text);

    /** Runs an entry and prints its value, if it has one. */
    void evaluate(Source entry);
}
