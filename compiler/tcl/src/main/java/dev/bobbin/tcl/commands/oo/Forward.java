package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Interp;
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

    /** Counts a forward as one level of nesting, so that one that leads back to itself ends as a procedure would. */
    private static final class Nested extends Callback {
        @Override
        protected Value succeed(Interp in, Value result) {
            in.setDepth(in.depth() - 1);
            return result;
        }

        @Override
        protected Value fail(Interp in, Completion completion) {
            in.setDepth(in.depth() - 1);
            throw completion;
        }
    }

    Forward(TclList prefix) {
        this.prefix = prefix;
    }

    /** Counts what the running command asks for next as one more level of nesting. */
    static void nest(Interp in) {
        if (in.depth() >= in.recursionLimit()) {
            throw new TclError("too many nested evaluations (infinite loop?)", "TCL", "LIMIT", "STACK");
        }
        in.setDepth(in.depth() + 1);
        in.then(new Nested());
    }

    @Override
    public Value run(Interp in, Call call) {
        TclList.payFor((long) prefix.size() + call.count());
        Value[] words = new Value[prefix.size() + call.count()];
        prefix.copyTo(0, prefix.size(), words, 0);
        System.arraycopy(call.words, call.first, words, prefix.size(), call.count());
        CommandEntry target = in.namespaces.findCommand(call.object.namespace, words[0].text());
        nest(in);
        if (target == null) {
            return in.callLater(words);
        } else if (target.command instanceof Helpers.MyClass) {
            return in.callLater(new My(call.object.type().object), words);
        }
        String shown = call.first == 2 ? call.words[0] + " " + call.words[1] : call.words[0].text();
        if (target.builtin != null && prefix.size() == 1) {
            words[0] = Value.of(shown);
        } else {
            in.scripts.rewrite = new Scripts.Rewrite(words, prefix.size(), shown);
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
