package dev.bobbin.vm.dialect;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.code.ExceptionRange;

/** A break or continue on its way to the nearest {@link ExceptionRange} that takes it, in this frame or a caller's. */
public final class LoopSignal extends RunException {
    private static final long serialVersionUID = 1L;

    private final boolean isBreak;

    /** A break or a continue, with the reason to give if no range takes it. */
    public LoopSignal(boolean isBreak, String reason) {
        super(ErrorCode.THROWN, reason);
        this.isBreak = isBreak;
    }

    /** Whether it ends the loop, as opposed to the turn. */
    public boolean isBreak() {
        return isBreak;
    }
}
