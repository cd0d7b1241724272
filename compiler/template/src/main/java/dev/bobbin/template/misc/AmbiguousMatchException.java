package dev.bobbin.template.misc;

/** A class has two unrelated supertypes that each have a renderer, or each an adaptor. */
public class AmbiguousMatchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** One that says which. */
    public AmbiguousMatchException(String message) {
        super(message);
    }
}
