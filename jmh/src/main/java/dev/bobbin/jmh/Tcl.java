package dev.bobbin.jmh;

import dev.bobbin.jmh.gate.Contest;
import dev.bobbin.jmh.gate.Peer;
import dev.bobbin.jmh.tcl.Shell;
import dev.bobbin.jmh.tcl.Workload;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The same Tcl scripts on Bobbin, with every limit on, and on tclsh. */
public class Tcl extends Suite {
    private static final List<Workload> WORKLOADS = List.of(Workload.values());

    static List<Contest<?>> contests() {
        Peer<Workload> tclsh = Peer.of("tclsh 8.6", Shell.TCLSH).withFloor(1).asProcess(Shell.hasTclsh());
        // The orbit is there to show that doubles need no allocation. It would count n-body twice in the mean.
        List<Workload> mixed =
                WORKLOADS.stream().filter(task -> task != Workload.ORBIT).toList();
        return List.of(
                new Contest<>(Tcl.class, "run", mixed, Shell.BOBBIN, List.of(tclsh.withMeanFloor(2))),
                new Contest<>(Tcl.class, "scalars", List.of(Workload.ORBIT), Shell.BOBBIN, List.of(tclsh)));
    }

    /** One call of a procedure that is already compiled. */
    @Benchmark
    @Warmup(iterations = 2, time = 1)
    public double run(Scripts stage) {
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
            prepare(engine, task, WORKLOADS);
        }
    }
}
