package dev.bobbin.froth.codegen;

/** A guess was wrong and has been corrected, so the compilation starts again. */
final class Restart extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Restart() {
        super(null, null, false, false);
    }
}
