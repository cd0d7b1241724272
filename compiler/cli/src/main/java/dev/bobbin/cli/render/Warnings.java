package dev.bobbin.cli.render;

import dev.bobbin.cli.io.Environment;
import dev.bobbin.template.STErrorListener;
import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.template.misc.STMessage;

/** Prints the faults of a lenient render, without their Java stack traces. */
public record Warnings(Environment environment) implements STErrorListener {
    @Override
    public void compileTimeError(STMessage message) {
        warn(message.toString());
    }

    @Override
    public void runTimeError(STMessage message) {
        // As StringTemplate's own listener does.
        if (message.error != ErrorType.NO_SUCH_PROPERTY) {
            warn(message.toString());
        }
    }

    @Override
    public void IOError(STMessage message) {
        warn(message.toString().lines().findFirst().orElse("")
                + (message.cause == null ? "" : ": " + message.cause.getMessage()));
    }

    @Override
    public void internalError(STMessage message) {
        warn(message.toString());
    }

    void warn(String text) {
        environment.report("warning: " + text.lines().findFirst().orElse("") + "\n");
    }
}
