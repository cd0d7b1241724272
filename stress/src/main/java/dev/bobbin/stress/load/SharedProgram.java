package dev.bobbin.stress.load;

import dev.bobbin.backend.generated.Evaluator;
import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.backend.generated.Script;
import dev.bobbin.backend.generated.Variant;
import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.harness.Figures;
import dev.bobbin.stress.harness.Scenario;
import dev.bobbin.stress.harness.Trial;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import dev.bobbin.walc.Columns;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Eight threads, each with its own {@link Vm}, on one {@link Program} at a time. */
public final class SharedProgram implements Scenario {
    private static final int THREADS = 8;
    private static final int RUNS_OF_A_SCRIPT = 20;
    private static final int ROWS = 1000;

    @Override
    public String name() {
        return "threads";
    }

    @Override
    public void run(Trial trial) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            int batches = trial.scale(200, 20_000);
            for (Workload workload : Workload.values()) {
                Program program = workload.compile();
                together(pool, thread -> evaluate(workload, program, batches, trial.random(-1 - thread)));
                trial.report(
                        workload.label() + " on " + THREADS + " threads",
                        Figures.count((long) THREADS * batches * ROWS) + " runs, all right");
            }
            List<Vm> vms = Stream.generate(Vm::new).limit(THREADS).toList();
            long count = trial.cases(trial.scale(40, 10_000), (number, random) -> share(pool, vms, random));
            trial.report(
                    Figures.count(count) + " generated programs",
                    Figures.count(count * THREADS * RUNS_OF_A_SCRIPT) + " runs, all as the evaluator's");
        } finally {
            pool.shutdownNow();
        }
    }

    private static void evaluate(Workload workload, Program program, int batches, SplittableRandom random) {
        Vm vm = new Vm().load(program);
        Columns columns = workload == Workload.FORMULA ? new Columns(program) : null;
        double[] a = new double[ROWS];
        double[] out = new double[ROWS];
        for (int batch = 0; batch < batches; batch++) {
            double b = random.nextDouble(100);
            Arrays.setAll(a, row -> random.nextDouble(100));
            for (double each : a) {
                workload.check(each, b, vm.set(0, each).set(1, b).runDouble());
            }
            if (columns != null) {
                columns.set("a", a).set("b", b).evaluate(out);
                for (int row = 0; row < ROWS; row++) {
                    workload.check(a[row], b, out[row]);
                }
            }
        }
    }

    /** The program has never run, so whatever it sets up on first use is raced for. So is room for new code. */
    private static void share(ExecutorService pool, List<Vm> vms, SplittableRandom random) throws Exception {
        Script script = Script.generate(random.nextLong());
        Evaluator.Verdict expected = script.evaluate();
        List<Variant> variants = List.of(Variant.values());
        Program program = script.link(variants.get(random.nextInt(variants.size())));
        together(
                pool,
                thread -> Failure.withInput(script::text, () -> {
                    for (int run = 1; run <= RUNS_OF_A_SCRIPT; run++) {
                        Program chosen =
                                run < RUNS_OF_A_SCRIPT ? program : Program.link(program.module(), program.hosts());
                        Outcome actual = Outcome.of(vms.get(thread).load(chosen));
                        Failure.requireEqual(expected.result(), actual.result(), "the result on thread " + thread);
                        Failure.requireEqual(expected.output(), actual.output(), "the output on thread " + thread);
                    }
                }));
    }

    private static void together(ExecutorService pool, IntConsumer work) throws Exception {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<Integer>> tasks = IntStream.range(0, THREADS)
                .<Callable<Integer>>mapToObj(thread -> () -> {
                    start.await();
                    work.accept(thread);
                    return thread;
                })
                .toList();
        for (Future<Integer> task : pool.invokeAll(tasks)) {
            task.get();
        }
    }
}
