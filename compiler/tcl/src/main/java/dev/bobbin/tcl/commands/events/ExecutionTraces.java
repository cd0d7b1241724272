package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Recoverable;
import dev.bobbin.tcl.runtime.Tracer;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An interpreter's execution traces. Compiled code and call sites ask whether a command is watched only when the
 * meanings of names have changed, so a command that is not watched pays nothing.
 */
final class ExecutionTraces implements Tracer, Recoverable, Sized {
    private final Interp in;

    /** Newest first. The lists are replaced, not changed. */
    private final Map<CommandEntry, List<Trace>> byCommand = new HashMap<>();

    /** The traces whose commands are running, and that want every step; in the order in which they started. */
    private List<Trace> stepping = List.of();

    /** How many of the traces' own scripts are running. Their commands are no steps. */
    private int scriptsRunning;

    /** One execution trace. */
    static final class Trace extends ScriptTrace {
        private boolean isRunning;

        Trace(List<String> operations, Value script) {
            super(operations, script);
        }
    }

    private ExecutionTraces(Interp in) {
        this.in = in;
    }

    static ExecutionTraces of(Interp in) {
        return in.state(ExecutionTraces.class, ExecutionTraces::new);
    }

    /** Those of a command, newest first. */
    List<Trace> on(CommandEntry entry) {
        return byCommand.getOrDefault(entry, List.of());
    }

    void add(CommandEntry entry, Trace trace) {
        in.meter().charge(0, 2 * ScriptTrace.BYTES);
        if (!byCommand.containsKey(entry)) {
            entry.watchers.add((same, oldName, newName) -> {
                if (newName == null) {
                    on(entry).forEach(this::stopStepping);
                    byCommand.remove(entry);
                }
            });
        }
        byCommand.put(entry, with(on(entry), 0, trace));
        in.tracer = this;
        // No call site may go on reaching it through a scope that objects share.
        entry.namespace.scope = entry.namespace;
        in.namespaces.changed();
    }

    void removeLike(CommandEntry entry, ScriptTrace example) {
        in.meter().charge(on(entry).size(), 0);
        for (Trace trace : on(entry)) {
            if (trace.isLike(example)) {
                trace.isRemoved = true;
                byCommand.put(entry, without(trace, on(entry)));
                stopStepping(trace);
                in.namespaces.changed();
                return;
            }
        }
    }

    /** The traces that are to be told of a command as a step. */
    List<Trace> steppers() {
        return scriptsRunning > 0 ? List.of() : stepping;
    }

    /** Has a trace told of every command from now on, if it wants that and is not yet; and says whether it did. */
    boolean startStepping(Trace trace) {
        if (trace.isRunning || !(trace.wants("enterstep") || trace.wants("leavestep")) || stepping.contains(trace)) {
            return false;
        }
        setStepping(with(stepping, stepping.size(), trace));
        return true;
    }

    void stopStepping(Trace trace) {
        setStepping(without(trace, stepping));
    }

    private void setStepping(List<Trace> traces) {
        if (traces.isEmpty() != stepping.isEmpty()) {
            in.namespaces.changed();
        }
        stepping = traces;
    }

    /** Runs a trace's script, if it wants the operation, which is the last of the words. */
    void tell(Trace trace, Value... words) {
        in.meter().charge(1, 0);
        if (!trace.isRunning && trace.wants(words[words.length - 1].text())) {
            trace.isRunning = true;
            scriptsRunning++;
            try {
                trace.call(in, words);
            } finally {
                trace.isRunning = false;
                scriptsRunning--;
            }
        }
    }

    private List<Trace> with(List<Trace> rest, int at, Trace added) {
        in.meter().charge(rest.size(), (long) Integer.BYTES * rest.size());
        List<Trace> all = new ArrayList<>(rest);
        all.add(at, added);
        return all;
    }

    private List<Trace> without(Trace trace, List<Trace> all) {
        in.meter().charge(all.size(), (long) Integer.BYTES * all.size());
        List<Trace> rest = new ArrayList<>(all);
        rest.remove(trace);
        return rest;
    }

    @Override
    public boolean watches(CommandEntry entry) {
        return !stepping.isEmpty() || !on(entry).isEmpty();
    }

    @Override
    public Command around(CommandEntry entry) {
        return (same, words) -> new TracedCall(this, entry, words).enter(in);
    }

    @Override
    public void recover(Interp same) {
        setStepping(List.of());
    }

    @Override
    public long ownBytes() {
        return (long) ScriptTrace.BYTES * byCommand.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        byCommand.values().forEach(traces -> traces.forEach(visitor));
        stepping.forEach(visitor);
    }
}
