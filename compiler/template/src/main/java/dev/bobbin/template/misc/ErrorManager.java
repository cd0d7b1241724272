package dev.bobbin.template.misc;

import dev.bobbin.template.STErrorListener;
import dev.bobbin.template.runtime.PrintingListener;

/** Holds a group's listener. Immutable. */
public class ErrorManager {
    /** Prints every error but {@link ErrorType#NO_SUCH_PROPERTY} to standard error. */
    @SuppressWarnings("NonFinalStaticField")
    public static STErrorListener DEFAULT_ERROR_LISTENER = new PrintingListener();

    /** Who is told. */
    public final STErrorListener listener;

    /** One with the default listener. */
    public ErrorManager() {
        this(DEFAULT_ERROR_LISTENER);
    }

    /** One with a listener. */
    public ErrorManager(STErrorListener listener) {
        this.listener = listener;
    }
}
