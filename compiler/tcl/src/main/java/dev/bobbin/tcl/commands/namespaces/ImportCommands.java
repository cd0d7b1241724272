package dev.bobbin.tcl.commands.namespaces;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.HashOrder;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Glob;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.List;
import java.util.function.Predicate;

/** {@code namespace export}, {@code import} and {@code forget}. */
final class ImportCommands {
    private ImportCommands() {}

    static Value export(Interp in, Value[] words) {
        List<String> exports = in.frame.namespace.exports;
        if (words.length == 1) {
            return TclList.ofStrings(exports);
        }
        boolean clears = words[1].is("-clear");
        if (clears) {
            exports.clear();
        }
        for (int i = clears ? 2 : 1; i < words.length; i++) {
            String pattern = words[i].text();
            if (pattern.contains("::")) {
                throw new TclError(
                        "invalid export pattern \"" + pattern + "\": pattern can't specify a namespace",
                        "TCL",
                        "EXPORT",
                        "INVALID");
            }
            Ambient.charge(exports.size(), 0);
            if (!exports.contains(pattern)) {
                exports.add(pattern);
            }
        }
        return Text.EMPTY;
    }

    static Value bringIn(Interp in, Value[] words) {
        Namespace home = in.frame.namespace;
        if (words.length == 1) {
            return TclList.ofStrings(matching(home, "*").stream()
                    .filter(entry -> entry.origin != null)
                    .map(entry -> entry.name)
                    .toList());
        }
        boolean forces = words[1].is("-force");
        for (int i = forces ? 2 : 1; i < words.length; i++) {
            String pattern = words[i].text();
            if (in.namespaces.global.commands.containsKey("auto_import")) {
                in.call(Value.of("::auto_import"), words[i]);
            }
            Namespace source = sourceOf(in, pattern);
            for (CommandEntry entry : matching(source, Names.tail(pattern))) {
                if (source.exports.stream().anyMatch(exported -> Glob.matches(exported, entry.name))) {
                    bringIn(in, entry, pattern, forces);
                }
            }
        }
        return Text.EMPTY;
    }

    private static Namespace sourceOf(Interp in, String pattern) {
        Namespace source = in.namespaces.homeOf(in.frame.namespace, pattern);
        if (pattern.isEmpty()) {
            throw new TclError("empty import pattern", "TCL", "IMPORT", "EMPTY");
        } else if (source == null) {
            throw new TclError(
                    "unknown namespace in import pattern \"" + pattern + '"', "TCL", "LOOKUP", "NAMESPACE", pattern);
        } else if (!pattern.contains("::")) {
            throw new TclError(
                    "no namespace specified in import pattern \"" + pattern + '"', "TCL", "IMPORT", "ORIGIN");
        } else if (source.equals(in.frame.namespace)) {
            throw new TclError(
                    "import pattern \"" + pattern + "\" tries to import from namespace \"" + source.name
                            + "\" into itself",
                    "TCL",
                    "IMPORT",
                    "SELF");
        }
        return source;
    }

    private static void bringIn(Interp in, CommandEntry entry, String pattern, boolean forces) {
        Namespace home = in.frame.namespace;
        CommandEntry old = home.commands.get(entry.name);
        if (old != null && entry.equals(old.origin)) {
            return;
        } else if (old != null && !forces) {
            throw new TclError(
                    "can't import command \"" + entry.name + "\": already exists", "TCL", "IMPORT", "OVERWRITE");
        }
        for (CommandEntry link = entry.origin; link != null; link = link.origin) {
            if (link.equals(old)) {
                String message = "import pattern \"" + pattern + "\" would create a loop containing command \""
                        + link.fullName() + '"';
                throw new TclError(message, "TCL", "IMPORT", "LOOP");
            }
        }
        in.namespaces.defineImport(in, home, entry);
    }

    static Value forget(Interp in, Value[] words) {
        for (int i = 1; i < words.length; i++) {
            String pattern = words[i].text();
            Namespace source = in.namespaces.homeOf(in.frame.namespace, pattern);
            if (source == null) {
                throw new TclError(
                        "unknown namespace in namespace forget pattern \"" + pattern + '"',
                        "TCL",
                        "LOOKUP",
                        "NAMESPACE",
                        pattern);
            }
            Predicate<CommandEntry> fits =
                    entry -> entry.namespace.equals(source) && Glob.matches(Names.tail(pattern), entry.name);
            for (CommandEntry entry : matching(in.frame.namespace, "*")) {
                CommandEntry origin = entry.origin;
                if (origin != null
                        && (pattern.contains("::")
                                ? fits.test(origin) || fits.test(entry.original())
                                : fits.test(entry))) {
                    in.namespaces.delete(in, entry);
                }
            }
        }
        return Text.EMPTY;
    }

    private static List<CommandEntry> matching(Namespace namespace, String pattern) {
        return HashOrder.matching(namespace.commands.keySet(), pattern).stream()
                .map(name -> requireNonNull(namespace.commands.get(name)))
                .toList();
    }
}
