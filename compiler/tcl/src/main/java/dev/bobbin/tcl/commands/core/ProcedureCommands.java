package dev.bobbin.tcl.commands.core;

import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.runtime.Procedure;
import dev.bobbin.tcl.runtime.TailCall;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.Arrays;

/** The commands that define, call and rename procedures. */
public final class ProcedureCommands {
    private ProcedureCommands() {}

    /** The command of a name. */
    public static Command find(String name) {
        return switch (name) {
            case "apply" -> new ApplyCommand();
            case "proc" -> ProcedureCommands::proc;
            case "rename" -> ProcedureCommands::rename;
            default -> ProcedureCommands::tailcall;
        };
    }

    private static Value proc(Interp in, Value[] words) {
        TclError.checkCount(words, 3, 3, "name args body");
        String name = words[1].text();
        Namespace home = in.namespaces.homeOf(in.frame.namespace, name);
        if (home == null) {
            throw new TclError("can't create procedure \"" + name + "\": unknown namespace", "TCL", "VALUE", "COMMAND");
        }
        Procedure procedure;
        try {
            procedure = new Procedure(words[2], words[3]);
        } catch (TclError e) {
            throw e.note("creating proc \"" + Names.tail(name) + '"');
        }
        procedure.entry = in.namespaces.define(in, home, Names.tail(name), procedure);
        return Text.EMPTY;
    }

    private static Value rename(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "oldName newName");
        String name = words[2].text();
        CommandEntry entry = in.namespaces.findCommand(in.frame.namespace, words[1].text());
        if (entry == null) {
            String message =
                    "can't " + (name.isEmpty() ? "delete" : "rename") + " \"" + words[1] + "\": command doesn't exist";
            throw new TclError(message, "TCL", "LOOKUP", "COMMAND", words[1].text());
        } else if (name.isEmpty()) {
            in.namespaces.delete(in, entry);
            return Text.EMPTY;
        }
        Namespace home = in.namespaces.create(
                name.startsWith("::") ? in.namespaces.global : in.frame.namespace, Names.qualifiers(name));
        if (home.commands.containsKey(Names.tail(name))) {
            throw new TclError(
                    "can't rename to \"" + name + "\": command already exists",
                    "TCL",
                    "OPERATION",
                    "RENAME",
                    "TARGET_EXISTS");
        }
        in.namespaces.rename(in, entry, home, Names.tail(name));
        return Text.EMPTY;
    }

    private static Value tailcall(Interp in, Value[] words) {
        CallFrame frame = in.frame;
        if (frame.procedure == null) {
            throw new TclError(
                    "tailcall can only be called from a proc, lambda or method", "TCL", "TAILCALL", "ILLEGAL");
        }
        Value[] command = Arrays.copyOfRange(words, 1, words.length);
        frame.tailCall = command.length == 0 ? null : new TailCall(frame.namespace, command);
        throw new Completion(Completion.OK, 1, Text.EMPTY, TclDict.EMPTY);
    }
}
