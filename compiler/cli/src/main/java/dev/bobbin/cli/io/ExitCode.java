package dev.bobbin.cli.io;

import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.LimitException;

/** What the process tells its caller. */
public final class ExitCode {
    public static final int SUCCESS = 0;

    /** A fault in the program or its file, or output that cannot be written. */
    public static final int FAULT = 1;

    public static final int USAGE = 2;
    public static final int LIMIT = 3;

    private ExitCode() {}

    /** The code for an error of the program. */
    public static int of(BobbinException error) {
        return error instanceof LimitException ? LIMIT : FAULT;
    }
}
