package dev.bobbin.tcl.commands.namespaces;

import dev.bobbin.tcl.commands.core.ControlCommands;
import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.HashOrder;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.runtime.Scopes;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.runtime.Variables;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Glob;
import dev.bobbin.tcl.value.ListSyntax;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The subcommands of {@code namespace}, but for imports and ensembles. */
public final class NamespaceCommands {
    private static final Choices KINDS = new Choices("option", "-command -variable");

    private NamespaceCommands() {}

    /** The subcommand of a name. */
    public static Command find(String name) {
        return switch (name) {
            case "children" -> NamespaceCommands::children;
            case "code" -> NamespaceCommands::code;
            case "current" -> NamespaceCommands::current;
            case "delete" -> NamespaceCommands::delete;
            case "ensemble" -> EnsembleCommand::run;
            case "eval" -> NamespaceCommands::eval;
            case "exists" -> (in, words) -> Value.of(lookUp(in, only(words, "name")) != null);
            case "export" -> ImportCommands::export;
            case "forget" -> ImportCommands::forget;
            case "import" -> ImportCommands::bringIn;
            case "inscope" -> NamespaceCommands::inscope;
            case "origin" -> NamespaceCommands::origin;
            case "parent" -> NamespaceCommands::parent;
            case "path" -> NamespaceCommands::path;
            case "qualifiers" -> (in, words) -> Value.of(Names.qualifiers(only(words, "string")));
            case "tail" -> (in, words) -> Value.of(Names.tail(only(words, "string")));
            case "unknown" -> NamespaceCommands::unknown;
            case "upvar" -> NamespaceCommands::upvar;
            default -> NamespaceCommands::which;
        };
    }

    /** The namespace that a name means here, or null. */
    static @Nullable Namespace lookUp(Interp in, String name) {
        return name.isEmpty() && in.frame.namespace.parent != null
                ? null
                : in.namespaces.find(in.frame.namespace, name);
    }

    /** The namespace that a word names, which must be there. */
    public static Namespace require(Interp in, Value word) {
        String name = word.text();
        Namespace found = lookUp(in, name);
        if (found == null) {
            String place = name.startsWith("::") ? "" : " in \"" + in.frame.namespace.fullName + '"';
            throw new TclError("namespace \"" + name + "\" not found" + place, "TCL", "LOOKUP", "NAMESPACE", name);
        }
        return found;
    }

    private static String only(Value[] words, String parameter) {
        TclError.checkCount(words, 1, 1, parameter);
        return words[1].text();
    }

