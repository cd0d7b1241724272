package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The traces on the renaming and deleting of one command. */
final class CommandTraces implements CommandEntry.Watcher, Sized {
    /** Newest first. */
    private final List<ScriptTrace> traces = new ArrayList<>(1);

    private boolean isRenaming;

    private static @Nullable CommandTraces find(CommandEntry entry) {
        for (CommandEntry.Watcher watcher : entry.watchers) {
            if (watcher instanceof CommandTraces found) {
                return found;
            }
        }
        return null;
    }

    /** Those of a command, newest first. */
    static List<ScriptTrace> on(CommandEntry entry) {
        CommandTraces all = find(entry);
        return all == null ? List.of() : all.traces;
    }

    static void add(Interp in, CommandEntry entry, ScriptTrace trace) {
        CommandTraces all = find(entry);
        if (all == null) {
            all = new CommandTraces();
            // They hear of a deletion while the command still works.
            entry.watchers.add(0, all);
        }
        in.meter().charge(all.traces.size(), ScriptTrace.BYTES);
        all.traces.add(0, trace);
    }

    static void removeLike(Interp in, CommandEntry entry, ScriptTrace example) {
        List<ScriptTrace> traces = on(entry);
        in.meter().charge(traces.size(), 0);
        for (ScriptTrace trace : traces) {
            if (trace.isLike(example)) {
                trace.isRemoved = true;
                traces.remove(trace);
                return;
            }
        }
    }

    @Override
    public void changed(Interp in, String oldName, @Nullable String newName) {
        if (newName == null) {
            tell(in, oldName, Text.EMPTY, "delete");
        } else if (!isRenaming) {
            isRenaming = true;
            try {
                tell(in, oldName, Value.of(newName), "rename");
            } finally {
                isRenaming = false;
            }
        }
    }

    private void tell(Interp in, String oldName, Value newName, String operation) {
        in.meter().charge(traces.size(), 0);
        for (ScriptTrace trace : List.copyOf(traces)) {
            try {
                if (trace.wants(operation)) {
                    trace.call(in, Value.of(oldName), newName, Value.of(operation));
                }
            } catch (Completion ignored) {
                // As in Tcl, a trace cannot keep a command from being renamed or deleted.
            }
        }
    }

    @Override
    public long ownBytes() {
        return ScriptTrace.BYTES;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        traces.forEach(visitor);
    }
}
