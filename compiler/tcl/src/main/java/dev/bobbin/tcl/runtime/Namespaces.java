package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Ambient;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.jspecify.annotations.Nullable;

/** The tree of namespaces: finding, making and deleting them and their commands. */
public final class Namespaces {
    public final Namespace global = new Namespace("", null);

    /** Moves on whenever a name may have come to mean another command. Deleting one only marks its entry. */
    int epoch;

    /** How many commands have each name, since only a second one can hide another. */
    private final ObjectIntHashMap<String> namesInUse = new ObjectIntHashMap<>(512);

    private final SharedScopes sharedScopes = new SharedScopes();

    Namespaces() {}

    /** Voids what call sites and compiled code have assumed. */
    public void changed() {
        epoch++;
    }

    /** A count that {@link #changed} moves on, for caches of what names mean. */
    public int epoch() {
        return epoch;
    }

    /** The namespace at a path, which starts from {@code from} unless it is absolute; or null. */
    public @Nullable Namespace find(Namespace from, String path) {
        Namespace found = path.startsWith("::") ? global : from;
        for (String part : Names.parts(path)) {
            found = found == null ? null : found.child(part);
        }
        return found;
    }

    /** The namespace at a path, made along with its parents if it is not there. */
    public Namespace create(Namespace from, String path) {
        Namespace found = path.startsWith("::") ? global : from;
        for (String part : Names.parts(path)) {
            Namespace child = found.child(part);
            found = child != null ? child : createChild(found, part);
        }
        return found;
    }

    /** Makes a namespace within another, under a simple name that is free. */
    public Namespace createChild(Namespace parent, String name) {
        Ambient.charge(parent.fullName.length(), Namespace.BYTES + 2L * parent.fullName.length());
        Namespace child = new Namespace(name, parent);
        parent.children.put(name, child);
        parent.scope = parent;
        return child;
    }

    /**
     * A twin of a namespace, whose commands and namespaces are never listed, and are found only when a name means
     * nothing else. Tcl 9's additions go there under 8.6's rules, so that they hide nothing of a script's own.
     */
    public Namespace reserveOf(Namespace namespace) {
        if (namespace.reserve == null) {
            namespace.reserve = new Namespace(namespace.name, namespace.parent);
        }
        return namespace.reserve;
    }

    /** Sets where a namespace seeks commands. */
    public void setPath(Namespace namespace, List<Namespace> path) {
        namespace.path = path;
        for (Namespace step : path) {
            step.isOnPath = true;
        }
        if (!sharedScopes.changePath(namespace)) {
            changed();
        }
    }

    /**
     * Gives a new namespace the path of a model, and has it use the model as its {@link Namespace#scope} for as long as
     * the two are alike. It gets its own form of the model's one command, which must do the same within it.
     */
    public CommandEntry imitate(Namespace namespace, Namespace model, String name, Command command) {
        Ambient.charge(0, 2 * CommandEntry.BYTES);
        CommandEntry entry = new CommandEntry(name, namespace, command);
        namespace.commands.put(name, entry);
        namesInUse.addToValue(name, 1);
        namespace.path = model.path;
        namespace.scope = model;
        return entry;
    }

    /** The namespace that the qualifiers of a name lead to, or null. */
    public @Nullable Namespace homeOf(Namespace from, String name) {
        return !name.contains("::") ? from : find(name.startsWith("::") ? global : from, Names.qualifiers(name));
    }

    /** The command that a name means in a namespace, or null. */
    public @Nullable CommandEntry findCommand(Namespace from, String name) {
        CommandEntry found = findCommand(from, name, false);
        return found != null ? found : findCommand(from, name, true);
    }

    private @Nullable CommandEntry findCommand(Namespace from, String name, boolean inReserve) {
        CommandEntry found = commandIn(from, name, inReserve);
        for (int i = 0; found == null && i < from.path.size(); i++) {
            found = commandIn(from.path.get(i), name, inReserve);
        }
        return found != null ? found : commandIn(global, name, inReserve);
    }

