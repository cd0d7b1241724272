package dev.bobbin.vm.watch;

import dev.bobbin.vm.Position;
import dev.bobbin.vm.ValueText;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.dialect.Tracer;
import dev.bobbin.vm.internal.run.Runner;
import dev.bobbin.vm.internal.value.Slots;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sees all that runs of what one thread links, and of the streams of the {@code Vm}s that it makes, from {@link #open}
 * to {@link #close}. It goes with the thread because languages link code as they run, far from their caller.
 */
public final class Watch implements AutoCloseable {
    private final @Nullable Trace trace;
    private final Profile profile;
    private final boolean seesDispatches;
    private final Glimpse glimpse;
    private boolean isClosed;

    private Watch(@Nullable Trace trace, boolean seesDispatches, Glimpse glimpse) {
        this.trace = trace;
        this.profile = new Profile(seesDispatches);
        this.seesDispatches = seesDispatches;
        this.glimpse = glimpse;
    }

    /** Counts instructions as the bytecode has them. */
    public static Watch ofInstructions() {
        return new Watch(null, false, new Glimpse(value -> null));
    }

    /** Counts what is dispatched after fusing. */
    public static Watch ofDispatches() {
        return new Watch(null, true, new Glimpse(value -> null));
    }

    /**
     * Counts instructions, and writes each before it runs.
     *
     * @param out takes whole lines
     * @param hostValues gives the text of an object of the host's, or null to have its class named
     */
    public static Watch tracing(Consumer<String> out, Function<Object, @Nullable String> hostValues) {
        return new Watch(new Trace(out), false, new Glimpse(hostValues));
    }

    /** Starts to watch this thread. */
    public Watch open() {
        if (Runner.WATCH.get() != null) {
            throw new IllegalStateException("this thread is already being watched");
        }
        Runner.WATCH.set(this);
        return this;
    }

    /** Ends the watch, on the thread that opened it. Code that was linked meanwhile still runs, slowly and unseen. */
    @Override
    public synchronized void close() {
        Runner.WATCH.remove();
        isClosed = true;
    }

    /** The counts as tables of at most so many rows; or nothing, if nothing has run. */
    public synchronized String profile(int rows) {
        return profile.report(rows);
    }

    /** Whether code is to be fused as usual, with a probe for each dispatch. */
    public boolean seesDispatches() {
        return seesDispatches;
    }

    /** For a dialect that evaluates on a data stack. */
    public Tracer tracer(Dialect dialect, Slots data) {
        return (function, start, index, mnemonic, operand, at, sourceText) -> {
            Routine routine = Routine.at(function, start);
            if (index == 0) {
                enter(routine);
            }
            String text = operand.isEmpty() ? mnemonic : mnemonic + " " + Glimpse.shorten(operand);
            see(
                    new Step(routine, index, mnemonic, text, at, sourceText),
                    () -> "data " + glimpse.slots(dialect, data, 0, data.top));
        };
    }

    /**
     * Sees an instruction of a raw stream.
     *
     * @param stack the values by their index from the bottom
     */
    public void seeStream(Position at, Opcode opcode, double operand, int depth, IntToDoubleFunction stack) {
        Routine routine = Routine.at("main", at);
        if (at.offset() == 0) {
            enter(routine);
        }
        String text = trace != null && opcode == Opcode.PUSH
                ? opcode.mnemonic() + " " + ValueText.of(operand)
                : opcode.mnemonic();
        see(
                new Step(routine, at.offset(), opcode.mnemonic(), text, at, null),
                () -> Glimpse.stack(depth, index -> ValueText.of(stack.applyAsDouble(index))));
    }

    synchronized void enter(Routine routine) {
        if (!isClosed) {
            profile.countCall(routine);
            if (trace != null) {
                trace.forgetPlace();
            }
        }
    }

    synchronized void count(Routine routine, String mnemonic) {
        if (!isClosed) {
            profile.count(routine, mnemonic);
        }
    }

    synchronized void see(Step step, Supplier<String> stacks) {
        count(step.routine(), step.mnemonic());
        if (trace != null && !isClosed) {
            trace.write(step, stacks.get());
        }
    }

    Glimpse glimpse() {
        return glimpse;
    }
}
