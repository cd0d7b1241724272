package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.dialect.Machine;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A chunk that is to run later, with the values of the locals around it that it uses. */
record Block(Closure code, List<Value> captured) implements Sized {
    /** Runs it to its end. It has no parameters of its own. */
    void run(Machine machine) {
        machine.callNested(code, captured.toArray());
    }

    /** Whether running it would do just what running another would. */
    boolean isSameAs(Block other) {
        boolean isSame = code.equals(other.code);
        for (int i = 0; isSame && i < captured.size(); i++) {
            isSame = State.isSame(captured.get(i), other.captured.get(i));
        }
        return isSame;
    }

    @Override
    public long ownBytes() {
        return Session.ENTRY_BYTES + (long) Long.BYTES * captured.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        captured.forEach(visitor);
    }
}
