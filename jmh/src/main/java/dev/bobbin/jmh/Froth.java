package dev.bobbin.jmh;

import dev.bobbin.jmh.froth.FrothEngine;
import dev.bobbin.jmh.froth.FrothKernel;
import dev.bobbin.jmh.gate.Contest;
import dev.bobbin.jmh.gate.Peer;
import java.util.List;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Froth as it runs by default, beside its own evaluator and LuaJ, with every limit on. */
public class Froth extends Suite {
    private static final List<FrothKernel> KERNELS = List.of(FrothKernel.values());
    private static final List<FrothKernel> IN_LUA = List.of(FrothKernel.FIBONACCI, FrothKernel.LOOP);

    static List<Contest<?>> contests() {
        List<Peer<FrothKernel>> peers = List.of(
                Peer.of("evaluator", FrothEngine.EVALUATOR).withMeanFloor(5),
                Peer.of("LuaJ", FrothEngine.LUAJ).onlyOn(Set.copyOf(IN_LUA)).withFloor(2));
        return List.of(new Contest<>(Froth.class, "run", KERNELS, FrothEngine.BOBBIN, peers));
    }

    /** One line of Froth that calls a kernel, in an interpreter that has defined it. */
    @Benchmark
    @Warmup(iterations = 3, time = 1)
    public double run(Kernels stage) {
        return stage.run();
    }

    /** A kernel on an engine. */
    @SuppressWarnings("NullAway.Init") // JMH sets the parameters.
    public static class Kernels extends Stage {
        @Param
        public FrothKernel task;

        @Param
        public FrothEngine engine;

        @Setup
        public void setUp() {
            prepare(engine, task, engine == FrothEngine.LUAJ ? IN_LUA : KERNELS);
        }
    }
}
