package dev.bobbin.stress.load;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.harness.Figures;
import dev.bobbin.stress.harness.Scenario;
import dev.bobbin.stress.harness.Trial;
import dev.bobbin.vm.Cancellation;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;

/** Endless programs, stopped from another thread in every way that there is. */
public final class Stopping implements Scenario {
    private static final long PROMISED_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    /** A plain loop, tail calls, a handler that throws again, and garbage. */
    private static final List<String> ENDLESS = List.of(
            "again: jump again",
            "tail_call spin\n.function spin\ntail_call spin",
            "push_null\nagain: pop\ntry: push_int 1\nthrow\nend:\n.catch try end again",
            "again: push_int 1000\npush_null\nnew_array\npop\njump again");

    private enum Way {
        CANCEL("Vm.cancel"),
        INTERRUPT("Thread.interrupt"),
        SWITCH("Cancellation");

        private final String label;

        Way(String label) {
            this.label = label;
        }
    }

    @Override
    public String name() {
        return "cancel";
    }

    @Override
    public void run(Trial trial) throws Exception {
        SplittableRandom random = trial.random(0);
        int rounds = trial.scale(10, 250);
        for (Way way : Way.values()) {
            Histogram all = new Histogram(3);
            for (String text : ENDLESS) {
                Histogram nanos = new Histogram(3);
                for (int round = 0; round < rounds; round++) {
                    nanos.recordValue(stop(way, text, random.nextInt(5)));
                }
                // The median, since the worst case is the scheduler's.
                Failure.require(
                        trial.options().quick() || nanos.getValueAtPercentile(50) < PROMISED_NANOS,
                        way.label + " took " + Figures.latencies(nanos) + " to stop\n" + text);
                all.add(nanos);
            }
            trial.report(way.label + ", " + Figures.count(all.getTotalCount()) + " runs", Figures.latencies(all));
        }
    }

    /** Gives the nanoseconds from the request to the end of the run. */
    private static long stop(Way way, String text, int delayMillis) throws Exception {
        CountDownLatch running = new CountDownLatch(1);
        CompileOptions options =
                CompileOptions.defaults().withFunction("begun", HostFunction.of(0, call -> running.countDown()));
        Program program = Assembler.compile(
                Source.of("endless.basm", ".function main\ncall_host begun 0\npop\n" + text), options);
        Cancellation cancellation = new Cancellation();
        Vm vm = new Vm(Limits.defaults().withFuel(Limits.UNLIMITED).withCancellation(cancellation)).load(program);
        FutureTask<Long> run = new FutureTask<>(() -> {
            try {
                throw new Failure("an endless program gave " + vm.run() + "\n" + text);
            } catch (LimitException stopped) {
                long end = System.nanoTime();
                Failure.requireEqual(ErrorCode.CANCELLED, stopped.code(), text);
                return end;
            } finally {
                running.countDown();
            }
        });
        Thread thread = new Thread(run);
        thread.start();
        running.await();
        Thread.sleep(delayMillis);
        long start = System.nanoTime();
        switch (way) {
            case CANCEL -> vm.cancel();
            case INTERRUPT -> thread.interrupt();
            case SWITCH -> cancellation.cancel();
        }
        return run.get() - start;
    }
}
