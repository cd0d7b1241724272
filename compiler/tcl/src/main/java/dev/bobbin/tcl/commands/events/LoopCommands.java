package dev.bobbin.tcl.commands.events;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.commands.core.ControlCommands;
import dev.bobbin.tcl.commands.events.Agenda.Task;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.DoubleValue;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code after}, {@code update}, {@code vwait} and {@code fileevent}. */
final class LoopCommands {
    private static final int BYTES_PER_NAME = 96;
    private static final String NAME_START = "after#";
    private static final Pattern NAME = Pattern.compile(NAME_START + "(\\d{1,18})");
    private static final Choices SUBCOMMANDS = new Choices("argument", "cancel idle info");
    private static final Choices UPDATE_OPTIONS = new Choices("option", "idletasks");

    private LoopCommands() {}

    /** Notices that the variable of a {@code vwait} has been set or unset. */
    private static final class Change implements Variable.Trace {
        boolean hasHappened;

        @Override
        public void fire(Interp in, Variable.Access access, String name, @Nullable String key) {
            hasHappened |= access == Variable.Access.WRITE || access == Variable.Access.UNSET;
        }
    }

    static Command find(String name) {
        return switch (name) {
            case "after" -> LoopCommands::after;
            case "update" -> LoopCommands::update;
            case "vwait" -> LoopCommands::vwait;
            default -> (in, words) -> EventLoop.of(in).files.configure(in, words);
        };
    }

    private static Value after(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "option ?arg ...?");
        EventLoop loop = EventLoop.of(in);
        Agenda agenda = loop.agenda;
        Value number = words[1].number();
        if (number != null
                && !(number instanceof DoubleValue)
                && number.asBigInteger().bitLength() < Long.SIZE) {
            long delay = Agenda.delayOf(number.asLong());
            if (words.length > 2) {
                return nameOf(agenda.register(agenda.addTimer(delay, ControlCommands.scriptIn(words, 2))));
            }
            loop.sleep(delay);
            return Text.EMPTY;
        }
        String subcommand = SUBCOMMANDS.find(words[1]);
        if (subcommand == null) {
            String message = "bad argument \"" + words[1] + "\": must be cancel, idle, info, or an integer";
            throw new TclError(message, "TCL", "LOOKUP", "INDEX", "argument", words[1].text());
        } else if (subcommand.equals("idle")) {
            TclError.checkCount(words, 2, -1, "idle script ?script ...?");
            return nameOf(agenda.register(agenda.addIdler(ControlCommands.scriptIn(words, 2))));
        }
        return subcommand.equals("cancel") ? cancel(agenda, words) : describe(agenda, words);
    }

    private static Value cancel(Agenda agenda, Value[] words) {
        TclError.checkCount(words, 2, -1, "cancel id|command");
        String given = ControlCommands.scriptIn(words, 2).text();
        long id = idIn(given);
        Task task = id >= 0 ? agenda.find(id) : newestWith(agenda, given);
        if (task != null) {
            agenda.remove(task);
        }
        return Text.EMPTY;
    }

    private static @Nullable Task newestWith(Agenda agenda, String script) {
        for (Task task : agenda.registered()) {
            String text = requireNonNull(task.script).text();
            Ambient.charge(text.length() == script.length() ? text.length() : 0, 0);
            if (text.equals(script)) {
                return task;
            }
        }
        return null;
    }

    private static Value describe(Agenda agenda, Value[] words) {
        TclError.checkCount(words, 1, 2, "info ?id?");
        if (words.length == 2) {
            ListBuilder names = new ListBuilder();
            agenda.registered().forEach(task -> names.addNew(nameOf(task), BYTES_PER_NAME));
            return names.toList();
        }
        Task task = agenda.find(idIn(words[2].text()));
        if (task == null) {
            throw new TclError("event \"" + words[2] + "\" doesn't exist", "TCL", "LOOKUP", "EVENT", words[2].text());
        }
        return TclList.of(requireNonNull(task.script), Value.of(task.isIdle ? "idle" : "timer"));
    }

    private static Value nameOf(Task task) {
        return Value.of(NAME_START + task.id);
    }

    /** The id in a name, or -1 if it is no name. */
    private static long idIn(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches() ? Long.parseLong(parts.group(1)) : -1;
    }

    private static Value update(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?idletasks?");
        if (words.length == 2) {
            UPDATE_OPTIONS.match(words[1]);
        }
        EventLoop loop = EventLoop.of(in);
        boolean hasMore = true;
        while (hasMore) {
            hasMore = words.length == 2 ? loop.runIdlers() : loop.turn();
        }
        return Text.EMPTY;
    }

    private static Value vwait(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "name");
        EventLoop loop = EventLoop.of(in);
        Variable variable = in.variables.scopes.target(in.globalFrame, words[1].text(), "trace");
        Change change = new Change();
        variable.addTrace(change);
        try {
            while (!change.hasHappened) {
                if (!loop.turn() && !loop.awaitEvent()) {
                    String message = "can't wait for variable \"" + words[1] + "\": would wait forever";
                    throw new TclError(message, "TCL", "EVENT", "NO_SOURCES");
                }
            }
        } finally {
            variable.removeTrace(change);
        }
        return Text.EMPTY;
    }
}
