package dev.bobbin.template.compiler;

import org.jspecify.annotations.Nullable;

/** A template could not be compiled, or something that it asked for is not there. */
public class STException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** One with no message, since a listener has been told the cause. */
    public STException() {}

    /** One with a message and a cause, either of which may be null. */
    public STException(@Nullable String message, @Nullable Exception cause) {
        super(message, cause);
    }
}
