package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;

/**
 * Counts what a command asks for next as one level of nesting, so that a forward or link that leads back to itself ends
 * as a procedure would.
 */
class Nesting extends Callback {
    final void begin(Interp in) {
        if (in.depth() >= in.recursionLimit()) {
            throw new TclError("too many nested evaluations (infinite loop?)", "TCL", "LIMIT", "STACK");
        }
        in.setDepth(in.depth() + 1);
        in.then(this);
    }

    /** What a failure becomes on its way out. */
    Completion reword(Completion failure) {
        return failure;
    }

    @Override
    protected final Value succeed(Interp in, Value result) {
        in.setDepth(in.depth() - 1);
        return result;
    }

    @Override
    protected final Value fail(Interp in, Completion completion) {
        in.setDepth(in.depth() - 1);
        throw reword(completion);
    }
}
