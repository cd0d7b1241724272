package dev.bobbin.tcl.saved;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.code.Definition;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of text that is likely to be run.
 *
 * @param name what a listing calls its code
 * @param parameters null for a script, which runs in its caller's frame
 * @param definition makes its record in the file, given the index of its function; null if it has none
 */
record Body(
        Stretch text,
        String name,
        @Nullable List<String> parameters,
        Scope scope,
        @Nullable IntFunction<Definition> definition) {
    /** A part of a source. */
    record Stretch(Source source, int start, int end) {}

    /**
     * Where a body is expected to run. Nothing but speed and the records depends on that being right.
     *
     * @param defined the class or object whose definition it is; empty if that is not known; null if it is none
     * @param isOnObject whether its methods are those of that object itself, and not of its instances
     */
    record Scope(String namespace, @Nullable String defined, boolean isOnObject) {
        static Scope of(String namespace) {
            return new Scope(namespace, null, false);
        }

        String qualify(String name) {
            return name.startsWith("::") ? name : (namespace.equals("::") ? "::" : namespace + "::") + name;
        }
    }
}
