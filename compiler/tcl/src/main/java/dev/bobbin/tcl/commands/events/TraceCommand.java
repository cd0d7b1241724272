package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayList;
import java.util.List;

/** {@code trace}: reads its words, and lists the traces that are set. */
final class TraceCommand implements Command {
    private static final Choices SUBCOMMANDS = new Choices("option", "add info remove variable vdelete vinfo");
    private static final Choices TYPES = new Choices("option", "execution command variable");

    /** The operations on variables, in the order in which {@code trace vinfo} gives their first letters. */
    private static final List<String> LETTERED = List.of("read", "write", "unset", "array");

    /** What can be traced, with its operations as errors list them and as {@code trace info} does. */
    private enum Type {
        EXECUTION("enter leave enterstep leavestep", "enter leave enterstep leavestep"),
        COMMAND("delete rename", "rename delete"),
        VARIABLE("array read unset write", "array read write unset");

        private final String offered;
        private final String listed;

        Type(String offered, String listed) {
            this.offered = offered;
            this.listed = listed;
        }

        List<String> operationsIn(Value given) {
            Choices choices = new Choices("operation", offered);
            if (given.asList().isEmpty()) {
                throw refusal(
                        "bad operation list \"\": must be one or more of " + Choices.enumerate(choices.listed()),
                        "NOOPS");
            }
            List<String> named = new ArrayList<>();
            given.asList().forEach(word -> named.add(choices.matchExactly(word)));
            List<String> operations = new ArrayList<>(List.of(listed.split(" ", -1)));
            operations.retainAll(named);
            return operations;
        }
    }

    @Override
    public Value invoke(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "option ?arg ...?");
        String subcommand = SUBCOMMANDS.match(words[1]);
        return switch (subcommand) {
            case "add", "remove" -> change(in, subcommand, words);
            case "info" -> describe(in, words);
            case "vinfo" -> describeTersely(in, words);
            default -> changeTersely(in, subcommand, words);
        };
    }

    private static Value change(Interp in, String subcommand, Value[] words) {
        TclError.checkCount(words, 2, -1, subcommand + " type ?arg ...?");
        Type type = typeOf(words[2]);
        TclError.checkCount(words, 5, 5, subcommand + " " + TYPES.match(words[2]) + " name opList command");
        in.meter().charge(words[4].asList().size(), 0);
        List<String> operations = type.operationsIn(words[4]);
        boolean adds = subcommand.equals("add");
        String name = words[3].text();
        if (type == Type.VARIABLE) {
            change(in, adds, name, new VariableTrace(operations, words[5], false));
        } else if (type == Type.COMMAND && adds) {
            CommandTraces.add(in, command(in, name), new ScriptTrace(operations, words[5]));
        } else if (type == Type.COMMAND) {
            CommandTraces.removeLike(in, command(in, name), new ScriptTrace(operations, words[5]));
        } else if (adds) {
            ExecutionTraces.of(in).add(command(in, name), new ExecutionTraces.Trace(operations, words[5]));
        } else {
            ExecutionTraces.of(in).removeLike(command(in, name), new ScriptTrace(operations, words[5]));
        }
        return Text.EMPTY;
    }

    private static void change(Interp in, boolean adds, String name, VariableTrace trace) {
        if (adds) {
            trace.addTo(in, name);
        } else {
            trace.removeLikeFrom(in, name);
        }
    }

    private static Value describe(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "info type name");
        Type type = typeOf(words[2]);
        TclError.checkCount(words, 3, 3, "info " + TYPES.match(words[2]) + " name");
        String name = words[3].text();
        List<? extends ScriptTrace> traces = switch (type) {
            case EXECUTION -> ExecutionTraces.of(in).on(command(in, name));
            case COMMAND -> CommandTraces.on(command(in, name));
            case VARIABLE -> VariableTrace.on(in, name);
        };
        ListBuilder pairs = new ListBuilder();
        for (ScriptTrace trace : traces) {
            pairs.addNew(TclList.of(TclList.ofStrings(trace.operations), trace.script), ScriptTrace.BYTES);
        }
        return pairs.toList();
    }

    private static Value changeTersely(Interp in, String subcommand, Value[] words) {
        TclError.checkCount(words, 4, 4, subcommand + " name ops command");
        String letters = words[3].text();
        in.meter().charge(letters.length(), 0);
        if (letters.isEmpty() || letters.chars().anyMatch(letter -> "rwua".indexOf(letter) < 0)) {
            throw refusal("bad operations \"" + letters + "\": should be one or more of rwua", "BADOPS");
        }
        List<String> named = new ArrayList<>(LETTERED);
        named.removeIf(operation -> letters.indexOf(operation.charAt(0)) < 0);
        List<String> operations = Type.VARIABLE.operationsIn(TclList.ofStrings(named));
        change(in, subcommand.equals("variable"), words[2].text(), new VariableTrace(operations, words[4], true));
        return Text.EMPTY;
    }

    private static Value describeTersely(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "vinfo name");
        ListBuilder pairs = new ListBuilder();
        for (ScriptTrace trace : VariableTrace.on(in, words[2].text())) {
            StringBuilder letters = new StringBuilder();
            LETTERED.stream().filter(trace::wants).forEach(operation -> letters.append(operation.charAt(0)));
            pairs.addNew(TclList.of(Value.of(letters.toString()), trace.script), ScriptTrace.BYTES);
        }
        return pairs.toList();
    }

    private static Type typeOf(Value word) {
        return Type.values()[TYPES.listed().indexOf(TYPES.match(word))];
    }

    private static CommandEntry command(Interp in, String name) {
        CommandEntry entry = in.namespaces.findCommand(in.frame.namespace, name);
        if (entry == null) {
            throw unknownCommand(name);
        }
        return entry;
    }

    static TclError unknownCommand(String name) {
        return new TclError("unknown command \"" + name + '"', "TCL", "LOOKUP", "COMMAND", name);
    }

    private static TclError refusal(String message, String code) {
        return new TclError(message, "TCL", "OPERATION", "TRACE", code);
    }
}
