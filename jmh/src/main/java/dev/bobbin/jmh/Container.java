package dev.bobbin.jmh;

import dev.bobbin.jmh.container.Division;
import dev.bobbin.jmh.container.FileSize;
import dev.bobbin.jmh.container.LargeProgram;
import dev.bobbin.jmh.container.Library;
import dev.bobbin.jmh.container.Loader;
import dev.bobbin.jmh.container.Origin;
import dev.bobbin.jmh.gate.Contest;
import dev.bobbin.jmh.gate.Peer;
import dev.bobbin.jmh.tcl.Shell;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Loading compiled files: beside compiling their source, and at two sizes. */
public class Container extends Suite {
    private static final List<LargeProgram> PROGRAMS = List.of(LargeProgram.values());
    private static final List<Library> LIBRARIES = List.of(Library.values());
    private static final List<FileSize> SIZES = List.of(FileSize.values());

    static List<Contest<?>> contests() {
        List<Peer<LargeProgram>> source =
                List.of(Peer.of("from source", Origin.SOURCE).withFloor(1.2));
        List<Peer<FileSize>> small =
                List.of(Peer.of("100 files of 1 MB", Division.SMALL_FILES).withFloor(0.6));
        List<Peer<Library>> sourced = List.of(
                Peer.of("from source", Loader.SOURCE).withFloor(1.2),
                Peer.of("tclsh 8.6", Loader.TCLSH).asProcess(Shell.hasTclsh()));
        return List.of(
                new Contest<>(Container.class, "load", PROGRAMS, Origin.BOBBIN, source),
                new Contest<>(Container.class, "library", LIBRARIES, Loader.BOBBIN, sourced),
                new Contest<>(Container.class, "scale", SIZES, Division.BOBBIN, small));
    }

    /** From bytes or text to a first result. */
    @Benchmark
    @Warmup(iterations = 3, time = 1)
    public double load(Programs stage) {
        return stage.run();
    }

    /** From a file to the result of every procedure in it. */
    @Benchmark
    @Warmup(iterations = 12, time = 1)
    public double library(Libraries stage) {
        return stage.run();
    }

    /** Loads and runs 100 MB. */
    @Benchmark
    @Fork(
            value = 1,
            jvmArgsAppend = {"-Xms3g", "-Xmx3g", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC"})
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 4, time = 1)
    public double scale(Sizes stage) {
        return stage.run();
    }

    /** A program from a file or from source. */
    @SuppressWarnings("NullAway.Init") // JMH sets the parameters.
    public static class Programs extends Stage {
        @Param
        public LargeProgram task;

        @Param
        public Origin engine;

        @Setup
        public void setUp() {
            prepare(engine, task, PROGRAMS);
        }
    }

    /** A library on one loader. */
    @SuppressWarnings("NullAway.Init") // JMH sets the parameters.
    public static class Libraries extends Stage {
        @Param
        public Library task;

        @Param
        public Loader engine;

        @Setup
        public void setUp() {
            prepare(engine, task, LIBRARIES);
        }
    }

    /** An amount of code in one file or many. */
    @SuppressWarnings("NullAway.Init") // JMH sets the parameters.
    public static class Sizes extends Stage {
        @Param
        public FileSize task;

        @Param
        public Division engine;

        @Setup
        public void setUp() {
            prepare(engine, task, SIZES);
        }
    }
}
