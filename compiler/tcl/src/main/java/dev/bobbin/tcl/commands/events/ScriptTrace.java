package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A trace that a script has set: the operations that it wants, and the start of the script that is told of them. */
class ScriptTrace implements Sized {
    static final int BYTES = 192;

    /** In the order in which {@code trace info} lists them. */
    final List<String> operations;

    final Value script;

    /** Set when it is taken away, which may be while the traces of one event are being called. */
    boolean isRemoved;

    /** The script's words if it is one command with nothing to substitute, and so needs no compiling; or null. */
    private final @Nullable TclList words;

    ScriptTrace(List<String> operations, Value script) {
        this.operations = operations;
        this.script = script;
        this.words = plainWords(script);
    }

    private static @Nullable TclList plainWords(Value script) {
        try {
            TclList list = script.asList();
            return !list.isEmpty() && TclList.of(list.toArray()).is(script.text()) ? list : null;
        } catch (TclError noList) {
            return null;
        }
    }

    final boolean wants(String operation) {
        return !isRemoved && operations.contains(operation);
    }

    /** Whether {@code trace remove} with the other's operations and script means this one. */
    final boolean isLike(ScriptTrace other) {
        return operations.equals(other.operations) && script.is(other.script.text());
    }

    /** Runs the script with more words, in the current frame. As in Tcl, it cannot yield. */
    final void call(Interp in, Value... arguments) {
        TclList more = TclList.of(arguments);
        if (words != null) {
            in.eval(new ListBuilder().addAll(words).addAll(more).toList());
        } else if (!script.isEmpty()) {
            in.eval(new TextBuilder()
                    .append(script.text())
                    .append(' ')
                    .append(more.text())
                    .toValue());
        }
    }

    @Override
    public final long ownBytes() {
        return BYTES;
    }

    @Override
    public final void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(script);
        visitor.accept(words);
    }
}
