package dev.bobbin.tcl.commands.oo;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.Ensemble;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Value;

/** Gives an interpreter TclOO. It is built when a name first leads into {@code ::oo}. */
public final class ObjectSystem implements Runnable {
    private final Interp in;
    private final Namespace home;

    private ObjectSystem(Interp in, Namespace home) {
        this.in = in;
        this.home = home;
    }

    /** Runs for every new interpreter, so it only makes the empty namespace and points {@code info} at it. */
    public static void install(Interp in) {
        Namespace home = in.namespaces.createChild(in.namespaces.global, "oo");
        home.filler = new ObjectSystem(in, home);
        Ensemble info = (Ensemble) requireNonNull(in.namespaces.global.commands.get("info")).command;
        info.map = info.map.with("object", Value.of("::oo::InfoObject")).with("class", Value.of("::oo::InfoClass"));
    }

    @Override
    public void run() {
        // Its size is fixed, and a limit must not leave it half built, so it is not charged for.
        Ambient running = Ambient.swap(null);
        try {
            Layout.build(in, home);
        } finally {
            Ambient.swap(running);
        }
    }
}