    private static Value children(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 2, "?name? ?pattern?");
        Namespace parent = words.length > 1 ? require(in, words[1]) : in.frame.namespace;
        String given = words.length > 2 ? words[2].text() : "*";
        String pattern = given.startsWith("::") ? given : parent.qualify(given);
        return TclList.ofStrings(HashOrder.of(parent.children.keySet()).stream()
                .map(parent::qualify)
                .filter(name -> words.length <= 2 || Glob.matches(pattern, name))
                .toList());
    }

    private static Value code(Interp in, Value[] words) {
        if (only(words, "arg").startsWith("::namespace inscope ")) {
            return words[1];
        }
        return TclList.of(
                Value.of("::namespace"), Value.of("inscope"), Value.of(in.frame.namespace.fullName), words[1]);
    }

    private static Value current(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 0, "");
        return Value.of(in.frame.namespace.fullName);
    }

    private static Value delete(Interp in, Value[] words) {
        List<Namespace> doomed = new ArrayList<>();
        for (int i = 1; i < words.length; i++) {
            Namespace found = lookUp(in, words[i].text());
            if (found == null) {
                String message = "unknown namespace \"" + words[i] + "\" in namespace delete command";
                throw new TclError(message, "TCL", "LOOKUP", "NAMESPACE", words[i].text());
            }
            doomed.add(found);
        }
        doomed.forEach(namespace -> in.namespaces.delete(in, namespace));
        return Text.EMPTY;
    }

    private static Value eval(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "name arg ?arg...?");
        if (words[1].isEmpty() && in.frame.namespace.parent != null) {
            String message = "can't create namespace \"\": only global namespace can have empty name";
            throw new TclError(message, "TCL", "OPERATION", "NAMESPACE", "CREATEGLOBAL");
        }
        return within(
                in,
                in.namespaces.create(in.frame.namespace, words[1].text()),
                "eval",
                words,
                ControlCommands.scriptIn(words, 2));
    }

    private static Value inscope(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "name arg ?arg...?");
        Value script = words.length == 3
                ? words[2]
                : ListSyntax.concat(new Value[] {words[2], TclList.copyOf(words, 3, words.length)}, 0);
        return within(in, require(in, words[1]), "inscope", words, script);
    }

    private static Value within(Interp in, Namespace namespace, String subcommand, Value[] words, Value script) {
        // The first word holds both the command and its subcommand, which info level must show apart.
        Value[] shown = new Value[words.length + 1];
        System.arraycopy(words, 0, shown, 1, words.length);
        String called = words[0].text();
        shown[0] = Value.of(called.contains(" ") ? called.substring(0, called.lastIndexOf(' ')) : "namespace");
        shown[1] = Value.of(subcommand);
        in.enterLater(new CallFrame(in.frame, namespace, shown));
        in.then(new ControlCommands.Noting("in namespace " + subcommand + " \"" + namespace.fullName + "\" script"));
        return in.evalLater(script);
    }

    private static Value origin(Interp in, Value[] words) {
        CommandEntry entry = in.namespaces.findCommand(in.frame.namespace, only(words, "name"));
        if (entry == null) {
            throw Interp.invalidCommand(words[1].text());
        }
        return Value.of(entry.original().fullName());
    }

    private static Value parent(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?name?");
        Namespace parent = (words.length > 1 ? require(in, words[1]) : in.frame.namespace).parent;
        return parent == null ? Text.EMPTY : Value.of(parent.fullName);
    }

    private static Value path(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?pathList?");
        Namespace current = in.frame.namespace;
        if (words.length == 1) {
            return TclList.ofStrings(current.path.stream()
                    .filter(step -> !step.isDeleted)
                    .map(step -> step.fullName)
                    .toList());
        }
        in.namespaces.setPath(
                current,
                Arrays.stream(words[1].asList().toArray())
                        .map(word -> require(in, word))
                        .distinct()
                        .toList());
        return Text.EMPTY;
    }

    private static Value unknown(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?script?");
        Namespace current = in.frame.namespace;
        if (words.length == 2) {
            current.unknownHandler = words[1].asList().isEmpty() ? null : words[1];
            return words[1];
        }
        return Objects.requireNonNullElse(
                current.unknownHandler, current.parent == null ? Value.of("::unknown") : Text.EMPTY);
    }

    private static Value upvar(Interp in, Value[] words) {
        if (words.length % 2 != 0) {
            throw TclError.usage(words, "ns ?otherVar myVar ...?");
        }
        Namespace namespace = require(in, words[1]);
        Scopes scopes = in.variables.scopes;
        for (int i = 2; i < words.length; i += 2) {
            String other = words[i].text();
            int open = Names.elementStart(other);
            String name = Variables.nameIn(other, open);
            String key = Variables.keyIn(other, open);
            Variable target = scopes.declare(namespace, name, "access", other).resolved();
            scopes.link(words[i + 1].text(), key == null ? target : in.variables.element(target, name, key, "access"));
        }
        return Text.EMPTY;
    }

    private static Value which(Interp in, Value[] words) {
        String kind = words.length == 2 ? "-command" : words.length == 3 ? KINDS.find(words[1]) : null;
        if (kind == null) {
            throw TclError.usage(words, "?-command? ?-variable? name");
        }
        String name = words[words.length - 1].text();
        if (kind.equals("-command")) {
            CommandEntry entry = in.namespaces.findCommand(in.frame.namespace, name);
            return entry == null ? Text.EMPTY : Value.of(entry.fullName());
        }
        Variable variable = in.variables.scopes.own(new CallFrame(null, in.frame.namespace, words), name);
        return variable == null || variable.namespace == null
                ? Text.EMPTY
                : Value.of(variable.namespace.qualify(variable.name));
    }
}
