package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rules of {@code return}: its options, and what leaving a procedure does to a completion. */
public final class Completions {
    private static final List<String> CODES = List.of("ok", "error", "return", "break", "continue");

    private Completions() {}

    /** The code that a word or number names. */
    public static int codeOf(Value word) {
        if (word.number() instanceof IntValue number && number.value == (int) number.value) {
            return (int) number.value;
        } else if (!CODES.contains(word.text())) {
            throw illegal(
                    "bad completion code \"" + word + "\": must be ok, error, return, break, continue, or an integer",
                    "CODE");
        }
        return CODES.indexOf(word.text());
    }

    /** Ends a command as {@code return} would with these options. */
    public static Value complete(TclDict given, Value result) {
        Value codeWord = given.get("-code");
        Value levelWord = given.get("-level");
        int code = codeWord == null ? Completion.OK : codeOf(codeWord);
        long level = levelWord == null ? 1 : levelWord.number() instanceof IntValue number ? number.value : -1;
        if (level < 0 || level >= Integer.MAX_VALUE) {
            throw illegal("bad -level value: expected non-negative integer but got \"" + levelWord + '"', "LEVEL");
        }
        TclDict options = given.without("-code").without("-level");
        Value errorCode = options.get("-errorcode");
        try {
            Objects.requireNonNullElse(errorCode, Text.EMPTY).asList();
        } catch (TclError e) {
            throw illegal("bad -errorcode value: expected a list but got \"" + errorCode + '"', "ERRORCODE");
        }
        Value stack = options.get("-errorstack");
        if (stack != null && stack.asList().size() % 2 != 0) {
            throw new TclError(
                    "forbidden odd-sized list for -errorstack: \"" + stack + '"',
                    "TCL",
                    "RESULT",
                    "ODDSIZEDLIST_ERRORSTACK");
        }
        if (level == 0 && code == Completion.OK) {
            return result;
        }
        boolean isReturn = code == Completion.RETURN;
        Completion completion =
                new Completion(isReturn ? Completion.OK : code, (int) level + (isReturn ? 1 : 0), result, options);
        Value info = options.get("-errorinfo");
        if (code == Completion.ERROR && info != null && !info.isEmpty()) {
            completion.info = new StringBuilder(info.text());
            completion.isLogged = level == 0;
        }
        Value line = options.get("-errorline");
        completion.line = line != null && line.number() instanceof IntValue number ? (int) number.value : 1;
        throw completion;
    }

    /** The options that {@code catch} gives for a completion, or for null a plain result. */
    public static TclDict optionsOf(@Nullable Completion completion) {
        if (completion == null) {
            return TclDict.EMPTY.with("-code", Value.of(0)).with("-level", Value.of(0));
        }
        TclDict options = completion
                .options
                .with("-code", Value.of(completion.eventualCode))
                .with("-level", Value.of(completion.level));
        if (completion.isError() && options.get("-errorstack") == null) {
            options = options.with("-errorstack", Text.EMPTY);
        }
        if (completion.eventualCode == Completion.ERROR) {
            options = options.with("-errorcode", completion.errorCode());
        }
        if (completion.isError() || completion.info != null) {
            options = options.with("-errorinfo", Value.of(completion.errorInfo()))
                    .with("-errorline", Value.of(completion.line));
        }
        return options;
    }

    /** The result of a procedure or file that a completion leaves; or else it is thrown on. */
    public static Value leaveLevel(Completion completion) {
        if (completion.level > 0 && --completion.level == 0 && completion.eventualCode == Completion.OK) {
            return completion.result;
        }
        throw completion;
    }

    /** The result of a whole script that a completion leaves; or else an error is thrown. */
    public static Value atTopLevel(Completion completion) {
        try {
            return leaveLevel(completion);
        } catch (Completion left) {
            throw left.isError() ? left : unexpected(left);
        }
    }

    /** The error for a completion that nothing takes. */
    public static TclError unexpected(Completion completion) {
        int code = completion.completionCode();
        String message = code == Completion.BREAK || code == Completion.CONTINUE
                ? "invoked \"" + CODES.get(code) + "\" outside of a loop"
                : "command returned bad code: " + code;
        return new TclError(message, "TCL", "RESULT", "UNEXPECTED");
    }

    private static TclError illegal(String message, String what) {
        return new TclError(message, "TCL", "RESULT", "ILLEGAL_" + what);
    }
}
