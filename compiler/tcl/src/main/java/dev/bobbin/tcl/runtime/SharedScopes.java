package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.value.Value;
import java.util.HashMap;
import java.util.Map;

/**
 * Keeps objects' namespaces on a shared {@link Namespace#scope} when they are changed alike, as a constructor does that
 * sets a path or makes a command. Each change leads from one scope to the next, and those steps are remembered.
 */
final class SharedScopes {
    // They keep all the scopes together small enough not to be counted as memory.
    private static final int MOST_SCOPES = 256;
    private static final int MOST_STEPS_FROM_ONE = 32;
    private static final int MOST_NAMES = 16;
    private static final int LONGEST_NAME = 64;

    /** By a command's name, or by a path. */
    private final Map<Namespace, Map<Object, Namespace>> steps = new HashMap<>();

    private int count;

    /** Stands in a scope for the command that each of its namespaces has under a name. */
    private record Own(String name) implements Command {
        @Override
        public Value invoke(Interp in, Value[] words) {
            return in.commandFor(name).invoke(in, words);
        }
    }

    /** Moves a namespace that has gained a command to another scope, and says whether that voids all that it must. */
    boolean addCommand(Namespace namespace, String name) {
        return step(namespace, name, name.length() <= LONGEST_NAME && namespace.commands.size() <= MOST_NAMES);
    }

    /** The same for one whose path has been set. */
    boolean changePath(Namespace namespace) {
        return step(namespace, namespace.path, namespace.path.size() <= MOST_NAMES);
    }

    private boolean step(Namespace namespace, Object change, boolean isSmall) {
        Namespace from = namespace.scope;
        if (from.equals(namespace)) {
            return false;
        }
        Map<Object, Namespace> known = steps.computeIfAbsent(from, scope -> new HashMap<>());
        Namespace to = known.get(change);
        if (to == null && isSmall && count < MOST_SCOPES && known.size() < MOST_STEPS_FROM_ONE) {
            to = new Namespace(from.name, from.parent);
            to.path = namespace.path;
            to.commands.putAll(from.commands);
            if (change instanceof String name) {
                to.commands.put(name, new CommandEntry(name, to, new Own(name)));
            }
            known.put(change, to);
            count++;
        }
        namespace.scope = to != null ? to : namespace;
        // An ensemble, or a namespace that has this one on its path, looks into it by no scope.
        return !namespace.isOnPath
                && namespace.onDelete.isEmpty()
                && requireNonNull(from.parent).equals(namespace.parent);
    }
}
