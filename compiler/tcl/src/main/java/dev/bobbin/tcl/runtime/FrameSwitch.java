package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Value;

/** Makes a frame the current one again. */
final class FrameSwitch extends Callback {
    private final CallFrame previous;

    FrameSwitch(CallFrame previous) {
        this.previous = previous;
    }

    @Override
    protected Value succeed(Interp in, Value result) {
        in.frame = previous;
        return result;
    }

    @Override
    protected Value fail(Interp in, Completion completion) {
        in.frame = previous;
        throw completion;
    }
}
