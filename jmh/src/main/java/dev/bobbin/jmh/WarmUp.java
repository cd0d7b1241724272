package dev.bobbin.jmh;

import dev.bobbin.jmh.formula.Evaluator;
import dev.bobbin.jmh.formula.RowFormula;
import dev.bobbin.jmh.gate.Engine;
import dev.bobbin.jmh.gate.Task;
import dev.bobbin.jmh.gate.Work;
import dev.bobbin.jmh.kernel.Interpreter;
import dev.bobbin.jmh.kernel.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Runs an engine on all its tasks before one is timed. An interpreter that has seen only one program is compiled by
 * HotSpot for that program alone, and is then faster than it would be in any application.
 */
final class WarmUp {
    private static final int ROUNDS = 3;
    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    private static final long ENOUGH_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** The engines and tasks that this JVM has seen, since a quick run measures everything in one. */
    private static final Set<List<?>> SEEN = ConcurrentHashMap.newKeySet();

    private final List<Work> works = new ArrayList<>();

    private WarmUp() {}

    static <T extends Task> void run(Engine<T> engine, List<T> tasks) {
        WarmUp warmUp = new WarmUp();
        try {
            if (engine.name().equals(Interpreter.BOBBIN.name())) {
                // Every language shares the one loop, so whatever the suite, it has met the others' instructions.
                warmUp.add(Interpreter.BOBBIN, List.of(Kernel.values()));
                warmUp.add(Evaluator.BOBBIN, List.of(RowFormula.values()));
            }
            warmUp.add(engine, tasks);
            takeTurns(warmUp.works);
        } finally {
            warmUp.works.forEach(Work::close);
        }
    }

    private <T extends Task> void add(Engine<T> engine, List<T> tasks) {
        for (T task : tasks) {
            if (SEEN.add(List.of(engine, task))) {
                works.add(engine.prepare(task));
            }
        }
    }

    static void takeTurns(List<Work> works) {
        long start = System.nanoTime();
        for (int round = 0; round < ROUNDS && System.nanoTime() - start < ENOUGH_NANOS; round++) {
            for (Work work : works) {
                long turnStart = System.nanoTime();
                do {
                    work.run();
                } while (System.nanoTime() - turnStart < TURN_NANOS);
            }
        }
    }
}
