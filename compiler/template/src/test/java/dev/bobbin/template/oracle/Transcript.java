package dev.bobbin.template.oracle;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** What a series of calls returned or threw, each with the line that made it. */
public final class Transcript {
    private final List<String> lines = new ArrayList<>();
    private final Path folder;

    /** A call that returns nothing. */
    public interface Action {
        void run() throws Exception;
    }

    public Transcript(Path folder) {
        this.folder = folder;
    }

    public List<String> lines() {
        return lines;
    }

    /** Notes the result of {@code call}, or the class and message of what it throws. */
    public void see(Callable<?> call) {
        note(call, true);
    }

    /** Notes whether {@code action} throws, and the class and message if so. */
    public void run(Action action) {
        note(() -> done(action), true);
    }

    /** As {@link #run}, where the message is the JVM's or a library's own. */
    public void fails(Action action) {
        note(() -> done(action), false);
    }

    /** Writes a file in a scratch folder and gives its name. */
    public String file(String name, String text) throws IOException {
        return file(name, text, StandardCharsets.UTF_8);
    }

    public String file(String name, String text, Charset charset) throws IOException {
        Files.createDirectories(path(name).getParent());
        return Files.writeString(path(name), text, charset).toString();
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    private static String done(Action action) throws Exception {
        action.run();
        return "done";
    }

    private void note(Callable<?> call, boolean withMessage) {
        String seen;
        try {
            seen = String.valueOf(call.call());
        } catch (Exception failure) {
            seen = "throws " + (withMessage ? failure : failure.getClass().getName());
        }
        StackTraceElement caller = new Throwable().getStackTrace()[2];
        seen = Outcome.steady(seen).replace(folder.toString(), "FOLDER").replace('\n', '⏎');
        lines.add(caller.getFileName() + ":" + caller.getLineNumber() + " " + seen);
    }
}
