package dev.bobbin.tcl.commands.core;

import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Scopes;
import dev.bobbin.tcl.runtime.Update;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;

/** The commands that read, change and link variables. */
public final class VariableCommands {
    private VariableCommands() {}

    /** The command of a name. */
    public static Command find(String name) {
        return switch (name) {
            case "append" -> updating(Update.APPEND_EACH, "varName ?value ...?");
            case "const" -> VariableCommands::constant;
            case "global" -> VariableCommands::global;
            case "incr" -> updating(Update.INCR, "varName ?increment?");
            case "lappend" -> updating(Update.LAPPEND, "varName ?value ...?");
            case "lassign" -> VariableCommands::lassign;
            case "lset" -> updating(Update.LSET, "listVar ?index? ?index ...? value");
            case "set" ->
                (in, words) -> words.length == 2
                        ? in.getVar(words[1].text())
                        : update(in, words, Update.SET, "varName ?newValue?");
            case "unset" -> VariableCommands::unset;
            case "upvar" -> VariableCommands::upvar;
            default -> VariableCommands::variable;
        };
    }

    static Command updating(Update update, String usage) {
        return (in, words) -> update(in, words, update, usage);
    }

    private static Value update(Interp in, Value[] words, Update update, String usage) {
        if (words.length < 2 || !update.takes(words.length - 2)) {
            throw TclError.usage(words, usage);
        }
        return in.variables.update(words[1].text(), update, words, 2);
    }

    private static Value constant(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "varName value");
        String name = words[1].text();
        Variable variable = Names.elementStart(name) >= 0
                ? null
                : in.variables.scopes.create(in.frame, name, "make constant", name);
        if (variable == null || (variable.isDefined() && !variable.isConstant)) {
            String reason = variable == null
                    ? "name refers to an element in an array"
                    : variable.value == null ? "variable is array" : "variable already exists";
            throw new TclError("can't make constant \"" + name + "\": " + reason, "TCL", "LOOKUP", "CONST");
        } else if (!variable.isConstant) {
            in.variables.write(variable, name, null, words[2]);
            variable.isConstant = true;
        }
        return Text.EMPTY;
    }

    private static Value lassign(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "list ?varName ...?");
        TclList list = words[1].asList();
        for (int i = 2; i < words.length; i++) {
            in.setVar(words[i].text(), i - 2 < list.size() ? list.get(i - 2) : Text.EMPTY);
        }
        return words.length - 2 < list.size() ? list.slice(words.length - 2, list.size()) : TclList.EMPTY;
    }

    private static Value unset(Interp in, Value[] words) {
        boolean complains = words.length < 2 || !words[1].is("-nocomplain");
        int first = complains ? 1 : 2;
        for (int i = first < words.length && words[first].is("--") ? first + 1 : first; i < words.length; i++) {
            in.unsetVar(words[i].text(), complains);
        }
        return Text.EMPTY;
    }

    private static Value global(Interp in, Value[] words) {
        Scopes scopes = in.variables.scopes;
        for (int i = 1; i < words.length && in.frame.procedure != null; i++) {
            scopes.link(Names.tail(words[i].text()), scopes.target(in.globalFrame, words[i].text(), "access"));
        }
        return Text.EMPTY;
    }

    private static Value upvar(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "?level? otherVar localVar ?otherVar localVar ...?");
        boolean hasLevel = words.length % 2 == 0;
        CallFrame frame = hasLevel ? ControlCommands.frameAt(in, words[1]) : ControlCommands.callerOf(in);
        if (frame == null) {
            throw new TclError("bad level \"" + words[1] + '"', "TCL", "LOOKUP", "LEVEL", words[1].text());
        }
        Scopes scopes = in.variables.scopes;
        for (int i = hasLevel ? 2 : 1; i < words.length; i += 2) {
            scopes.link(words[i + 1].text(), scopes.target(frame, words[i].text(), "access"));
        }
        return Text.EMPTY;
    }

    private static Value variable(Interp in, Value[] words) {
        for (int i = 1; i < words.length; i += 2) {
            String name = words[i].text();
            if (Names.elementStart(name) >= 0) {
                throw new TclError(
                        "can't define \"" + name + "\": name refers to an element in an array",
                        "TCL",
                        "UPVAR",
                        "LOCAL_ELEMENT");
            }
            Variable variable = in.variables
                    .scopes
                    .declare(in.frame.namespace, name, in.frame.procedure == null ? "define" : "access", name)
                    .resolved();
            variable.isDeclared = true;
            if (i + 1 < words.length) {
                in.variables.write(variable, name, null, words[i + 1]);
            }
            if (in.frame.procedure != null) {
                in.variables.scopes.link(Names.tail(name), variable);
            }
        }
        return Text.EMPTY;
    }
}
