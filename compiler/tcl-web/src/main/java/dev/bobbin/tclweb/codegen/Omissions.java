package dev.bobbin.tclweb.codegen;

import org.jspecify.annotations.Nullable;

/** What to write in place of the commands of Tcl and Tk that an app does not have. */
final class Omissions {
    private Omissions() {}

    /** The message for a command, or null if it is none of those. */
    static @Nullable String explain(String name) {
        String advice = switch (name) {
            case "switch" -> "use if, elseif and else";
            case "try" -> "use [catch {command} message]";
            case "throw" -> "use error";
            case "array" -> "use a dictionary: dict set, and $name.key";
            case "puts" -> "use alert, or a label";
            case "eval", "apply", "uplevel" -> "define a proc, whose name a variable may hold";
            case "subst" -> "quotes substitute, as in \"Hello, {name}\"";
            case "upvar", "variable", "namespace" -> "all blocks share the state variables";
            case "trace" -> "use watch";
            case "after", "vwait", "update" -> "a block runs only for an event, a watcher or a response";
            case "open", "source", "exec", "package", "socket" ->
                "an app is one file, and reaches out only by http.get";
            default -> null;
        };
        return advice == null ? null : "unknown command '" + name + "': TCL-Web has no " + name + "; " + advice;
    }
}
