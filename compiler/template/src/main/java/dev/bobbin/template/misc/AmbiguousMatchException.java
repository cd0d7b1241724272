package dev.bobbin.template.misc;

/** A class has two unrelated supertypes that each have a renderer, or each an adaptor. */
public class AmbiguousMatchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** One that says which. */
    public AmbiguousMatchException(String message) {
        super(message);
    }

    /** One with no message. */
    public AmbiguousMatchException() {}

    /** One with a cause. */
    public AmbiguousMatchException(Throwable cause) {
        super(cause);
    }

    /** One with a message and a cause. */
    public AmbiguousMatchException(String message, Throwable cause) {
        super(message, cause);
    }
}
