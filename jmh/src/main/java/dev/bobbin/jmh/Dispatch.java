package dev.bobbin.jmh;

import dev.bobbin.jmh.gate.Contest;
import dev.bobbin.jmh.gate.Peer;
import dev.bobbin.jmh.kernel.Interpreter;
import dev.bobbin.jmh.kernel.Kernel;
import dev.bobbin.jmh.kernel.LuaProcess;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The dispatch loop, on four kernels in plain stack code with every limit on. */
public class Dispatch extends Suite {
    private static final List<Kernel> KERNELS = List.of(Kernel.values());

    static List<Contest<?>> contests() {
        List<Peer<Kernel>> peers = List.of(
                Peer.of("LuaJ", Interpreter.LUAJ).withMeanFloor(5),
                Peer.of("Rhino interpreted", Interpreter.RHINO_INTERPRETED).withMeanFloor(7.5),
                Peer.of("lua5.4", Interpreter.LUA).withMeanFloor(0.7).asProcess(LuaProcess.isInstalled()),
                Peer.of("Rhino compiled", Interpreter.RHINO_COMPILED),
                Peer.of("Java", Interpreter.JAVA));
        return List.of(new Contest<>(Dispatch.class, "run", KERNELS, Interpreter.BOBBIN, peers));
    }

    /** One whole run of a kernel that is already compiled. HotSpot takes seconds to settle on a loop so large. */
    @Benchmark
    @Warmup(iterations = 3, time = 1)
    public double run(Kernels stage) {
        return stage.run();
    }

    /** A kernel on an interpreter. */
    @SuppressWarnings("NullAway.Init") // JMH sets the parameters.
    public static class Kernels extends Stage {
        @Param
        public Kernel task;

        @Param
        public Interpreter engine;

        @Setup
        public void setUp() {
            prepare(engine, task, KERNELS);
        }
    }
}
