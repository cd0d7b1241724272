package dev.bobbin.tcl.codegen;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.code.BytecodeModule;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The code of one script or body.
 *
 * @param start where it starts in its source
 * @param assumptions what each command that was compiled in line meant, by the name that it was called by
 * @param commandEnds where each command ends in the source, by where it starts
 */
public record Compiled(
        BytecodeModule module,
        Source source,
        int start,
        Map<List<String>, String> assumptions,
        IntIntHashMap commandEnds) {
    /** Says what commands mean where a script is about to run. */
    @FunctionalInterface
    public interface Meanings {
        /**
         * The full name of the built-in that a command name leads to, or that a name and a subcommand do; or null if
         * that is anything else.
         */
        @Nullable
        String builtinOf(List<String> words);
    }
}
