package dev.bobbin.template.misc;

import dev.bobbin.template.STErrorListener;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A listener that keeps every error but {@link ErrorType#NO_SUCH_PROPERTY}. Thread-safe. */
public class ErrorBuffer implements STErrorListener {
    /** The errors so far. */
    public List<STMessage> errors = Collections.synchronizedList(new ArrayList<>());

    /** One with no errors. */
    public ErrorBuffer() {}

    @Override
    public void compileTimeError(STMessage message) {
        errors.add(message);
    }

    @Override
    public void runTimeError(STMessage message) {
        if (message.error != ErrorType.NO_SUCH_PROPERTY) {
            errors.add(message);
        }
    }

    @Override
    @SuppressWarnings("checkstyle:MethodName")
    public void IOError(STMessage message) {
        errors.add(message);
    }

    @Override
    public void internalError(STMessage message) {
        errors.add(message);
    }

    /** Each message, followed by a newline. */
    @Override
    public String toString() {
        return List.copyOf(errors).stream()
                .map(message -> message + Misc.newline)
                .collect(Collectors.joining());
    }
}
