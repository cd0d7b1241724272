package dev.bobbin.vm;

import org.jspecify.annotations.Nullable;

/** Bytecode, or the file that holds it, is malformed or needs something that is not present. */
public final class VerifyException extends BobbinException {
    private static final long serialVersionUID = 1L;

    /** An error at {@code position}, or at no particular place if that is null. */
    public VerifyException(ErrorCode code, String reason, @Nullable Position position) {
        super(code, reason, position, null, true);
    }
}
