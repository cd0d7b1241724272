package dev.bobbin.jmh;

import dev.bobbin.jmh.gate.Contest;
import dev.bobbin.jmh.gate.Gate;
import java.util.ArrayList;
import java.util.List;

/** The entry point of {@code benchmarks.jar}, and the list of what it runs. */
public final class Main {
    private Main() {}

    /** Runs {@code bobbin bench}. */
    public static void main(String[] arguments) {
        System.exit(new Gate(contests(), System.out, System.err).run(arguments));
    }

    static List<Contest<?>> contests() {
        List<Contest<?>> all = new ArrayList<>(Dispatch.contests());
        all.addAll(Formula.contests());
        all.addAll(Stream.contests());
        all.addAll(Container.contests());
        all.addAll(Template.contests());
        all.addAll(Tcl.contests());
        all.addAll(Froth.contests());
        return all;
    }
}
