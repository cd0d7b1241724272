package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.HostImport;
import dev.bobbin.vm.code.SourceMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Bobbin's files hold after the last section of the TBCX layout.
 *
 * @param sourceName empty in a stripped file
 * @param dialects the module's dialect, and then each of its bases down to the core
 * @param blocks one note for each block, in the order in which the blocks start in the file
 */
record Trailer(
        String language,
        String sourceName,
        boolean doubleInputs,
        List<DialectNote> dialects,
        List<HostImport> imports,
        List<BlockNote> blocks) {
    /** The bytes {@code BOBN}. */
    static final int MAGIC = 0x4E424F42;

    record DialectNote(String name, int version, String artifact) {}

    /** {@code details} is null for an empty block, which only refers to a function that is stored elsewhere. */
    record BlockNote(int function, @Nullable Details details) {}

    record Details(
            String name,
            Encoding encoding,
            int parameters,
            int captures,
            List<String> localNames,
            SourceMap sourceMap) {}
}
