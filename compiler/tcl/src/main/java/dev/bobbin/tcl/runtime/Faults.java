package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.TclError;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The errors of variables, for the caller to throw. */
public final class Faults {
    private Faults() {}

    /** A variable could not be found or made. */
    public static TclError missing(String verb, String name, @Nullable String key, String reason) {
        return new TclError(
                "can't " + verb + " \"" + shown(name, key) + "\": " + reason, "TCL", "LOOKUP", "VARNAME", name);
    }

    /** A variable was found, but cannot be read, set or unset. */
    public static TclError refused(String verb, String name, @Nullable String key, String reason) {
        String operation = verb.equals("set") ? "WRITE" : verb.toUpperCase(Locale.ROOT);
        return new TclError("can't " + verb + " \"" + shown(name, key) + "\": " + reason, "TCL", operation, "VARNAME");
    }

    static String shown(String name, @Nullable String key) {
        return key == null ? name : name + '(' + key + ')';
    }
}
