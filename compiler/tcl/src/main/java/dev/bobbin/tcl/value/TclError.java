package dev.bobbin.tcl.value;

import java.util.Arrays;

/** An error that a command raises. To catch errors, catch {@link Completion} and ask it. */
public final class TclError extends Completion {
    private static final long serialVersionUID = 1L;

    /** An error with the words of its {@code errorCode}, if it has one. */
    public TclError(String message, String... errorCode) {
        super(
                ERROR,
                0,
                Value.of(message),
                errorCode.length == 0
                        ? TclDict.EMPTY
                        : TclDict.EMPTY.with("-errorcode", TclList.ofStrings(Arrays.asList(errorCode))));
    }

    /** {@code wrong # args}, for a command whose first word is its name. */
    public static TclError usage(Value[] words, String parameters) {
        return usage(words[0].text() + (parameters.isEmpty() ? "" : " " + parameters));
    }

    /** {@code wrong # args}, with the whole of the right form. */
    public static TclError usage(String form) {
        return new TclError("wrong # args: should be \"" + form + '"', "TCL", "WRONGARGS");
    }

    /** Checks how many words follow a command's name. A {@code most} of -1 allows any number. */
    public static void checkCount(Value[] words, int least, int most, String parameters) {
        if (words.length - 1 < least || (most >= 0 && words.length - 1 > most)) {
            throw usage(words, parameters);
        }
    }
}
