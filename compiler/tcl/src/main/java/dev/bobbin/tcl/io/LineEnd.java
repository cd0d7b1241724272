package dev.bobbin.tcl.io;

/** What stands for a newline outside Tcl. */
public enum LineEnd {
    /** On input, any of the others. */
    AUTO("\n"),
    LF("\n"),
    CR("\r"),
    CRLF("\r\n");

    final String text;

    LineEnd(String text) {
        this.text = text;
    }

    /** What this system writes. */
    public static LineEnd platform() {
        return System.lineSeparator().equals(CRLF.text) ? CRLF : LF;
    }
}
