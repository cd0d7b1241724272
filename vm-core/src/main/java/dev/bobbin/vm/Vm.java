package dev.bobbin.vm;

import dev.bobbin.vm.internal.run.ClosureValue;
import dev.bobbin.vm.internal.run.Linkage;
import dev.bobbin.vm.internal.run.Runner;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Runs programs. Make one for each thread and reuse it: a run on numbers allocates nothing, and after any error the
 * {@code Vm} is clean. It may move between threads, but refuses to start a run while another is under way.
 *
 * <p>Every {@code run} method throws {@link RunException} if the program fails and {@link LimitException} if it
 * reaches a limit.
 */
public final class Vm {
    private final Runner runner;

    /** A VM with {@link Limits#defaults()}. */
    public Vm() {
        this(Limits.defaults());
    }

    /** A VM each of whose runs may use {@code limits}. */
    public Vm(Limits limits) {
        runner = new Runner(limits);
    }

    /** Selects the first function of {@code program} to run, with all its inputs unset. */
    public Vm load(Program program) {
        Linkage current = runner.loadedLinkage();
        boolean same = current != null && current.program() == program.linked();
        runner.load((current != null && same ? current : program.linkage()).closure(0));
        return this;
    }

    /** Selects a function to run, with all its inputs unset. */
    public Vm load(Closure function) {
        runner.load(ClosureValue.cast(function));
        return this;
    }

    /** Sets an input to a double. It keeps its value from run to run, until the next {@code load}. */
    public Vm set(int slot, double value) {
        runner.setDouble(slot, value);
        return this;
    }

    /** Sets an input by name. This looks the name up each time; {@link Program#slot} does so once. */
    public Vm set(String input, double value) {
        return set(runner.slotOf(input), value);
    }

    /** Sets an input to an integer, or to the nearest double if the program takes only doubles. */
    public Vm setLong(int slot, long value) {
        runner.setLong(slot, value);
        return this;
    }

    /** Sets an input to a value of any kind. Boxed numbers and booleans are unboxed. */
    public Vm setValue(int slot, @Nullable Object value) {
        runner.setValue(slot, value);
        return this;
    }

    /** Sends what scripts write to {@code out}, which stays the caller's. Until this is called it is discarded. */
    public Vm setOutput(Appendable out) {
        runner.setOutput(out);
        return this;
    }

    /** Gives a dialect's handlers their state. If that is {@link Sized}, it counts against the memory limit. */
    public Vm setEngine(@Nullable Object engine) {
        runner.setEngine(engine);
        return this;
    }

    /** Runs the loaded function. Numbers come back boxed as {@link Long} or {@link Double}. */
    public @Nullable Object run() {
        return runner.runValue();
    }

    /** Runs the loaded function, whose result must be a number. */
    public double runDouble() {
        return runner.runDouble();
    }

    /** Runs the loaded function, whose result must be an integer or a double with a whole value. */
    public long runLong() {
        return runner.runLong();
    }

    /**
     * Checks and runs a raw Walc stream in one pass, and gives the top of its stack. What is loaded stays loaded.
     *
     * @throws VerifyException at the first fault of form, if no earlier instruction has failed
     */
    public double runStream(byte[] stream) {
        return runner.streams().run(stream);
    }

    /** As {@link #runStream(byte[])}, from the buffer's position to its limit. Neither is changed. */
    public double runStream(ByteBuffer stream) {
        return runner.streams().run(stream);
    }

    /** As {@link #runStream(byte[])}, on the whole capacity of the buffer. */
    public double runStream(DirectBuffer stream) {
        return runner.streams().run(stream);
    }

    /**
     * As {@link #runStream(byte[])}, on a file of any size, which is mapped a window at a time. A file that shrinks
     * meanwhile is a {@link VerifyException}; bytes that are added to it are ignored.
     *
     * @param name what errors call the file
     */
    public double runStream(String name, Path file) throws IOException {
        return runner.streams().run(file, name);
    }

    /**
     * As {@link #runStream(byte[])}, on the bytes of {@code in} up to its end. The stream is not closed.
     *
     * @param name what errors call the stream
     */
    public double runStream(String name, InputStream in) throws IOException {
        return runner.streams().run(in, name);
    }

    /** About how many bytes of the latest stream have been run. Any thread may ask, to show progress. */
    public long streamProgress() {
        return runner.streamProgress();
    }

    /**
     * Ends the run that is under way with {@link ErrorCode#CANCELLED}. Any thread may call this. It has no effect on
     * later runs; to stop one that may not have begun, use a {@link Cancellation}.
     *
     * @return whether a run was under way
     */
    public boolean cancel() {
        return runner.cancel();
    }

    /** The fuel that the last run used. */
    public long fuelUsed() {
        return runner.fuelUsed();
    }

    /** The dispatches that the last run took in code linked with {@link LinkOption#COUNT_DISPATCHES}. */
    public long dispatches() {
        return runner.dispatches();
    }
}
