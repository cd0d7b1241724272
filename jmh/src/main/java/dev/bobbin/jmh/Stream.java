package dev.bobbin.jmh;

import dev.bobbin.jmh.gate.Contest;
import dev.bobbin.jmh.gate.Peer;
import dev.bobbin.jmh.stream.StreamEngine;
import dev.bobbin.jmh.stream.StreamShape;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Raw Walc streams of 100 MB, checked and run in one pass. */
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC"})
public class Stream extends Suite {
    private static final List<StreamShape> SHAPES = List.of(StreamShape.values());

    static List<Contest<?>> contests() {
        List<Peer<StreamShape>> peers = List.of(
                Peer.of("plain loop", StreamEngine.PLAIN_LOOP).withFloor(1.7),
                Peer.of("Bobbin off the heap", StreamEngine.BOBBIN_OFF_HEAP),
                Peer.of("only reading", StreamEngine.READ_ONLY).withoutAnswers());
        return List.of(new Contest<>(Stream.class, "run", SHAPES, StreamEngine.BOBBIN, peers));
    }

    /** One whole stream. */
    @Benchmark
    public double run(Streams stage) {
        return stage.run();
    }

    /** A stream on an engine. */
    @SuppressWarnings("NullAway.Init") // JMH sets the parameters.
    public static class Streams extends Stage {
        @Param
        public StreamShape task;

        @Param
        public StreamEngine engine;

        @Setup
        public void setUp() {
            prepare(engine, task, SHAPES);
        }
    }
}
