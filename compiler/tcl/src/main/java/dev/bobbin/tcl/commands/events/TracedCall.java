package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.commands.events.ExecutionTraces.Trace;
import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.ListCall;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One call of a command that execution traces watch. They hear of its end in the reverse order. */
final class TracedCall extends Callback {
    private static final int LONGEST_COMMAND = 55;

    private final ExecutionTraces traces;
    private final CommandEntry entry;
    private final Value[] words;
    private final TclList command;

    /** The traces that began to step with this call. */
    private final List<Trace> started = new ArrayList<>(0);

    TracedCall(ExecutionTraces traces, CommandEntry entry, Value[] words) {
        this.traces = traces;
        this.entry = entry;
        this.words = words;
        TclList given = TclList.copyOf(words, 0, words.length);
        // An ensemble calls a built-in by both their names, for its usage messages.
        boolean isSubcommand = entry.builtin != null && words[0].text().contains(" ");
        this.command = isSubcommand ? given.with(0, Value.of(entry.fullName())) : given;
    }

    Value enter(Interp in) {
        String name = entry.name;
        try {
            for (Trace trace : traces.steppers()) {
                traces.tell(trace, command, Value.of("enterstep"));
            }
            for (Trace trace : traces.on(entry)) {
                traces.tell(trace, command, Value.of("enter"));
                if (traces.startStepping(trace)) {
                    started.add(trace);
                }
            }
        } catch (Completion failure) {
            abandon(in);
            throw noted(failure, "enter");
        }
        in.then(this);
        if (!entry.isDeleted && entry.name.equals(name)) {
            return in.callLater(entry.command, words);
        }
        // A trace has changed what the name means. Traces are not told of the same call twice.
        CommandEntry other = in.namespaces.findCommand(in.frame.namespace, words[0].text());
        return other == null ? in.callLater(words) : in.callLater(other.command, words);
    }

    @Override
    protected Value succeed(Interp in, Value result) {
        leave(in, Completion.OK, result);
        return result;
    }

    @Override
    protected Value fail(Interp in, Completion completion) {
        leave(in, completion.completionCode(), completion.result);
        throw completion;
    }

    @Override
    protected void abandon(Interp in) {
        started.forEach(traces::stopStepping);
    }

    @Override
    protected boolean endsBeforeTailCall() {
        return true;
    }

    private void leave(Interp in, int code, Value result) {
        abandon(in);
        if (entry.isDeleted) {
            return;
        }
        try {
            tellInReverse(traces.on(entry), command, Value.of(code), result, Value.of("leave"));
            tellInReverse(traces.steppers(), command, Value.of(code), result, Value.of("leavestep"));
        } catch (Completion failure) {
            throw noted(failure, "leave");
        }
    }

    private void tellInReverse(List<Trace> listeners, Value... news) {
        for (int i = listeners.size() - 1; i >= 0; i--) {
            traces.tell(listeners.get(i), news);
        }
    }

    private Completion noted(Completion failure, String operation) {
        failure.note(operation + " trace on \"" + ListCall.shortened(command, LONGEST_COMMAND) + '"');
        failure.isLogged = failure.isError();
        return failure;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        super.forEachPart(visitor);
        visitor.accept(command);
        visitor.accept(entry);
    }
}
