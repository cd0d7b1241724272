package dev.bobbin.vm;

import org.jspecify.annotations.Nullable;

/** The source cannot be read, parsed or compiled. */
public final class CompileException extends BobbinException {
    private static final long serialVersionUID = 1L;

    /** An error at {@code position}, or at no particular place if that is null. */
    public CompileException(ErrorCode code, String reason, @Nullable Position position) {
        super(code, reason, position, null, true);
    }
}
