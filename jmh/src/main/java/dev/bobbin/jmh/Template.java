package dev.bobbin.jmh;

import dev.bobbin.jmh.gate.Contest;
import dev.bobbin.jmh.gate.Peer;
import dev.bobbin.jmh.template.LargeGroup;
import dev.bobbin.jmh.template.Loader;
import dev.bobbin.jmh.template.Page;
import dev.bobbin.jmh.template.Renderer;
import java.util.List;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** StringTemplate, through the API that it shares with ST4: rendering, and loading a group. */
public class Template extends Suite {
    private static final List<Page> PAGES = List.of(Page.values());
    private static final List<LargeGroup> GROUPS = List.of(LargeGroup.values());

    static List<Contest<?>> contests() {
        List<Peer<Page>> renderers = List.of(
                Peer.of("ST4", Renderer.ST4).withMeanFloor(5).withFloor(3).withAllocationShare(0.25),
                Peer.of("JTE", Renderer.JTE).onlyOn(Set.copyOf(Renderer.JTE.pages())),
                Peer.of("Java", Renderer.JAVA));
        List<Peer<LargeGroup>> loaders = List.of(Peer.of("ST4", Loader.ST4).withFloor(LargeGroup.ONE_USED, 2));
        return List.of(
                new Contest<>(Template.class, "render", PAGES, Renderer.BOBBIN, renderers),
                new Contest<>(Template.class, "load", GROUPS, Loader.BOBBIN, loaders));
    }

    /** Makes an instance of a loaded template, adds its attributes, and renders it to a string. */
    @Benchmark
    @Warmup(iterations = 3, time = 1)
    public double render(Pages stage) {
        return stage.run();
    }

    /** From the text of a group to a first result. */
    @Benchmark
    @Warmup(iterations = 6, time = 1)
    public double load(Groups stage) {
        return stage.run();
    }

    /** A page on an engine. */
    @SuppressWarnings("NullAway.Init") // JMH sets the parameters.
    public static class Pages extends Stage {
        @Param
        public Page task;

        @Param
        public Renderer engine;

        @Setup
        public void setUp() {
            prepare(engine, task, engine.pages());
        }
    }

    /** The text of a group, and an engine. */
    @SuppressWarnings("NullAway.Init") // JMH sets the parameters.
    public static class Groups extends Stage {
        @Param
        public LargeGroup task;

        @Param
        public Loader engine;

        @Setup
        public void setUp() {
            prepare(engine, task, GROUPS);
        }
    }
}
