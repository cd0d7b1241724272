package dev.bobbin.tcl.commands.core;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.commands.file.FilePaths;
import dev.bobbin.tcl.commands.system.SystemCommands;
import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.FrameFacts;
import dev.bobbin.tcl.runtime.HashOrder;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.runtime.Procedure;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.syntax.Parser;
import dev.bobbin.tcl.value.Glob;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The subcommands of {@code info}. */
public final class InfoCommands {
    private InfoCommands() {}

    /** The subcommand of a name. */
    public static Command find(String name) {
        return switch (name) {
            case "args" -> (in, words) -> TclList.ofStrings(procedure(in, words, 1, "procname").parameters);
            case "body" -> (in, words) -> procedure(in, words, 1, "procname").body;
            case "commands", "procs" -> (in, words) -> commands(in, patternIn(words), name.equals("procs"));
            case "complete" -> (in, words) -> Value.of(Parser.isComplete(only(words, "command")));
            case "constant" -> InfoCommands::constant;
            case "default" -> InfoCommands::defaultValue;
            case "exists" -> (in, words) -> Value.of(in.variables.exists(only(words, "varName")));
            case "frame" -> InfoCommands::frame;
            case "functions" -> InfoCommands::functions;
            case "globals" -> InfoCommands::globals;
            case "level" -> InfoCommands::level;
            case "locals" -> (in, words) -> locals(in, patternIn(words), false);
            case "script" -> InfoCommands::script;
            case "vars" -> (in, words) -> variables(in, patternIn(words));
            default -> (in, words) -> fact(in, name, words);
        };
    }

    private static Value fact(Interp in, String name, Value[] words) {
        boolean takesOne = name.equals("loaded") || name.equals("errorstack");
        TclError.checkCount(words, 0, takesOne ? 1 : 0, takesOne ? "?interp?" : "");
        if (words.length > 1 && !words[1].isEmpty()) {
            String path = words[1].text();
            throw new TclError("could not find interpreter \"" + path + '"', "TCL", "LOOKUP", "INTERP", path);
        }
        return switch (name) {
            case "cmdcount" -> Value.of(in.commandCount());
            case "hostname" -> Value.of(SystemCommands.hostName(in));
            case "patchlevel" -> in.getVar("::tcl_patchLevel");
            case "tclversion" -> in.getVar("::tcl_version");
            case "library" -> Objects.requireNonNullElse(in.findVar("::tcl_library"), Text.EMPTY);
            case "sharedlibextension" -> Value.of(".so");
            default -> Text.EMPTY;
        };
    }

    private static String only(Value[] words, String parameter) {
        TclError.checkCount(words, 1, 1, parameter);
        return words[1].text();
    }

    private static String patternIn(Value[] words) {
        TclError.checkCount(words, 0, 1, "?pattern?");
        return words.length > 1 ? words[1].text() : "*";
    }

    private static Procedure procedure(Interp in, Value[] words, int count, String parameters) {
        TclError.checkCount(words, count, count, parameters);
        CommandEntry entry = in.namespaces.findCommand(in.frame.namespace, words[1].text());
        if (entry != null && entry.original().command instanceof Procedure procedure) {
            return procedure;
        }
        throw new TclError(
                '"' + words[1].text() + "\" isn't a procedure", "TCL", "LOOKUP", "PROCEDURE", words[1].text());
    }

    private static Value defaultValue(Interp in, Value[] words) {
        Procedure procedure = procedure(in, words, 3, "procname arg varname");
        int index = procedure.parameters.indexOf(words[2].text());
        if (index < 0) {
            String message = "procedure \"" + words[1] + "\" doesn't have an argument \"" + words[2] + '"';
            throw new TclError(message, "TCL", "LOOKUP", "ARGUMENT", words[2].text());
        }
        in.setVar(words[3].text(), Objects.requireNonNullElse(procedure.defaultOf(index), Text.EMPTY));
        return Value.of(procedure.defaultOf(index) != null);
    }

    private static Value constant(Interp in, Value[] words) {
        Variable variable = in.variables.scopes.find(in.frame, only(words, "varName"));
        return Value.of(variable != null && variable.isConstant);
    }

