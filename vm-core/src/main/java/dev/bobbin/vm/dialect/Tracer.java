package dev.bobbin.vm.dialect;

import dev.bobbin.vm.Position;

/** Puts in a trace or a profile the steps that a dialect evaluates within one instruction. */
public interface Tracer {
    /**
     * Reports a step that is about to be taken.
     *
     * @param function what to call the code that it is a step of
     * @param start where that code starts
     * @param index its place in that code; step 0 counts as a call
     * @param mnemonic its kind, one of a fixed few
     * @param operand what a trace shows after that, or nothing
     * @param at where it was written
     * @param sourceText the whole text that it was written in, or nothing
     */
    void step(
            String function,
            Position start,
            int index,
            String mnemonic,
            String operand,
            Position at,
            String sourceText);
}
