package dev.bobbin.vm;

import org.jspecify.annotations.Nullable;

/**
 * A running program failed. Scripts can catch these, and do so in loops, so no Java stack trace is recorded:
 * {@link #scriptStack} says where it happened.
 */
public non-sealed class RunException extends BobbinException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Object value;

    /** An error that the VM will give the position of the running instruction. */
    public RunException(ErrorCode code, String reason) {
        this(code, reason, null, null);
    }

    /** An error with its own position or cause. */
    public RunException(ErrorCode code, String reason, @Nullable Position position, @Nullable Throwable cause) {
        super(code, reason, position, cause, false);
        this.value = reason;
    }

    /** A value thrown by a script, with the code {@link ErrorCode#THROWN}. */
    public RunException(String reason, @Nullable Object value) {
        super(ErrorCode.THROWN, reason, null, null, false);
        this.value = value;
    }

    /** What a script's handler receives: the value thrown, or else the reason. */
    public final @Nullable Object value() {
        return value;
    }
}
