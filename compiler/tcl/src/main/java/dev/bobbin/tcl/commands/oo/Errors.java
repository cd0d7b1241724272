package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;

/** The errors that several parts of the object system raise, for the caller to throw. */
final class Errors {
    private Errors() {}

    /** One whose {@code errorCode} is {@code TCL OO} and a word. */
    static TclError oo(String message, String code) {
        return new TclError(message, "TCL", "OO", code);
    }

    /** One that tells of a name that led to no object, class or method. */
    static TclError lookup(String message, String kind, Value name) {
        return new TclError(message, "TCL", "LOOKUP", kind, name.text());
    }

    static TclError misuse(String message) {
        return oo(message, "MONKEY_BUSINESS");
    }

    static TclError misuse() {
        return misuse("attempt to misuse API");
    }
}
