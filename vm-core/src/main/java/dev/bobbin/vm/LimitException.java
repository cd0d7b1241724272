package dev.bobbin.vm;

/** A run reached one of its {@link Limits}. A script cannot catch it, and the {@link Vm} stays usable. */
public final class LimitException extends BobbinException {
    private static final long serialVersionUID = 1L;

    /** An error that the VM will give the position and stack of the running script. */
    public LimitException(ErrorCode code, String reason) {
        super(code, reason, null, null, true);
    }
}
