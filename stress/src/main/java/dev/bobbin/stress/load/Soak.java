package dev.bobbin.stress.load;

import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.harness.Figures;
import dev.bobbin.stress.harness.Memory;
import dev.bobbin.stress.harness.Scenario;
import dev.bobbin.stress.harness.Trial;
import dev.bobbin.vm.Vm;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;

/** A long series of evaluations, each checked and timed, during which the collector must never run. */
public final class Soak implements Scenario {
    private static final int WARM_UP_ROUNDS = 20;
    private static final int WARM_UP_RUNS = 50_000;

    /** The JVM allocates a little on a thread whose code it compiles. The smallest object per run would be far more. */
    private static final long INCIDENTAL_BYTES = 64 << 10;

    @Override
    public String name() {
        return "soak";
    }

    @Override
    public List<String> jvmFlags() {
        return List.of("-Xms64m", "-Xmx64m");
    }

    @Override
    public void run(Trial trial) throws IOException {
        int count = trial.scale(2_000_000, 100_000_000);
        Histogram nanos = new Histogram(TimeUnit.HOURS.toNanos(1), 3);
        SplittableRandom random = trial.random(0);
        for (Workload workload : Workload.values()) {
            Vm vm = new Vm().load(workload.compile());
            for (int round = 0; round < WARM_UP_ROUNDS; round++) {
                evaluate(workload, vm, WARM_UP_RUNS, random, nanos);
            }
            nanos.reset();
            System.gc();
            long collections = Memory.collections();
            long before = Memory.allocated();
            evaluate(workload, vm, count, random, nanos);
            long allocated = Memory.allocated() - before;
            Failure.requireEqual(collections, Memory.collections(), "the count of collections");
            Failure.require(allocated <= INCIDENTAL_BYTES, workload.label() + " allocated " + allocated + " bytes");
            trial.report(
                    workload.label() + ", " + Figures.count(count) + " runs",
                    Figures.latencies(nanos) + "; no collection, " + Figures.bytes(allocated) + " allocated");
        }
        nanos.reset();
        for (int i = 0; i < WARM_UP_ROUNDS * WARM_UP_RUNS; i++) {
            long start = System.nanoTime();
            nanos.recordValue(System.nanoTime() - start);
        }
        trial.report("the clock alone, included above", Figures.latencies(nanos));
    }

    private static void evaluate(Workload workload, Vm vm, int count, SplittableRandom random, Histogram nanos) {
        for (int i = 0; i < count; i++) {
            double a = random.nextDouble(100);
            double b = random.nextDouble(100);
            long start = System.nanoTime();
            double result = vm.set(0, a).set(1, b).runDouble();
            nanos.recordValue(System.nanoTime() - start);
            workload.check(a, b, result);
        }
    }
}
