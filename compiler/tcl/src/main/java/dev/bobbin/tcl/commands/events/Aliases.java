package dev.bobbin.tcl.commands.events;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.HashOrder;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.vm.Sized;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An interpreter's aliases, under their tokens: the names that they were made with, which outlast a renaming. */
final class Aliases implements Sized {
    private static final int BYTES_PER_TOKEN = 96;

    private final Map<String, Registration> byToken = new LinkedHashMap<>();

    /** Keeps the table in step with one alias's command. */
    private final class Registration implements CommandEntry.Watcher {
        final String token;
        final Alias alias;
        final CommandEntry entry;

        Registration(String token, Alias alias, CommandEntry entry) {
            this.token = token;
            this.alias = alias;
            this.entry = entry;
        }

        @Override
        public void changed(Interp in, String oldName, @Nullable String newName) {
            if (newName == null) {
                byToken.remove(token, this);
            } else if (closesLoop(in, alias)) {
                TclError refusal = loopAt(entry);
                moveUnwatched(in, entry, homeOf(in, oldName), Names.tail(oldName));
                throw refusal;
            }
        }
    }

    static Aliases of(Interp in) {
        return in.state(Aliases.class, same -> new Aliases());
    }

    /** Makes an alias, and gives its token. */
    String define(Interp in, String name, TclList target) {
        Alias alias = new Alias(target);
        CommandEntry entry = in.namespaces.define(in, homeOf(in, name), Names.tail(name), alias);
        if (closesLoop(in, alias)) {
            in.namespaces.delete(in, entry);
            throw loopAt(entry);
        }
        // An alias that was renamed may still have this name as its token.
        String token = name;
        while (byToken.containsKey(token)) {
            in.meter().charge(token.length(), 2L * token.length());
            token = "::" + token;
        }
        in.meter().charge(0, BYTES_PER_TOKEN + alias.ownBytes());
        Registration registration = new Registration(token, alias, entry);
        byToken.put(token, registration);
        entry.watchers.add(registration);
        return token;
    }

    /** The words that an alias stands for, or null. */
    @Nullable
    TclList targetOf(String token) {
        Registration known = byToken.get(token);
        return known == null ? null : known.alias.target;
    }

    void delete(Interp in, String token) {
        if (!byToken.containsKey(token)) {
            throw new TclError("alias \"" + token + "\" not found", "TCL", "LOOKUP", "ALIAS", token);
        }
        in.namespaces.delete(in, requireNonNull(byToken.get(token)).entry);
    }

    TclList tokens() {
        return TclList.ofStrings(HashOrder.of(byToken.keySet()));
    }

    /** Renames a command without telling what watches it. */
    static void moveUnwatched(Interp in, CommandEntry entry, Namespace home, String name) {
        List<CommandEntry.Watcher> watchers = List.copyOf(entry.watchers);
        entry.watchers.clear();
        in.namespaces.rename(in, entry, home, name);
        entry.watchers.addAll(watchers);
    }

    /** As in Tcl, a name with no qualifiers is global, and any other starts from the current namespace. */
    private static Namespace homeOf(Interp in, String name) {
        Namespace from = name.startsWith("::") || !name.contains("::") ? in.namespaces.global : in.frame.namespace;
        return in.namespaces.create(from, Names.qualifiers(name));
    }

    private static boolean closesLoop(Interp in, Alias first) {
        CommandEntry entry = first.entry(in);
        while (entry != null && entry.command instanceof Alias next) {
            if (next.equals(first)) {
                return true;
            }
            in.meter().charge(1, 0);
            entry = next.entry(in);
        }
        return false;
    }

    private static TclError loopAt(CommandEntry entry) {
        return InterpCommand.refusal(
                "cannot define or rename alias \"" + entry.name + "\": would create a loop", "ALIASLOOP");
    }

    @Override
    public long ownBytes() {
        return (long) BYTES_PER_TOKEN * byToken.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        byToken.keySet().forEach(visitor);
    }
}
