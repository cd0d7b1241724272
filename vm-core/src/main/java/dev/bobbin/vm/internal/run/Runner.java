package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.StackEntry;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.InstructionCursor;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.internal.link.Stubs;
import dev.bobbin.vm.internal.stream.StreamReader;
import dev.bobbin.vm.internal.value.Slots;
import dev.bobbin.vm.internal.value.Tag;
import dev.bobbin.vm.watch.Watch;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What stands behind a {@link Vm}: the loaded function and its inputs, and the start and end of each run. */
public final class Runner implements Sized {
    /** The watch that is open on each thread. It is kept here so that its own class is not loaded until one opens. */
    public static final ThreadLocal<@Nullable Watch> WATCH = new ThreadLocal<>();

    /** The first frame starts here, with its closure and then its result in the slot below. */
    private static final int FIRST_SLOT = 1;

    private final Budget budget;
    private final @Nullable Watch watch = WATCH.get();
    private final AtomicLong streamProgress = new AtomicLong();

    /** A {@link Formula} works in these same slots, above the inputs. */
    private final Slots inputs;

    private final Formula formula = new Formula();
    private @Nullable Execution execution;
    private @Nullable StreamReader streams;
    private @Nullable ClosureValue loaded;
    private @Nullable Object engine;
    private int inputCount;

    /** How many inputs keep the loaded function from running as a {@link Formula}; never 0 if it is not one. */
    private int obstacles = 1;

    /** A runner with nothing loaded. */
    public Runner(Limits limits) {
        budget = new Budget(limits, this);
        inputs = new Slots(budget, Integer.MAX_VALUE);
    }

    /** The program and caches of the loaded function, or null. */
    public @Nullable Linkage loadedLinkage() {
        return loaded == null ? null : loaded.linkage;
    }

    /** Selects a function, with its inputs unset. */
    public void load(ClosureValue function) {
        inputs.clearReferences(0);
        inputs.ensure(function.function.isFormula ? function.frameSize : function.parameterCount);
        inputCount = function.parameterCount;
        Arrays.fill(inputs.tags, 0, inputCount, Tag.UNSET);
        obstacles = inputCount + (function.function.isFormula ? 0 : 1);
        loaded = function;
    }

    /** The slot of an input of the loaded function. */
    public int slotOf(String input) {
        return loaded().function.parameterSlot(input);
    }

    /** Sets an input. */
    public void setDouble(int slot, double value) {
        if (inputs.tags[Objects.checkIndex(slot, inputCount)] != Tag.DOUBLE) {
            inputs.tags[slot] = Tag.DOUBLE;
            obstacles--;
        }
        inputs.bits[slot] = Double.doubleToRawLongBits(value);
    }

    /** Sets an input. */
    public void setLong(int slot, long value) {
        if (loaded().linkage.program.module().doubleInputs()) {
            setDouble(slot, (double) value);
        } else {
            inputs.set(vacate(slot), Tag.INTEGER, value);
        }
    }

    /** Sets an input. */
    public void setValue(int slot, @Nullable Object value) {
        if (value instanceof Number number
                && (value instanceof Double
                        || value instanceof Float
                        || loaded().linkage.program.module().doubleInputs())) {
            setDouble(slot, number.doubleValue());
        } else {
            inputs.setValue(vacate(slot), value);
        }
    }

    /** Readies an input for a value that is not a double. */
    private int vacate(int slot) {
        if (inputs.tags[Objects.checkIndex(slot, inputCount)] == Tag.DOUBLE) {
            obstacles++;
        }
        return slot;
    }

    /** Sets where scripts write. */
    public void setOutput(Appendable out) {
        budget.setOutput(out);
    }

    /** Sets the state of a dialect's handlers. */
    public void setEngine(@Nullable Object state) {
        engine = state;
    }

    /** Runs the loaded function. */
    public @Nullable Object runValue() {
        if (runAsFormula()) {
            return formula.result();
        }
        Execution running = begin();
        try {
            return run(running).get(0);
        } finally {
            end(running);
        }
    }

    /** Runs the loaded function. */
    public double runDouble() {
        return runAsFormula() ? formula.result() : runDoubleInLoop();
    }

    private double runDoubleInLoop() {
        Execution running = begin();
        try {
            return run(running).getDouble(0);
        } finally {
            end(running);
        }
    }

    /** Runs the loaded function. */
    public long runLong() {
        Execution running = begin();
        try {
            return run(running).getLong(0);
        } finally {
            end(running);
        }
    }

