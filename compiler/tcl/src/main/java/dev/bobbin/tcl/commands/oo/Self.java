package dev.bobbin.tcl.commands.oo;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;

/** The command {@code self} within a method. */
final class Self implements Command {
    private static final Choices QUESTIONS =
            new Choices("subcommand", "call caller class filter method namespace next object target");

    @Override
    public Value invoke(Interp in, Value[] words) {
        Call call = Call.current(in, words);
        if (words.length == 1) {
            return nameOf(call.object);
        }
        TclError.checkCount(words, 1, 1, "subcommand");
        Method[] methods = call.chain.methods;
        return switch (QUESTIONS.match(words[1])) {
            case "call" -> TclList.of(call.chain.describe(), Value.of(call.index));
            case "caller" -> caller(in);
            case "class" -> declaringClass(call).name;
            case "filter" -> filter(call);
            case "method" -> Value.of(call.method().name);
            case "namespace" -> Value.of(call.object.namespace.fullName);
            case "next" -> call.index + 1 < methods.length ? describe(methods[call.index + 1]) : Text.EMPTY;
            case "object" -> nameOf(call.object);
            default -> describe(methods[filtering(call).filterCount]);
        };
    }

    private static Value nameOf(TclObject object) {
        return object.entry.isDeleted ? Text.EMPTY : object.name;
    }

    /** The class whose method a call is running. */
    static TclObject declaringClass(Call call) {
        if (!call.method().declarer.isOfClass) {
            throw Errors.oo("method not defined by a class", "UNMATCHED_CONTEXT");
        }
        return call.method().declarer.object;
    }

    private static Value caller(Interp in) {
        if (!(requireNonNull(in.frame.caller).context instanceof Call caller)) {
            throw Errors.oo("caller is not an object", "CONTEXT_REQUIRED");
        }
        return TclList.of(caller.method().declarer.object.name, caller.object.name, Value.of(caller.method().name));
    }

    private static Value filter(Call call) {
        TclClass declarer = filtering(call).filterDeclarers[call.index];
        return TclList.of(
                declarer == null ? call.object.name : declarer.object.name,
                Value.of(declarer == null ? "object" : "class"),
                Value.of(call.method().name));
    }

    private static Chain filtering(Call call) {
        if (!call.isFilter()) {
            throw Errors.oo("not inside a filtering context", "UNMATCHED_CONTEXT");
        }
        return call.chain;
    }

    private static Value describe(Method method) {
        return TclList.of(method.declarer.object.name, Value.of(method.name));
    }
}
