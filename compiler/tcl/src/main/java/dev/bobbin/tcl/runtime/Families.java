package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Defines built-in commands by name alone, so that their classes are loaded only when one is first called. */
public final class Families {
    private Families() {}

    /** The commands that one class has. */
    @FunctionalInterface
    public interface Family {
        /** The command of one of its names. */
        Command find(String name);
    }

    /** Stands for a command until it is first called. */
    private static final class Unloaded implements Command {
        private final Family family;
        private final String name;
        private @Nullable CommandEntry entry;
        private @Nullable Command loaded;

        Unloaded(Family family, String name) {
            this.family = family;
            this.name = name;
        }

        @Override
        public Value invoke(Interp in, Value[] words) {
            loaded = loaded != null ? loaded : family.find(name);
            if (entry != null && equals(entry.command)) {
                entry.command = loaded;
            }
            return loaded.invoke(in, words);
        }
    }

    /**
     * Defines the commands of a family in a namespace.
     *
     * @param ensembleName the ensemble that has them as subcommands, or nothing
     * @param names with a space between them
     */
    public static void define(Interp in, String namespace, String ensembleName, String names, Family family) {
        Namespace home = in.namespaces.create(in.namespaces.global, namespace);
        Ensemble ensemble = ensembleName.isEmpty() ? null : ensemble(in, home, ensembleName);
        for (String name : names.split(" ", -1)) {
            Unloaded command = new Unloaded(family, name);
            command.entry = define(in, home, name, command);
            if (ensemble != null) {
                ensemble.map = ensemble.map.with(name, Value.of(command.entry.fullName()));
            }
        }
        if (home.parent != null && home.exports.isEmpty()) {
            home.exports.add("*");
        }
    }

    /** The ensemble of a name, made if need be. One whose name is qualified is a subcommand of another. */
    private static Ensemble ensemble(Interp in, Namespace members, String name) {
        Namespace home = in.namespaces.create(in.namespaces.global, Names.qualifiers(name));
        CommandEntry known = home.commands.get(Names.tail(name));
        if (known != null && known.command instanceof Ensemble ensemble) {
            return ensemble;
        }
        Ensemble ensemble = new Ensemble(members);
        ensemble.entry = define(in, home, Names.tail(name), ensemble);
        CommandEntry outer = home.parent == null ? null : in.namespaces.global.commands.get(home.name);
        if (outer != null && outer.command instanceof Ensemble parent) {
            parent.map = parent.map.with(Names.tail(name), Value.of(ensemble.entry.fullName()));
        }
        return ensemble;
    }

    private static CommandEntry define(Interp in, Namespace home, String name, Command command) {
        CommandEntry entry = in.namespaces.define(in, home, name, command);
        entry.builtin = entry.fullName();
        return entry;
    }
}
