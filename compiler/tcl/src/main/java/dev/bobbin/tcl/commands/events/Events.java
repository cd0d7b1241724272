package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Families;
import dev.bobbin.tcl.runtime.Interp;

/** Gives an interpreter {@code interp}, {@code trace}, coroutines and the event loop. */
public final class Events {
    private Events() {}

    private enum Family implements Families.Family {
        INTERP,
        TRACE,
        COROUTINES,
        INFO,
        LOOP,
        ERRORS;

        @Override
        public Command find(String name) {
            return switch (this) {
                case INTERP -> new InterpCommand();
                case TRACE -> new TraceCommand();
                case COROUTINES -> Coroutines.find(name);
                case INFO -> Coroutines::currentName;
                case LOOP -> LoopCommands.find(name);
                case ERRORS -> BackgroundErrors::callBgerror;
            };
        }
    }

    /** Runs for every new interpreter, so it only names the commands. */
    public static void install(Interp in) {
        Families.define(in, "::", "", "interp", Family.INTERP);
        Families.define(in, "::", "", "trace", Family.TRACE);
        Families.define(in, "::", "", "coroinject coroprobe coroutine yield yieldto", Family.COROUTINES);
        Families.define(in, "::tcl::unsupported", "", "corotype inject", Family.COROUTINES);
        Families.define(in, "::tcl::info", "info", "coroutine", Family.INFO);
        Families.define(in, "::", "", "after fileevent update vwait", Family.LOOP);
        Families.define(in, "::tcl::chan", "chan", "event", Family.LOOP);
        Families.define(in, "::tcl", "", "Bgerror", Family.ERRORS);
    }
}
