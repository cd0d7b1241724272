package dev.bobbin.tcl.commands.core;

import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Update;
import dev.bobbin.tcl.runtime.Updates;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The subcommands of {@code dict} that change a variable or run a script. */
public final class DictVariableCommands {
    private DictVariableCommands() {}

    /** The subcommand of a name. */
    public static Command find(String name) {
        return switch (name) {
            case "append" -> VariableCommands.updating(Update.DICT_APPEND, "dictVarName key ?value ...?");
            case "incr" -> VariableCommands.updating(Update.DICT_INCR, "dictVarName key ?increment?");
            case "lappend" -> VariableCommands.updating(Update.DICT_LAPPEND, "dictVarName key ?value ...?");
            case "set" -> VariableCommands.updating(Update.DICT_SET, "dictVarName key ?key ...? value");
            case "unset" -> VariableCommands.updating(Update.DICT_UNSET, "dictVarName key ?key ...?");
            case "update" -> DictVariableCommands::update;
            case "with" -> DictVariableCommands::with;
            default -> (in, words) -> in.scripts.compileLater("::tcl::dict::" + name, words, i -> i == 2);
        };
    }

    private static Value update(Interp in, Value[] words) {
        if (words.length < 5 || words.length % 2 == 0) {
            throw TclError.usage(words, "dictVarName key varName ?key varName ...? script");
        }
        ListBuilder keys = new ListBuilder();
        List<String> variables = new ArrayList<>();
        for (int i = 2; i < words.length - 1; i += 2) {
            keys.add(words[i]);
            variables.add(words[i + 1].text());
        }
        return within(in, "update", words, new Value[0], keys.toList(), variables);
    }

    private static Value with(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "dictVarName ?key ...? script");
        Value[] path = Arrays.copyOfRange(words, 2, words.length - 1);
        TclList pairs = Updates.dictGet(in.getVar(words[1].text()), path, 0, path.length)
                .asDict()
                .asList();
        List<String> names = IntStream.range(0, pairs.size() / 2)
                .mapToObj(i -> pairs.get(2 * i).text())
                .toList();
        return within(in, "with", words, path, TclList.ofStrings(names), names);
    }

    private static Value within(
            Interp in, String subcommand, Value[] words, Value[] path, TclList keys, List<String> variables) {
        String holder = words[1].text();
        Updates.openEntries(
                in, Updates.dictGet(in.getVar(holder), path, 0, path.length).asDict(), keys, variables);
        in.then(new Callback() {
            @Override
            protected Value succeed(Interp caller, Value result) {
                Updates.closeEntries(caller, holder, path, keys, variables);
                return result;
            }

            @Override
            protected Value fail(Interp caller, Completion completion) {
                Updates.closeEntries(caller, holder, path, keys, variables);
                throw noted(caller, completion, subcommand, words[words.length - 1]);
            }
        });
        return in.evalLater(words[words.length - 1]);
    }

    /** Tcl compiles a body that stands in a procedure in line, so {@code errorInfo} counts it as part of that. */
    private static Completion noted(Interp in, Completion completion, String subcommand, Value body) {
        Text.Origin origin = body instanceof Text text ? text.origin() : null;
        Text.Origin outer =
                in.frame.procedure != null && in.frame.procedure.body instanceof Text text ? text.origin() : null;
        if (origin == null
                || outer == null
                || !outer.source().equals(origin.source())
                || origin.start() < outer.start()
                || origin.end() > outer.end()) {
            return completion.note("body of \"dict " + subcommand + '"');
        }
        completion.line += origin.source().position(origin.start()).line()
                - outer.source().position(outer.start()).line();
        completion.isLogged = completion.isError();
        return completion;
    }
}
