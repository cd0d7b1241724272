package dev.bobbin.cli.kind;

import dev.bobbin.cli.io.Progress;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.StackEntry;
import dev.bobbin.vm.Vm;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs a stream on a thread of its own, and watches it: to show its progress, and to keep its deadline while it is
 * blocked on a pipe, where the VM cannot look at the clock.
 */
final class StreamWatch {
    private static final long TICK_MILLIS = 100;

    /** A run that is over sooner shows no bar. */
    private static final Duration QUIET_TIME = Duration.ofMillis(500);

    private StreamWatch() {}

    /** The result of {@code stream}, which runs on {@code vm}. Its length is -1 if that is not known. */
    static double watch(Callable<Double> stream, Vm vm, String name, long length, Run run) throws IOException {
        FutureTask<Double> task = new FutureTask<>(stream);
        Thread worker = new Thread(task, "stream");
        worker.setDaemon(true);
        long start = System.nanoTime();
        worker.start();
        try (Progress progress = run.environment().progress(name, length)) {
            while (true) {
                try {
                    return task.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
                    requireTime(
                            elapsed.minusMillis(TICK_MILLIS), run.limits(), Position.atByte(name, vm.streamProgress()));
                    if (elapsed.compareTo(QUIET_TIME) > 0) {
                        progress.show(vm.streamProgress());
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LimitException(ErrorCode.CANCELLED, "the run was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failed) {
                throw failed;
            } else if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failed ? failed : new IllegalStateException(e);
        } finally {
            vm.cancel();
        }
    }

    private static void requireTime(Duration elapsed, Limits limits, Position position) {
        Duration timeout = limits.timeout();
        if (timeout != null && elapsed.compareTo(timeout) > 0) {
            LimitException late = new LimitException(
                    ErrorCode.DEADLINE,
                    "deadline passed while waiting for input: the time limit is " + timeout.toMillis() + " ms");
            late.locate(position, List.of(new StackEntry("main", position)), 1);
            throw late;
        }
    }
}
