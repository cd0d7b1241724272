package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Value;

/** What a command does. */
@FunctionalInterface
public interface Command {
    /**
     * Gives its result or throws a {@link Completion}. To run script without the Java stack, it gives what one of the
     * interpreter's {@code ...Later} methods does.
     *
     * @param words its name as it was called, and then its arguments; not to be changed
     */
    Value invoke(Interp in, Value[] words);
}
