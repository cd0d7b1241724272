package dev.bobbin.template.client;

import dev.bobbin.template.oracle.Outcome;
import java.util.ArrayList;
import java.util.List;
import org.stringtemplate.v4.STErrorListener;
import org.stringtemplate.v4.misc.STMessage;

/** Keeps what a listener is told. */
final class Recorder implements STErrorListener {
    final List<Outcome.Report> reports = new ArrayList<>();

    @Override
    public void compileTimeError(STMessage message) {
        add("compile", message);
    }

    @Override
    public void runTimeError(STMessage message) {
        add("run", message);
    }

    @Override
    @SuppressWarnings("checkstyle:MethodName")
    public void IOError(STMessage message) {
        add("io", message);
    }

    @Override
    public void internalError(STMessage message) {
        add("internal", message);
    }

    private void add(String channel, STMessage message) {
        reports.add(new Outcome.Report(channel, message.error.name(), message.toString()));
    }

    @Override
    public String toString() {
        return reports.toString();
    }
}
