package dev.bobbin.jmh;

import dev.bobbin.jmh.gate.Engine;
import dev.bobbin.jmh.gate.Task;
import dev.bobbin.jmh.gate.Work;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The JMH state of a benchmark. A subclass has the parameters {@code task} and {@code engine}. */
@State(Scope.Thread)
public abstract class Stage {
    /** Whether the JVM runs every language first. */
    @Param("false")
    public boolean mixed;

    @SuppressWarnings("NullAway.Init") // The subclass's @Setup sets it.
    private Work work;

    /** Warms the engine up on all the {@code tasks}, and then prepares the one to be timed. */
    protected final <T extends Task> void prepare(Engine<T> engine, T task, List<T> tasks) {
        if (mixed) {
            Mixed.runEveryLanguage();
        }
        WarmUp.run(engine, tasks);
        work = engine.prepare(task);
    }

    final double run() {
        return work.run();
    }

    /** Releases what the work holds, such as a child process. */
    @TearDown
    public void close() {
        work.close();
    }
}
