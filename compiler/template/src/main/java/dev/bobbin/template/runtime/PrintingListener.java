package dev.bobbin.template.runtime;

import dev.bobbin.template.STErrorListener;
import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.template.misc.STMessage;

/** Prints every error but {@link ErrorType#NO_SUCH_PROPERTY} to standard error. */
public final class PrintingListener implements STErrorListener {
    /** The listener. */
    public PrintingListener() {}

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
}
