package dev.bobbin.tcl;

import dev.bobbin.tcl.runtime.Unit;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.RunException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Tcl error that no script caught. Its {@link #reason()} is Tcl's message. */
public final class TclException extends RunException {
    private static final long serialVersionUID = 1L;

    private final String errorInfo;
    private final String[] errorCode;

    /** An error for a {@link TclCommand} to throw, with the words of its {@code errorCode} if it has one. */
    public TclException(String message, String... errorCode) {
        this(message, null, message, errorCode.length == 0 ? List.of("NONE") : List.of(errorCode));
    }

    TclException(String message, @Nullable Position position, String errorInfo, List<String> errorCode) {
        super(ErrorCode.THROWN, message, position, null);
        this.errorInfo = errorInfo;
        this.errorCode = errorCode.toArray(new String[0]);
    }

    /** The message and then the Tcl stack, as in the variable {@code errorInfo}. */
    public String errorInfo() {
        return errorInfo;
    }

    /** The words of the variable {@code errorCode}, such as {@code ARITH DIVZERO {divide by zero}}. */
    public List<String> errorCode() {
        return List.of(errorCode);
    }

    /** The same error, to go on through a script. */
    Completion toCompletion() {
        Completion error = new TclError(reason(), errorCode);
        error.info = errorInfo.equals(reason()) ? null : new StringBuilder(errorInfo);
        error.placeInFile = position() == null || position().file().equals(Unit.NO_FILE) ? null : position();
        return error;
    }
}
