package dev.bobbin.tcl.commands.oo;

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

    @Override
    public Value run(Interp in, Call call) {
        TclList.payFor((long) prefix.size() + call.count());
        Value[] words = new Value[prefix.size() + call.count()];
        prefix.copyTo(0, prefix.size(), words, 0);
        System.arraycopy(call.words, call.first, words, prefix.size(), call.count());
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
