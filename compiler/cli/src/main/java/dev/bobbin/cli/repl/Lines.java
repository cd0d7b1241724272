package dev.bobbin.cli.repl;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where the prompt's lines come from. */
interface Lines extends Closeable {
    /**
     * The next line without its line end, or null at the end of the input.
     *
     * @param continued whether it belongs to an entry that has begun
     * @throws Abandoned if the user gives the entry up
     */
    @Nullable
    String next(boolean continued) throws IOException;

    /** The user pressed Ctrl-C. */
    final class Abandoned extends IOException {
        private static final long serialVersionUID = 1L;
    }
}
