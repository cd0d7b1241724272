package dev.bobbin.tcl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command that is written in Java: see {@link Tcl#define}. It is called on the thread that runs the script, and may
 * keep its arguments.
 */
@FunctionalInterface
public interface TclCommand {
    /**
     * Runs it.
     *
     * @param arguments the words after its name
     * @return a value that {@link Tcl#set} would take
     * @throws Exception to raise a Tcl error: a {@link TclException} as it is, and any other with the {@code errorCode}
     *     {@code JAVA className}
     */
    @Nullable
    Object call(List<String> arguments) throws Exception;
}
