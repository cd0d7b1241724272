package dev.bobbin.vm.code;

/** Where control goes after an instruction. */
public enum Flow {
    /** To the next instruction. */
    NEXT,
    /** To the target. */
    JUMP,
    /** To the next instruction, or to the target or one of the table's. */
    BRANCH,
    /** Out of the function, or to a handler. */
    EXIT;

    /** Whether the next instruction can follow. */
    public boolean fallsThrough() {
        return this == NEXT || this == BRANCH;
    }
}
