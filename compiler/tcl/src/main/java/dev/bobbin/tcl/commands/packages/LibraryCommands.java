package dev.bobbin.tcl.commands.packages;

import dev.bobbin.tcl.io.FileNames;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Procedure;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The small commands of Tcl's script library, and {@code tcl::pkgconfig}. */
final class LibraryCommands {
    private static final Choices QUESTIONS = new Choices("subcommand", "get list");
    private static final String PRINT_ARRAY = """
            upvar 1 $a elements
            if {![array exists elements]} {
                return -code error "\\"$a\\" isn't an array"
            }
            set keys [lsort [array names elements $pattern]]
            set widest [::tcl::mathfunc::max 0 {*}[lmap key $keys {string length ${a}($key)}]]
            foreach key $keys {
                puts stdout [format {%-*s = %s} $widest ${a}($key) $elements($key)]
            }
            """;

    private LibraryCommands() {}

    static Command find(String name) {
        return switch (name) {
            case "auto_execok" -> LibraryCommands::findProgram;
            case "parray" -> LibraryCommands::printArray;
            case "pkgconfig" -> LibraryCommands::configuration;
            case "tclLog" -> LibraryCommands::log;
            default -> LibraryCommands::findLibrary;
        };
    }

    private static Value findProgram(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "name");
        String name = words[1].text();
        String memo = "::auto_execs(" + name + ")";
        Value known = in.findVar(memo);
        if (known != null) {
            return known;
        }
        String path = Installation.environment(in, "PATH");
        List<String> files = new ArrayList<>();
        if (FileNames.split(name).size() != 1) {
            files.add(name);
        } else if (path != null) {
            Ambient.charge(path.length(), (2L * name.length() + 64) * path.length() / 8);
            for (String folder : path.split(File.pathSeparator, -1)) {
                files.add(Folders.join(folder.isEmpty() ? "." : folder, name));
            }
        }
        return in.setVar(
                memo,
                TclList.ofStrings(files.stream()
                        .filter(file -> Folders.isExecutable(in, file))
                        .limit(1)
                        .toList()));
    }

    private static Value printArray(Interp in, Value[] words) {
        return in.callLater(definePrintArray(in), words);
    }

    /** Puts a procedure in the place of the built-in {@code parray}, since tcltest copies its body. */
    static CommandEntry definePrintArray(Interp in) {
        Procedure procedure = new Procedure(Value.of("a {pattern *}"), Value.of(PRINT_ARRAY));
        procedure.entry = in.namespaces.define(in, in.namespaces.global, "parray", procedure);
        return procedure.entry;
    }

    private static Value log(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "string");
        try {
            return in.call(Value.of("::puts"), Value.of("stderr"), words[1]);
        } catch (Completion closed) {
            return Text.EMPTY;
        }
    }

    private static Value configuration(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 2, "subcommand ?arg?");
        TclDict facts = Value.of("debug 0 threaded 0 profiled 0 64bit 0 optimized 1 mem_debug 0 compile_debug 0"
                        + " compile_stats 0")
                .asDict();
        Value library = Objects.requireNonNullElse(in.findVar("::tcl_library"), Text.EMPTY);
        for (String time : List.of(",runtime", ",install")) {
            for (String folder : List.of("libdir", "bindir", "scriptdir", "includedir", "docdir")) {
                facts = facts.with(folder + time, folder.equals("scriptdir") ? library : Text.EMPTY);
            }
        }
        if (QUESTIONS.match(words[1]).equals("list")) {
            TclError.checkCount(words, 1, 1, "list");
            return in.callLater(Value.of("::tcl::dict::keys"), facts);
        }
        TclError.checkCount(words, 2, 2, "get key");
        Value fact = facts.get(words[2].text());
        if (fact == null) {
            throw new TclError("key not known", "TCL", "LOOKUP", "CONFIG", words[2].text());
        }
        return fact;
    }

    /** Finds the folder of an extension's scripts, leaves it in a variable, and evaluates the first script. */
    private static Value findLibrary(Interp in, Value[] words) {
        TclError.checkCount(words, 6, 6, "basename version patch initScript enVarName varName");
        String variable = "::" + words[6];
        Value known = in.findVar(variable);
        Set<String> folders = new LinkedHashSet<>();
        if (known != null && !known.isEmpty()) {
            folders.add(known.text());
        } else {
            String chosen = Installation.environment(in, words[5].text());
            folders.addAll(chosen == null ? List.of() : List.of(chosen));
            String name = words[1].text() + words[2];
            for (Value folder : Installation.autoPath(in)) {
                Ambient.charge(name.length(), (2L * name.length() + 64) * folders.size());
                folders.add(Folders.join(folder.text(), name));
            }
        }
        TextBuilder errors = new TextBuilder();
        for (String folder : folders) {
            in.setVar(variable, Value.of(folder));
            String file = Folders.join(folder, words[4].text());
            try {
                if (Folders.isReadable(in, file)) {
                    in.call(Value.of("::uplevel"), Value.of("#0"), TclList.ofStrings(List.of("source", file)));
                    return Text.EMPTY;
                }
            } catch (Completion failure) {
                errors.append(file + ": " + failure.result + "\n" + failure.errorInfo() + "\n");
            }
        }
        in.unsetVar(variable, false);
        throw new TclError("Can't find a usable " + words[4] + " in the following directories: \n    "
                + TclList.ofStrings(folders) + "\n\n" + errors + "\n\nThis probably means that " + words[1]
                + " wasn't installed properly.\n");
    }
}
