package dev.bobbin.template.syntax;

/** Gives up on one template or definition. Whoever began to read that catches it. */
final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int offset;
    final String reason;

    SyntaxError(int offset, String reason) {
        super(reason, null, false, false);
        this.offset = offset;
        this.reason = reason;
    }
}
