package dev.bobbin.template.misc;

import dev.bobbin.template.InstanceScope;
import dev.bobbin.template.Interpreter;
import org.jspecify.annotations.Nullable;

/** An error in rendering. */
public class STRuntimeMessage extends STMessage {
    /** The byte offset of the first instruction of the expression. */
    public final int ip;

    /** The templates that were being written. */
    public final InstanceScope scope;

    private final @Nullable String location;

    /** An error at {@code location}, which is {@code line:column} or null. */
    public STRuntimeMessage(
            ErrorType error,
            InstanceScope scope,
            @Nullable String location,
            @Nullable Throwable cause,
            @Nullable Object arg,
            @Nullable Object arg2,
            @Nullable Object arg3) {
        super(error, scope.st, cause, arg, arg2, arg3);
        this.scope = scope;
        this.ip = scope.ip;
        this.location = location;
    }

    /** The line from 1 and the column from 0 within the template's body, or null if they are not known. */
    public @Nullable String getSourceLocation() {
        return location;
    }

    @Override
    public String toString() {
        String context = "context [" + Interpreter.getEnclosingInstanceStackString(scope) + "] ";
        return context + (location == null ? "" : location + " ") + super.toString();
    }
}
