package dev.bobbin.tcl.syntax;

/** Text that does not parse. */
public final class SyntaxFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Tcl's message. */
    public final String reason;

    /** The offset of the character that it is about. */
    public final int offset;

    /** Whether more text could mend it. */
    public final boolean isUnfinished;

    SyntaxFault(String reason, int offset, boolean isUnfinished) {
        super(reason, null, false, false);
        this.reason = reason;
        this.offset = offset;
        this.isUnfinished = isUnfinished;
    }
}
