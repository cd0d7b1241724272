package dev.bobbin.tcl.commands.tbcx;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Families;
import dev.bobbin.tcl.runtime.Interp;

/** Gives an interpreter the commands of this package. */
public final class TbcxPackage implements Families.Family {
    private TbcxPackage() {}

    /** Runs for every new interpreter, so it only names the commands. */
    public static void install(Interp in) {
        Families.define(in, "::tbcx", "", "dumpfile loadchan loadfile save savechan savefile", new TbcxPackage());
    }

    @Override
    public Command find(String name) {
        return name.startsWith("save") ? Saving.find(name) : Loading.find(name);
    }
}
