package dev.bobbin.tcl.commands.namespaces;

import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Ensemble;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.List;
import java.util.function.Consumer;

/** {@code namespace ensemble}. */
final class EnsembleCommand {
    private static final Choices SUBCOMMANDS = new Choices("subcommand", "configure create exists");
    private static final Choices AT_CREATION =
            new Choices("option", "-command -map -parameters -prefixes -subcommands -unknown");
    private static final List<String> SHOWN =
            List.of("-map", "-namespace", "-parameters", "-prefixes", "-subcommands", "-unknown");
    private static final Choices LATER = new Choices("option", SHOWN);

    private EnsembleCommand() {}

    static Value run(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "subcommand ?arg ...?");
        String subcommand = SUBCOMMANDS.match(words[1]);
        if (subcommand.equals("create")) {
            return create(in, words);
        } else if (subcommand.equals("configure")) {
            return configure(in, words);
        }
        TclError.checkCount(words, 2, 2, "exists cmdname");
        CommandEntry entry = in.namespaces.findCommand(in.frame.namespace, words[2].text());
        return Value.of(entry != null && entry.original().command instanceof Ensemble);
    }

    private static Value create(Interp in, Value[] words) {
        if (words.length % 2 != 0) {
            throw TclError.usage(words, "create ?option value ...?");
        }
        Namespace current = in.frame.namespace;
        Ensemble ensemble = new Ensemble(current);
        String name = current.fullName;
        for (int i = 2; i < words.length; i += 2) {
            String option = AT_CREATION.match(words[i]);
            name = option.equals("-command") ? words[i + 1].text() : name;
            set(ensemble, option, words[i + 1], current);
        }
        Namespace home =
                in.namespaces.create(name.startsWith("::") ? in.namespaces.global : current, Names.qualifiers(name));
        CommandEntry entry = in.namespaces.define(in, home, Names.tail(name), ensemble);
        ensemble.entry = entry;
        Consumer<Interp> removal = owner -> owner.namespaces.delete(owner, entry);
        current.onDelete.add(removal);
        entry.watchers.add((owner, oldName, newName) ->
                current.onDelete.removeIf(action -> newName == null && action.equals(removal)));
        return Value.of(entry.fullName());
    }

    private static Value configure(Interp in, Value[] words) {
        if (words.length < 3 || (words.length > 4 && words.length % 2 == 0)) {
            throw TclError.usage(words, "configure cmdname ?-option value ...? ?arg ...?");
        }
        String name = words[2].text();
        CommandEntry entry = in.namespaces.findCommand(in.frame.namespace, name);
        if (entry == null) {
            throw new TclError("unknown command \"" + name + '"', "TCL", "LOOKUP", "COMMAND", name);
        }
        if (!(entry.original().command instanceof Ensemble ensemble)) {
            throw new TclError('"' + name + "\" is not an ensemble command", "TCL", "LOOKUP", "ENSEMBLE", name);
        } else if (words.length == 4) {
            return get(ensemble, LATER.match(words[3]));
        } else if (words.length == 3) {
            ListBuilder all = new ListBuilder();
            SHOWN.forEach(option -> all.add(option).add(get(ensemble, option)));
            return all.toList();
        }
        // The first round changes nothing, so that a bad option leaves the ensemble as it was.
        for (Ensemble target : List.of(new Ensemble(ensemble.namespace), ensemble)) {
            for (int i = 3; i < words.length; i += 2) {
                set(target, LATER.match(words[i]), words[i + 1], in.frame.namespace);
            }
        }
        in.namespaces.changed();
        return Text.EMPTY;
    }

    private static Value get(Ensemble ensemble, String option) {
        return switch (option) {
            case "-map" -> ensemble.map;
            case "-namespace" -> Value.of(ensemble.namespace.fullName);
            case "-parameters" -> ensemble.parameters;
            case "-prefixes" -> Value.of(ensemble.takesPrefixes);
            case "-subcommands" -> ensemble.subcommands;
            default -> ensemble.unknownHandler;
        };
    }

    private static void set(Ensemble ensemble, String option, Value value, Namespace current) {
        switch (option) {
            case "-map" -> ensemble.map = qualified(value.asDict().asList(), current);
            case "-namespace" -> throw new TclError("option -namespace is read-only", "TCL", "ENSEMBLE", "READ_ONLY");
            case "-parameters" -> ensemble.parameters = value.asList();
            case "-prefixes" -> ensemble.takesPrefixes = value.asBoolean();
            case "-subcommands" -> ensemble.subcommands = value.asList();
            case "-unknown" -> ensemble.unknownHandler = value.asList();
            default -> {}
        }
    }

    private static TclDict qualified(TclList pairs, Namespace current) {
        TclDict map = TclDict.EMPTY;
        for (int i = 0; i < pairs.size(); i += 2) {
            TclList target = pairs.get(i + 1).asList();
            if (target.isEmpty()) {
                throw new TclError(
                        "ensemble subcommand implementations must be non-empty lists",
                        "TCL",
                        "ENSEMBLE",
                        "EMPTY_TARGET");
            }
            String command = target.get(0).text();
            map = map.with(
                    pairs.get(i),
                    command.startsWith("::") ? pairs.get(i + 1) : target.with(0, Value.of(current.qualify(command))));
        }
        return map;
    }
}
