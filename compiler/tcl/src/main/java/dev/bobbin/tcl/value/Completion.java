package dev.bobbin.tcl.value;

import dev.bobbin.vm.Position;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Sized;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How a command ended, if not with a plain result: with an error, a return, a break, a continue or another code. */
public class Completion extends RunException implements Sized {
    public static final int OK = 0;
    public static final int ERROR = 1;
    public static final int RETURN = 2;
    public static final int BREAK = 3;
    public static final int CONTINUE = 4;

    private static final long serialVersionUID = 1L;

    /** The message or result. */
    public final transient Value result;

    /** The code that it has once it has left {@link #level} procedures. */
    public final int eventualCode;

    /** How many procedures it has yet to leave. Until it is 0, its code is {@link #RETURN}. */
    public int level;

    /** Any options of {@code return} but the code and the level. */
    public transient TclDict options;

    /** What has been added to {@code errorInfo} so far, or null. */
    public @Nullable StringBuilder info;

    /** Whether {@link #info} already tells of the command that it is leaving. */
    public boolean isLogged;

    /** Where it stands in the script that it is leaving, if that is not where it began. */
    public @Nullable Position here;

    /** The line of {@link #here} within that script. */
    public int line = 1;

    /** The first place in a file that it passed, or null. */
    public @Nullable Position placeInFile;

    /** What a command of the host's threw, if it began as that. */
    public @Nullable RunException ofHost;

    /** A completion with a code, after leaving some procedures. */
    public Completion(int code, int level, Value result, TclDict options) {
        super("", null);
        this.eventualCode = code;
        this.level = level;
        this.result = result;
        this.options = options;
    }

    /** Its code as {@code catch} gives it. */
    public final int completionCode() {
        return level > 0 ? RETURN : eventualCode;
    }

    /** Whether it is an error by now. */
    public final boolean isError() {
        return completionCode() == ERROR;
    }

    /** Its {@code errorCode}. */
    public final Value errorCode() {
        Value code = options.get("-errorcode");
        return code != null ? code : Value.of("NONE");
    }

    /** Its {@code errorInfo} so far. */
    public final String errorInfo() {
        return info != null ? info.toString() : result.text();
    }

    /** Adds a line in parentheses to the {@code errorInfo} of an error, and gives this back. */
    public final Completion note(String context) {
        if (isError()) {
            info = (info != null ? info : new StringBuilder(result.text()))
                    .append("\n    (")
                    .append(context)
                    .append(')');
        }
        return this;
    }

    @Override
    public final long ownBytes() {
        return 128 + (info == null ? 0 : 2L * info.length());
    }

    @Override
    public final void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(result);
        visitor.accept(options);
    }
}
