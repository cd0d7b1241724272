package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Level;
import dev.bobbin.tcl.runtime.Procedure;
import dev.bobbin.tcl.runtime.Scripts;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A command that stands for the first words of another, which is sought in the global namespace when it is called. */
final class Alias implements Command, Sized {
    private static final int BYTES = 160;
    private static final String USAGE = "wrong # args: should be \"";

    final TclList target;

    private @Nullable CommandEntry found;
    private int foundAt;

    Alias(TclList target) {
        this.target = target;
    }

    /** Puts the alias in place of its target's words in the usage message of a command that is no procedure. */
    private static final class Rewording extends Level {
        private final TclList target;
        private final Value name;

        Rewording(TclList target, Value name) {
            this.target = target;
            this.name = name;
        }

        @Override
        protected Completion leaving(Completion completion) {
            if (completion.info != null || !completion.errorCode().is("TCL WRONGARGS")) {
                return completion;
            }
            String message = completion.result.text();
            String start = USAGE + target;
            return message.startsWith(start + ' ') || message.equals(start + '"')
                    ? TclError.usage(name + message.substring(start.length(), message.length() - 1))
                    : completion;
        }

        @Override
        public void forEachPart(Consumer<@Nullable Object> visitor) {
            super.forEachPart(visitor);
            visitor.accept(target);
        }
    }

    @Override
    public Value invoke(Interp in, Value[] words) {
        Value[] call = new Value[target.size() + words.length - 1];
        target.copyTo(0, target.size(), call, 0);
        System.arraycopy(words, 1, call, target.size(), words.length - 1);
        CommandEntry entry = entry(in);
        if (entry == null) {
            return in.callUnknownLater(in.namespaces.global, call);
        } else if (!(entry.original().command instanceof Procedure procedure)) {
            new Rewording(target, words[0]).enterBriefly(in);
        } else if (target.size() - 1 <= procedure.parameters.size()) {
            in.scripts.rewrite = new Scripts.Rewrite(call, target.size(), words[0].text());
        }
        return in.callLater(entry, call);
    }

    /** The command that it leads to now, or null. */
    @Nullable
    CommandEntry entry(Interp in) {
        if (found == null || found.isDeleted || foundAt != in.namespaces.epoch()) {
            found = in.namespaces.findCommand(
                    in.namespaces.global, target.get(0).text());
            foundAt = in.namespaces.epoch();
        }
        return found;
    }

    @Override
    public long ownBytes() {
        return BYTES;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(target);
    }
}