    private static Value commands(Interp in, String pattern, boolean onlyProcedures) {
        List<Namespace> visible = new ArrayList<>(List.of(in.frame.namespace));
        if (!onlyProcedures) {
            visible.addAll(in.frame.namespace.path);
            visible.add(in.namespaces.global);
        }
        return names(
                in,
                pattern,
                visible,
                namespace -> namespace.commands,
                entry -> !onlyProcedures || entry.original().command instanceof Procedure);
    }

    private static Value functions(Interp in, Value[] words) {
        List<Namespace> homes = Stream.of(in.namespaces.global, in.frame.namespace)
                .map(from -> in.namespaces.find(from, "tcl::mathfunc"))
                .filter(Objects::nonNull)
                .toList();
        return names(in, patternIn(words), homes, namespace -> namespace.commands, entry -> true);
    }

    private static Value globals(Interp in, Value[] words) {
        String pattern = patternIn(words).replaceFirst("^::+", "");
        return names(
                in,
                pattern,
                List.of(in.namespaces.global),
                namespace -> namespace.variables,
                variable -> variable.link != null || variable.isDefined());
    }

    private static Value variables(Interp in, String pattern) {
        if (in.frame.procedure != null && !pattern.contains("::")) {
            return locals(in, pattern, true);
        }
        List<Namespace> visible =
                in.isTcl9() ? List.of(in.frame.namespace) : List.of(in.frame.namespace, in.namespaces.global);
        return names(
                in,
                pattern,
                visible,
                namespace -> namespace.variables,
                variable -> variable.link != null || variable.isDefined() || variable.isDeclared);
    }

    private static Value locals(Interp in, String pattern, boolean withLinks) {
        List<String> names =
                in.frame.procedure == null ? List.of() : in.variables.scopes.localNames(in.frame, withLinks);
        return TclList.ofStrings(
                names.stream().filter(name -> Glob.matches(pattern, name)).toList());
    }

    /**
     * The names that match: in full from the namespace that a qualified pattern names, or else from the visible ones.
     */
    private static <T> Value names(
            Interp in,
            String pattern,
            List<Namespace> visible,
            Function<Namespace, Map<String, T>> table,
            Predicate<T> counts) {
        boolean isQualified = pattern.contains("::");
        Namespace named = isQualified ? in.namespaces.homeOf(in.frame.namespace, pattern) : null;
        Set<String> names = new LinkedHashSet<>();
        for (Namespace namespace : !isQualified ? visible : named == null ? List.<Namespace>of() : List.of(named)) {
            Map<String, T> members = table.apply(namespace);
            for (String name : HashOrder.matching(members.keySet(), Names.tail(pattern))) {
                if (counts.test(requireNonNull(members.get(name)))) {
                    names.add(isQualified ? namespace.qualify(name) : name);
                }
            }
        }
        return TclList.ofStrings(names);
    }

    private static Value level(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?number?");
        if (words.length == 1) {
            return Value.of(in.frame.level);
        }
        CallFrame frame = frameAt(in, words[1], 0);
        return TclList.copyOf(frame.words, 0, frame.words.length);
    }

    /** There is one frame for each level. */
    private static Value frame(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?number?");
        if (words.length == 1) {
            return Value.of(in.frame.level + 1);
        }
        return FrameFacts.of(
                in,
                frameAt(in, words[1], 1),
                words,
                file -> in.host().hasFiles ? Value.of(FilePaths.normalize(in, file)) : file);
    }

    /** The frame that a number names, where that of the global frame is {@code first}, and 0 cannot name it. */
    private static CallFrame frameAt(Interp in, Value word, int first) {
        long number = word.asInt();
        long level = number > 0 ? number - first : in.frame.level + number;
        CallFrame frame = level + first > 0 ? in.frame.atLevel(level) : null;
        if (frame == null) {
            String kind = first == 0 ? "STACK_LEVEL" : "LEVEL";
            throw new TclError("bad level \"" + word + '"', "TCL", "LOOKUP", kind, word.text());
        }
        return frame;
    }

    private static Value script(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?filename?");
        in.scriptName = words.length > 1 ? words[1].text() : in.scriptName;
        return Value.of(in.scriptName);
    }
}
