package dev.bobbin.vm.watch;

import dev.bobbin.vm.Position;
import org.jspecify.annotations.Nullable;

/**
 * One instruction, as a trace shows it.
 *
 * @param text its mnemonic and operands
 * @param sourceText all of the source that it came from, if that is at hand
 */
record Step(
        Routine routine,
        long offset,
        String mnemonic,
        String text,
        Position at,
        @Nullable String sourceText) {}
