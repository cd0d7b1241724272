package dev.bobbin.tclweb.server;

/** Why the server closes a WebSocket: a code for the page's script, and a sentence for its user. */
enum Ending {
    STOPPED(1001, "The server has stopped."),
    MALFORMED(1008, "The server could not understand this page."),
    TOO_LARGE(1009, "The page has sent more than the server takes."),
    BROKEN(1011, "The server has failed."),
    FULL(1013, "The server has no room for another tab."),
    /** The one that a page sends. */
    LEFT(4000, "The page has been closed."),
    REPLACED(4001, "The app has changed."),
    IDLE(4002, "This tab has been idle for too long.");

    private final int code;
    private final String reason;

    Ending(int code, String reason) {
        this.code = code;
        this.reason = reason;
    }

    int code() {
        return code;
    }

    String reason() {
        return reason;
    }
}
