package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Families;
import dev.bobbin.tcl.runtime.Interp;

/** Gives an interpreter {@code interp}, {@code trace}, coroutines and the event loop. */
public final class Events implements Families.Family {
    private static final Events FAMILY = new Events();

    private Events() {}

    /** Runs for every new interpreter, so it only names the commands. */
    public static void install(Interp in) {
        Families.define(in, "::", "", "interp trace", FAMILY);
    }

    @Override
    public Command find(String name) {
        return switch (name) {
            case "interp" -> new InterpCommand();
            default -> new TraceCommand();
        };
    }
}
