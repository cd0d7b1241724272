package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Adds to {@code errorInfo} a command that was called from a list, as evaluating its text would have. */
public final class ListCall extends Level {
    private static final int LONGEST_COMMAND = 150;

    private final TclList command;

    /** For a command that is about to be asked for. */
    public ListCall(TclList command) {
        this.command = command;
    }

    /** A command as {@code errorInfo} shows it. */
    public static String shortened(TclList command, int most) {
        String text = command.text();
        return text.length() > most ? text.substring(0, most) + "..." : text;
    }

    @Override
    protected Completion leaving(Completion completion) {
        return log(command, completion);
    }

    /** Adds a command to the {@code errorInfo} of an error that is leaving it, and gives that back. */
    public static Completion log(TclList command, Completion completion) {
        if (completion.isError() && !completion.isLogged) {
            String shown = shortened(command, LONGEST_COMMAND);
            Ambient.charge(shown.length(), 2L * shown.length());
            completion.info = completion.info == null
                    ? new StringBuilder(completion.result.text()).append("\n    while executing\n\"")
                    : completion.info.append("\n    invoked from within\n\"");
            completion.info.append(shown).append('"');
            completion.line = 1;
        }
        completion.isLogged = false;
        return completion;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        super.forEachPart(visitor);
        visitor.accept(command);
    }
}
