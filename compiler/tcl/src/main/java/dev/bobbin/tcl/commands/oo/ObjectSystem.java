package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.Interp;

/** Gives an interpreter the commands of this package. */
public final class ObjectSystem {
    private ObjectSystem() {}

    /** Runs for every new interpreter, so it only names the commands. */
    public static void install(Interp in) {}
}
