package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.HashOrder;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The commands that {@code interp hide} has taken out of the global namespace. */
final class HiddenCommands implements Sized {
    private static final int BYTES_PER_TOKEN = 48;
    private static final Choices OPTIONS = new Choices("option", "-global -namespace --");

    private final Map<String, CommandEntry> byToken = new LinkedHashMap<>();

    static HiddenCommands of(Interp in) {
        return in.state(HiddenCommands.class, same -> new HiddenCommands());
    }

    Value hide(Interp in, String name, String token) {
        Namespace global = in.namespaces.global;
        CommandEntry entry = in.namespaces.findCommand(global, name);
        if (token.contains("::")) {
            throw new TclError(
                    "cannot use namespace qualifiers in hidden command token (rename)", "TCL", "VALUE", "HIDDENTOKEN");
        } else if (entry == null) {
            throw TraceCommand.unknownCommand(name);
        } else if (!entry.namespace.equals(global)) {
            throw new TclError(
                    "can only hide global namespace commands (use rename then hide)", "TCL", "HIDE", "NON_GLOBAL");
        } else if (find(token) != null) {
            throw new TclError(
                    "hidden command named \"" + token + "\" already exists", "TCL", "HIDE", "ALREADY_HIDDEN");
        }
        // It goes on running in the global namespace, under a name that no command there can have.
        Aliases.moveUnwatched(in, entry, global, "::" + token);
        global.commands.remove(entry.name);
        byToken.put(token, entry);
        return Text.EMPTY;
    }

    Value expose(Interp in, String token, String name) {
        CommandEntry entry = find(token);
        if (name.contains("::")) {
            throw new TclError(
                    "cannot expose to a namespace (use expose to toplevel, then rename)",
                    "TCL",
                    "EXPOSE",
                    "NON_GLOBAL");
        } else if (entry == null) {
            throw missing("unknown hidden command", token);
        } else if (in.namespaces.findCommand(in.namespaces.global, name) != null) {
            throw new TclError("exposed command \"" + name + "\" already exists", "TCL", "EXPOSE", "COMMAND_EXISTS");
        }
        byToken.remove(token);
        Aliases.moveUnwatched(in, entry, in.namespaces.global, name);
        return Text.EMPTY;
    }

    TclList tokens(Interp in) {
        in.meter().charge(byToken.size(), 0);
        byToken.values().removeIf(entry -> entry.isDeleted);
        return TclList.ofStrings(HashOrder.of(byToken.keySet()));
    }

    /** {@code interp invokehidden}, whose options start after the path. */
    Value invoke(Interp in, Value[] words, String usage) {
        String namespace = null;
        int at = 2;
        while (at < words.length && words[at].text().startsWith("-")) {
            String option = OPTIONS.match(words[at++]);
            if (option.equals("--")) {
                break;
            }
            namespace = option.equals("-global") || at == words.length ? "::" : words[at++].text();
        }
        if (at >= words.length) {
            throw TclError.usage(words, usage);
        }
        InterpCommand.checkPath(words[1]);
        CommandEntry entry = find(words[at].text());
        if (entry == null) {
            throw missing("invalid hidden command name", words[at].text());
        }
        Value[] call = Arrays.copyOfRange(words, at, words.length);
        if (namespace != null) {
            in.enterLater(new CallFrame(in.frame, in.namespaces.create(in.namespaces.global, namespace), call));
        }
        return in.callLater(entry, call);
    }

    private @Nullable CommandEntry find(String token) {
        CommandEntry entry = byToken.get(token);
        return entry == null || entry.isDeleted ? null : entry;
    }

    private static TclError missing(String what, String token) {
        return new TclError(what + " \"" + token + '"', "TCL", "LOOKUP", "HIDDENTOKEN", token);
    }

    @Override
    public long ownBytes() {
        return (long) BYTES_PER_TOKEN * byToken.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        byToken.values().forEach(visitor);
    }
}
