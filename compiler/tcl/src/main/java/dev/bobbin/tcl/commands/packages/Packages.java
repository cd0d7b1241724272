package dev.bobbin.tcl.commands.packages;

import dev.bobbin.tcl.runtime.Interp;

/** Gives an interpreter the commands of this package. */
public final class Packages {
    private Packages() {}

    /** Runs for every new interpreter, so it only names the commands. */
    public static void install(Interp in) {}
}
