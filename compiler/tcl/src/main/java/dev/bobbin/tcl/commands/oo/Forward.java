package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Procedure;
import dev.bobbin.tcl.runtime.Scripts;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A method that calls a command, which is sought from its object's namespace, in its caller's frame. */
final class Forward implements Method.Action, Sized {
    final TclList prefix;

    /** Puts the method in place of its prefix in a usage message of the command that it calls. */
    private static final class Rewording extends Nesting {
        private static final String USAGE = "wrong # args: should be \"";

        private final TclList prefix;
        private final Call call;

        Rewording(TclList prefix, Call call) {
            this.prefix = prefix;
            this.call = call;
        }

        @Override
        Completion reword(Completion failure) {
            if (failure.info != null || !failure.errorCode().is("TCL WRONGARGS")) {
                return failure;
            }
            String message = failure.result.text();
            String start = USAGE + prefix;
            return message.startsWith(start + ' ') || message.equals(start + '"')
                    ? TclError.usage(call.calledAs() + message.substring(start.length(), message.length() - 1))
                    : failure;
        }

        @Override
        public void forEachPart(Consumer<@Nullable Object> visitor) {
            super.forEachPart(visitor);
            visitor.accept(prefix);
            visitor.accept(call);
        }
    }

    Forward(TclList prefix) {
        this.prefix = prefix;
    }

    private Value[] wordsFor(Value[] given, int first) {
        TclList.payFor((long) prefix.size() + given.length);
        Value[] words = new Value[prefix.size() + given.length - first];
        prefix.copyTo(0, prefix.size(), words, 0);
        System.arraycopy(given, first, words, prefix.size(), given.length - first);
        return words;
    }

    /** The frame of the method or procedure that it leads straight to, or null. Only one forward is followed. */
    @Nullable
    CallFrame frameFor(Interp in, TclObject object, Value[] given) {
        CommandEntry target =
                in.namespaces.findCommand(object.namespace, prefix.get(0).text());
        Command command = target == null ? null : in.commandOf(target);
        if (command instanceof My my) {
            return my.target(in).frameFor(in, wordsFor(given, 2), false, false);
        } else if (command instanceof TclObject other) {
            return other.frameFor(in, wordsFor(given, 2), true, false);
        }
        return command instanceof Procedure procedure ? procedure.frameFor(in, wordsFor(given, 2)) : null;
    }

    @Override
    public Value run(Interp in, Call call) {
        Value[] words = wordsFor(call.words, call.first);
        CommandEntry target = in.namespaces.findCommand(call.object.namespace, words[0].text());
        new Rewording(prefix, call).begin(in);
        if (target == null) {
            return in.callUnknownLater(call.object.namespace, words);
        } else if (target.command instanceof Helpers.MyClass) {
            return in.callLater(new My(call.object.type().object), words);
        } else if (prefix.size() > (target.command instanceof Procedure ? 1 : 2)) {
            // It gives arguments, which a procedure or method must leave out of its usage message.
            in.scripts.rewrite = new Scripts.Rewrite(words, prefix.size(), call.calledAs());
        }
        return in.callLater(target, words);
    }

    @Override
    public long ownBytes() {
        return 16;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(prefix);
    }
}
