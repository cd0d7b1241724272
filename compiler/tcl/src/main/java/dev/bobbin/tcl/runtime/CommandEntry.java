package dev.bobbin.tcl.runtime;

import dev.bobbin.vm.Sized;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A command under its name. It stays the same object when it is renamed or redefined, so imports follow it. */
public final class CommandEntry implements Sized {
    static final int BYTES = 160;

    public String name;
    public Namespace namespace;
    public Command command;

    /** The full name that it had if it is a built-in that is unchanged, and so may be compiled in line; or null. */
    public @Nullable String builtin;

    /** The command that it is an import of, or null. */
    public @Nullable CommandEntry origin;

    public final List<CommandEntry> importers = new ArrayList<>(0);

    /** Told when it has been renamed, or is being deleted or redefined. */
    public final List<Watcher> watchers = new ArrayList<>(0);

    public boolean isDeleted;

    /** Follows what becomes of a command. */
    @FunctionalInterface
    public interface Watcher {
        /** The new name is null if it is going. */
        void changed(Interp in, String oldName, @Nullable String newName);
    }

    CommandEntry(String name, Namespace namespace, Command command) {
        this.name = name;
        this.namespace = namespace;
        this.command = command;
    }

    /** Its qualified name. */
    public String fullName() {
        return namespace.qualify(name);
    }

    /** Itself, or the command that it was imported from at any remove. */
    public CommandEntry original() {
        CommandEntry entry = this;
        while (entry.origin != null) {
            entry = entry.origin;
        }
        return entry;
    }

    @Override
    public long ownBytes() {
        return BYTES + 32L * watchers.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(name);
        visitor.accept(command);
        watchers.forEach(visitor);
    }
}
