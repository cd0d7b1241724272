package dev.bobbin.jmh;

import dev.bobbin.jmh.gate.Contest;
import dev.bobbin.jmh.gate.Peer;
import dev.bobbin.jmh.tcl.Shell;
import dev.bobbin.jmh.tcl.Workload;
import java.util.EnumSet;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The same Tcl scripts on Bobbin, with every limit on, and on tclsh. */
public class Tcl extends Suite {
    private static final List<Workload> LANGUAGE = List.copyOf(EnumSet.range(Workload.FIB, Workload.SORT));
    private static final List<Workload> LIBRARIES = List.copyOf(EnumSet.range(Workload.METHODS, Workload.SHA1));

    static List<Contest<?>> contests() {
        Peer<Workload> tclsh = Peer.of("tclsh 8.6", Shell.TCLSH).asProcess(Shell.hasTclsh());
        Peer<Workload> neverAhead = tclsh.withFloor(1);
        // The orbit is there to show that doubles need no allocation. It would count n-body twice in the mean.
        return List.of(
                new Contest<>(Tcl.class, "run", LANGUAGE, Shell.BOBBIN, List.of(neverAhead.withMeanFloor(2))),
                new Contest<>(Tcl.class, "scalars", List.of(Workload.ORBIT), Shell.BOBBIN, List.of(tclsh.withFloor(2))),
                new Contest<>(Tcl.class, "libraries", installed(), Shell.BOBBIN, List.of(tclsh.withMeanFloor(1.8))));
    }

    private static List<Workload> installed() {
        boolean hasTcllib = Shell.hasTcllib();
        return LIBRARIES.stream()
                .filter(task -> hasTcllib || !task.needsTcllib())
                .toList();
    }

    /** One call of a procedure that is already compiled. */
    @Benchmark
    @Warmup(iterations = 4, time = 1)
    public double run(Scripts stage) {
        return stage.run();
    }

    /** The same, for objects and for Tcllib, which give HotSpot more to compile. */
    @Benchmark
    @Warmup(iterations = 8, time = 1)
    public double libraries(Scripts stage) {
        return stage.run();
    }

    /** The same, for floating-point arithmetic on plain variables. */
    @Benchmark
    public double scalars(Scripts stage) {
        return stage.run();
    }

    /** A script on a shell. */
    @SuppressWarnings("NullAway.Init") // JMH sets the parameters.
    public static class Scripts extends Stage {
        @Param
        public Workload task;

        @Param
        public Shell engine;

        @Setup
        public void setUp() {
            prepare(engine, task, LIBRARIES.contains(task) ? installed() : LANGUAGE);
        }
    }
}
