package dev.bobbin.vm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any failure that a program or its input can cause. The subclass tells the phase, and {@link #code} the reason. */
public abstract sealed class BobbinException extends RuntimeException
        permits CompileException, VerifyException, RunException, LimitException {
    private static final long serialVersionUID = 1L;

    private final ErrorCode code;
    private final String reason;
    private @Nullable Position position;
    private StackEntry[] scriptStack = {};
    private int callDepth;

    BobbinException(
            ErrorCode code, String reason, @Nullable Position position, @Nullable Throwable cause, boolean javaStack) {
        super(reason, cause, true, javaStack);
        this.code = code;
        this.reason = reason;
        this.position = position;
    }

    /** The stable reason. */
    public final ErrorCode code() {
        return code;
    }

    /** The message without its position. */
    public final String reason() {
        return reason;
    }

    /** Where the fault is, or null if it has no place. */
    public final @Nullable Position position() {
        return position;
    }

    /** The script's calls at the time, innermost first and at most 100 of them. Empty if nothing was running. */
    public final List<StackEntry> scriptStack() {
        return List.of(scriptStack);
    }

    /**
     * Records where a running script stood. The VM calls this as an error leaves it; a position or stack that the
     * error already has is kept.
     *
     * @param callDepth how many calls were open, which may be more than {@code stack} lists
     */
    public final void locate(Position place, List<StackEntry> stack, int callDepth) {
        if (position == null) {
            position = place;
        }
        if (scriptStack.length == 0) {
            scriptStack = stack.toArray(new StackEntry[0]);
            this.callDepth = callDepth;
        }
    }

    /** {@code position: reason}. */
    @Override
    public final String getMessage() {
        return position == null ? reason : position + ": " + reason;
    }

    /** The text for a person: the message, the source line with a caret, and the script's stack. Ends in a newline. */
    public final String report() {
        StringBuilder out = new StringBuilder(getMessage()).append('\n');
        if (position != null) {
            out.append(position.excerpt());
        }
        for (int i = 0; i < scriptStack.length; ) {
            int first = i;
            while (i < scriptStack.length && scriptStack[i].equals(scriptStack[first])) {
                i++;
            }
            // For a plain fault in the only function, the position has said it all.
            if (scriptStack.length > 1 || this instanceof LimitException) {
                out.append("  in ").append(scriptStack[first]);
                out.append(i - first > 1 ? ", " + (i - first) + " times\n" : "\n");
            }
        }
        if (callDepth > scriptStack.length) {
            out.append("  and ").append(callDepth - scriptStack.length).append(" more calls\n");
        }
        return out.toString();
    }
}
