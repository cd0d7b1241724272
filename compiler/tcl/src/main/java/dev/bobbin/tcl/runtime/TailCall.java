package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The command that {@code tailcall} has put in a procedure's place. It calls that, and then waits for its end. */
public final class TailCall extends Callback {
    private final Namespace namespace;
    private final Value[] words;
    private boolean hasBegun;

    /** For a command that is sought from a namespace. */
    public TailCall(Namespace namespace, Value[] words) {
        this.namespace = namespace;
        this.words = words;
    }

    /** Comes when its procedure has returned. */
    void schedule(Interp in) {
        Callback last = null;
        for (Callback each = in.driver.chain; each != null && each.endsBeforeTailCall(); each = each.next) {
            last = each;
        }
        if (last == null) {
            in.then(this);
        } else {
            next = last.next;
            last.next = this;
        }
    }

    @Override
    protected Value succeed(Interp in, Value result) {
        if (hasBegun) {
            return result;
        }
        hasBegun = true;
        // It takes the place of the one that called its procedure, so that a loop of tail calls piles nothing up.
        Level.dropSpent(in.driver);
        if (in.driver.chain instanceof TailCall earlier && earlier.hasBegun) {
            in.driver.chain = earlier.next;
        }
        in.then(this);
        CommandEntry entry = in.namespaces.findCommand(namespace, words[0].text());
        return entry == null ? in.callLater(words) : in.callLater(entry, words);
    }

    @Override
    protected Value fail(Interp in, Completion completion) {
        throw hasBegun ? ListCall.log(TclList.copyOf(words, 0, words.length), completion) : completion;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        super.forEachPart(visitor);
        Arrays.asList(words).forEach(visitor);
    }
}
