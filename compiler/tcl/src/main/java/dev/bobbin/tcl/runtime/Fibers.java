package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.Continuation;
import dev.bobbin.vm.dialect.Coroutine;
import dev.bobbin.vm.dialect.Machine;

/** How a command reaches the core's coroutines. It sets {@link Interp#frame} and the depth itself. */
public final class Fibers {
    private Fibers() {}

    /** A coroutine for {@link #startLater}. */
    public static Coroutine create(Interp in) {
        in.driver.checkDepth();
        return in.machine().newCoroutine(Stubs.ENTER, 0);
    }

    /** Asks for a new coroutine to run something as a command. The result is what it suspends with, or ends with. */
    public static Value startLater(Interp in, Coroutine coroutine, Command action) {
        in.entry = action;
        return resumeLater(in, coroutine, Text.EMPTY);
    }

    /** Asks for a coroutine to go on with a value. The result is what it next suspends with, or ends with. */
    public static Value resumeLater(Interp in, Coroutine coroutine, Value value) {
        Machine machine = in.machine();
        in.driver.checkDepth();
        in.frame.attach(machine);
        machine.stack().pushReference(coroutine);
        Stacks.push(machine.stack(), value);
        return in.driver.wantCode(Stubs.RESUME, null);
    }

    /** Asks for the running coroutine to be suspended with a value. The result is what it is resumed with. */
    public static Value suspendLater(Interp in, Value value) {
        in.frame.attach(in.machine());
        Stacks.push(in.machine().stack(), value);
        return in.driver.wantCode(Stubs.SUSPEND, null);
    }

    /** Ends a suspended coroutine. None of its code runs, but the unset traces of its locals do, at the top level. */
    public static void abandon(Interp in, Coroutine coroutine) {
        CallFrame current = in.frame;
        current.attach(in.machine());
        in.frame = in.globalFrame;
        try {
            for (Continuation waiting : coroutine.abandon()) {
                for (Callback each = (Callback) waiting; each != null; each = each.next) {
                    in.machine().charge(1, 0);
                    each.abandon(in);
                    if (each instanceof CallFrame frame && frame.locals != null) {
                        frame.releaseLocals(in, frame.locals);
                    }
                }
            }
        } finally {
            in.frame = current;
        }
    }
}
