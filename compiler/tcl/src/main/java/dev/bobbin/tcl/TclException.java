package dev.bobbin.tcl;

import dev.bobbin.tcl.runtime.Unit;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.RunException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Tcl error that no script caught. Its {@link #reason()} is Tcl's message. Its {@link #code()} is the one that other
 * languages give for the fault that {@link #errorCode()} names, or else {@link ErrorCode#THROWN}.
 */
public final class TclException extends RunException {
    private static final long serialVersionUID = 1L;

    private final String errorInfo;
    private final String[] errorCode;
    private final @Nullable RunException ofHost;

    /** An error for a {@link TclCommand} to throw, with the words of its {@code errorCode} if it has one. */
    public TclException(String message, String... errorCode) {
        this(message, null, message, errorCode.length == 0 ? List.of("NONE") : List.of(errorCode), null);
    }

    TclException(
            String message,
            @Nullable Position position,
            String errorInfo,
            List<String> errorCode,
            @Nullable RunException ofHost) {
        super(
                ofHost != null ? ofHost.code() : codeOf(errorCode),
                message,
                position,
                ofHost != null ? ofHost.getCause() : null);
        this.ofHost = ofHost;
        this.errorInfo = errorInfo;
        this.errorCode = errorCode.toArray(new String[0]);
    }

    private static ErrorCode codeOf(List<String> words) {
        String detail = words.size() > 2 ? words.get(2) : "";
        return switch (words.size() < 2 ? "" : words.get(0) + " " + words.get(1)) {
            case "ARITH DIVZERO" -> ErrorCode.DIVISION_BY_ZERO;
            case "ARITH IOVERFLOW" -> ErrorCode.OVERFLOW;
            case "ARITH DOMAIN" -> detail.startsWith("domain error") ? ErrorCode.OUT_OF_RANGE : ErrorCode.TYPE_MISMATCH;
            case "TCL VALUE" -> ErrorCode.TYPE_MISMATCH;
            case "TCL WRONGARGS" -> ErrorCode.WRONG_ARGUMENT_COUNT;
            case "TCL READ" -> ErrorCode.UNSET_VARIABLE;
            case "TCL LOOKUP" -> detail.equals("VARNAME") ? ErrorCode.UNSET_VARIABLE : ErrorCode.UNKNOWN_NAME;
            case "TCL PARSE", "TCL SYNTAX" -> ErrorCode.SYNTAX;
            case "TCL SAFE" -> ErrorCode.HOST_FAILED;
            default -> !words.isEmpty() && words.get(0).equals("POSIX") ? ErrorCode.HOST_FAILED : ErrorCode.THROWN;
        };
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
        error.ofHost = ofHost;
        error.info = errorInfo.equals(reason()) ? null : new StringBuilder(errorInfo);
        error.placeInFile = position() == null || position().file().equals(Unit.NO_FILE) ? null : position();
        return error;
    }
}
