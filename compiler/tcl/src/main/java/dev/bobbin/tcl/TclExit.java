package dev.bobbin.tcl;

/** A script called {@code exit}, which it was {@linkplain Tcl#grantExit granted}. The interpreter stays usable. */
public final class TclExit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int code;

    TclExit(int code) {
        super("the script called exit " + code, null, false, false);
        this.code = code;
    }

    /** What {@code exit} was given. */
    public int code() {
        return code;
    }
}