    private @Nullable CommandEntry commandIn(Namespace from, String name, boolean inReserve) {
        Namespace home = homeOf(from, name);
        home = home != null && inReserve ? home.reserve : home;
        return home == null ? null : home.commands.get(Names.tail(name));
    }

    /** Defines a command, in place of any of that name. Imports of the old one become imports of the new. */
    public CommandEntry define(Interp in, Namespace home, String name, Command command) {
        CommandEntry old = home.commands.get(name);
        List<CommandEntry> importers = old == null ? List.of() : List.copyOf(old.importers);
        // What watches a deletion may define the name again.
        for (; old != null; old = home.commands.get(name)) {
            old.importers.clear();
            delete(in, old);
            Ambient.charge(CommandEntry.BYTES, 0);
        }
        Ambient.charge(0, 2 * CommandEntry.BYTES);
        CommandEntry entry = new CommandEntry(name, home, command);
        enter(entry);
        for (CommandEntry importer : importers) {
            importer.origin = entry;
            entry.importers.add(importer);
            changed();
        }
        return entry;
    }

    /** Defines a command that stands for another. */
    public CommandEntry defineImport(Interp in, Namespace home, CommandEntry origin) {
        CommandEntry entry = define(in, home, origin.name, origin.command);
        entry.command = (caller, words) -> caller.commandOf(entry.original()).invoke(caller, words);
        entry.origin = origin;
        origin.importers.add(entry);
        return entry;
    }

    /** Moves a command to a name that is free. */
    public void rename(Interp in, CommandEntry entry, Namespace home, String name) {
        String oldName = entry.fullName();
        remove(entry);
        entry.namespace = home;
        entry.name = name;
        entry.builtin = null;
        enter(entry);
        changed();
        for (CommandEntry.Watcher watcher : List.copyOf(entry.watchers)) {
            watcher.changed(in, oldName, entry.fullName());
        }
    }

    /** Deletes a command and its imports. */
    public void delete(Interp in, CommandEntry first) {
        if (deleteOne(in, first) && !first.importers.isEmpty()) {
            Deque<CommandEntry> doomed = new ArrayDeque<>(first.importers);
            while (!doomed.isEmpty()) {
                CommandEntry entry = doomed.pop();
                if (deleteOne(in, entry)) {
                    doomed.addAll(entry.importers);
                }
            }
        }
    }

    /** Says whether the command was still there once its watchers had been told. */
    private boolean deleteOne(Interp in, CommandEntry entry) {
        if (!entry.watchers.isEmpty()) {
            CommandEntry.Watcher[] watchers = entry.watchers.toArray(new CommandEntry.Watcher[0]);
            entry.watchers.clear();
            for (CommandEntry.Watcher watcher : watchers) {
                watcher.changed(in, entry.fullName(), null);
            }
        }
        if (entry.isDeleted) {
            return false;
        }
        entry.isDeleted = true;
        remove(entry);
        if (entry.origin != null) {
            entry.origin.importers.remove(entry);
        }
        epoch += entry.builtin != null ? 1 : 0;
        return true;
    }

    /** Deletes a namespace with all that is in it. */
    public void delete(Interp in, Namespace namespace) {
        Teardown.delete(in, namespace);
    }

    private void enter(CommandEntry entry) {
        entry.namespace.commands.put(entry.name, entry);
        boolean isVoided = sharedScopes.addCommand(entry.namespace, entry.name);
        if (namesInUse.addToValue(entry.name, 1) > 1 && !isVoided) {
            changed();
        }
    }

    private void remove(CommandEntry entry) {
        entry.namespace.commands.remove(entry.name);
        entry.namespace.scope = entry.namespace;
        if (namesInUse.addToValue(entry.name, -1) == 0) {
            namesInUse.remove(entry.name);
        }
    }
}