    /** What runs raw streams under the same limits. */
    public StreamReader streams() {
        if (streams == null) {
            streams = new StreamReader(budget, streamProgress, watch);
        }
        return streams;
    }

    /** How far the latest stream has been run. */
    public long streamProgress() {
        return streamProgress.get();
    }

    /** Cancels the run under way, and says whether there was one. */
    public boolean cancel() {
        return budget.cancel();
    }

    /** The fuel that the last run used. */
    public long fuelUsed() {
        return budget.fuelUsed();
    }

    /** The dispatches counted in the last run. */
    public long dispatches() {
        return execution == null ? 0 : execution.dispatches;
    }

    @Override
    public long ownBytes() {
        return 0;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(execution == null ? null : execution.fiber);
        visitor.accept(engine);
        visitor.accept(streams);
    }

    private ClosureValue loaded() {
        ClosureValue function = loaded;
        if (function == null) {
            throw new IllegalStateException("no program is loaded");
        }
        return function;
    }

    private boolean runAsFormula() {
        ClosureValue function = loaded();
        // The function is asked again, so that not even a race between threads can take other code for a formula.
        return obstacles == 0
                && function.function.isFormula
                && budget.chargeWholeRun(function.callCost + function.function.returnCost)
                && formula.run(function, inputs.bits);
    }

    private Execution begin() {
        Execution current = execution;
        if (current == null) {
            current = new Execution(budget, loaded().linkage, watch);
            execution = current;
        }
        budget.begin(engine != null);
        return current;
    }

    private Slots run(Execution running) {
        ClosureValue function = loaded();
        Fiber fiber = running.main;
        Slots stack = fiber.stack;
        fiber.switchTo(function.linkage);
        if (running.engine != engine) {
            running.engine = engine;
        }
        running.dispatches = 0;
        fiber.fp = FIRST_SLOT;
        fiber.pc = function.entry;
        fiber.frameTop = 0;
        fiber.pushFrame(Stubs.EXIT, 0);
        if (!tryPlainStart(function, stack)) {
            start(running, function);
        }
        running.run();
        return stack;
    }

    /** Most runs have only numbers for inputs, and the room and fuel to start. Those need no cleaning up either. */
    private boolean tryPlainStart(ClosureValue function, Slots stack) {
        long[] bits = stack.bits;
        byte[] tags = stack.tags;
        if (function.frameSize >= bits.length
                || function.callCost > budget.slice
                || function.needsSlot()
                || budget.isCancelled()) {
            return false;
        }
        for (int i = function.parameterCount - 1; i >= 0; i--) {
            byte tag = inputs.tags[i];
            if (tag >= Tag.REFERENCE) {
                return false;
            }
            tags[FIRST_SLOT + i] = tag;
            bits[FIRST_SLOT + i] = inputs.bits[i];
        }
        budget.slice -= function.callCost;
        return true;
    }

    private void start(Execution running, ClosureValue function) {
        running.needsReset = true;
        try {
            budget.poll();
            running.main.stack.ensure((long) FIRST_SLOT + function.frameSize);
            passInputs(function, running.main.stack);
            budget.spend(function.callCost);
        } catch (LimitException e) {
            Position start = function.linkage.program.module().positionOf(function.function.code, 0);
            e.locate(start, List.of(new StackEntry(function.name(), start)), 1);
            throw e;
        }
    }

    private void passInputs(ClosureValue function, Slots stack) {
        for (int i = 0; i < function.parameterCount; i++) {
            if (inputs.tags[i] == Tag.UNSET) {
                throw unsetInput(function, i);
            }
            stack.copy(FIRST_SLOT + i, inputs, i);
        }
        if (function.needsSlot()) {
            stack.setReference(0, Tag.REFERENCE, function);
        }
    }

    private static RunException unsetInput(ClosureValue function, int slot) {
        BytecodeModule module = function.linkage.program.module();
        FunctionCode code = function.function.code;
        InstructionCursor cursor = new InstructionCursor(module, code);
        boolean isRead = false;
        while (!isRead && cursor.next()) {
            isRead = cursor.operation() == Opcode.LOAD && cursor.operand(0) == slot;
        }
        return new RunException(
                ErrorCode.UNSET_VARIABLE,
                "input '" + code.localName(slot) + "' has no value",
                module.positionOf(code, isRead ? cursor.offset() : 0),
                null);
    }

    private void end(Execution running) {
        try {
            if (running.needsReset) {
                running.coroutines.abandonAbove(running.main);
                running.main.reset();
                running.needsReset = false;
            }
        } finally {
            budget.end();
        }
    }
}
