package dev.bobbin.template.misc;

import dev.bobbin.template.STErrorListener;

/** Holds a group's listener. */
public class ErrorManager {
    /** Prints every error but {@link ErrorType#NO_SUCH_PROPERTY} to standard error. */
    public static final STErrorListener DEFAULT_ERROR_LISTENER = new STErrorListener() {
        @Override
        public void compileTimeError(STMessage message) {
            System.err.println(message);
        }

        @Override
        public void runTimeError(STMessage message) {
            if (message.error != ErrorType.NO_SUCH_PROPERTY) {
                System.err.println(message);
            }
        }

        @Override
        @SuppressWarnings("checkstyle:MethodName")
        public void IOError(STMessage message) {
            System.err.println(message);
        }

        @Override
        public void internalError(STMessage message) {
            System.err.println(message);
        }
    };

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
