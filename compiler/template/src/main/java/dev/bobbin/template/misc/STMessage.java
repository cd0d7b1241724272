package dev.bobbin.template.misc;

import dev.bobbin.template.ST;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;

/** An error, as a listener is told of it. The listener may keep it. */
public class STMessage {
    /** Its kind. */
    public ErrorType error;

    /** The instance that it is about, or null. */
    public @Nullable ST self;

    /** The first argument of the kind's text. */
    public @Nullable Object arg;

    /** The second. */
    public @Nullable Object arg2;

    /** The third. */
    public @Nullable Object arg3;

    /** The exception behind it, or null. */
    public @Nullable Throwable cause;

    /** A message with nothing but its kind. */
    public STMessage(ErrorType error) {
        this(error, null);
    }

    /** A message about an instance. */
    public STMessage(ErrorType error, @Nullable ST self) {
        this(error, self, null);
    }

    /** A message with a cause. */
    public STMessage(ErrorType error, @Nullable ST self, @Nullable Throwable cause) {
        this(error, self, cause, null);
    }

    /** A message with one argument. */
    public STMessage(ErrorType error, @Nullable ST self, @Nullable Throwable cause, @Nullable Object arg) {
        this(error, self, cause, arg, null);
    }

    /** A message with two arguments. */
    public STMessage(
            ErrorType error,
            @Nullable ST self,
            @Nullable Throwable cause,
            @Nullable Object arg,
            @Nullable Object arg2) {
        this(error, self, cause, arg, arg2, null);
    }

    /** A message with three arguments. */
    public STMessage(
            ErrorType error,
            @Nullable ST self,
            @Nullable Throwable cause,
            @Nullable Object arg,
            @Nullable Object arg2,
            @Nullable Object arg3) {
        this.error = error;
        this.self = self;
        this.cause = cause;
        this.arg = arg;
        this.arg2 = arg2;
        this.arg3 = arg3;
    }

    @Override
    public String toString() {
        StringWriter text = new StringWriter().append(String.format(error.message, arg, arg2, arg3));
        if (cause != null) {
            cause.printStackTrace(new PrintWriter(text.append("\nCaused by: ")));
        }
        return text.toString();
    }
}
