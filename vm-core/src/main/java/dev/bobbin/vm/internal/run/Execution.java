package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.Closure;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.link.Stubs;
import dev.bobbin.vm.internal.value.Slots;
import dev.bobbin.vm.watch.Watch;
import java.lang.ref.Reference;
import org.jspecify.annotations.Nullable;

/** The execution of scripts on one Vm: the running fiber, and the parts that act on it. */
final class Execution {
    private static final int MAX_NESTED_RUNS = 200;

    /** Room that a run gets without paying, and that is kept for the next. */
    private static final int FREE_SLOTS = 1 << 12;

    final Budget budget;
    final @Nullable Watch watch;
    final Calls calls = new Calls(this);
    final Coroutines coroutines = new Coroutines(this);
    final Unwinder unwinder = new Unwinder(this);
    final Handler handler = new Handler(this);
    final SlowPath slowPath = new SlowPath(this);
    final Fiber main;
    private final ReferenceLoop referenceLoop = new ReferenceLoop(this);

    Fiber fiber;

    @Nullable
    Object engine;

    long dispatches;

    /** Whether the run may have left references or grown its stacks, which the dispatch loop alone never does. */
    boolean needsReset;

    private int nestedRuns;

    Execution(Budget budget, Linkage first, @Nullable Watch watch) {
        this.watch = watch;
        this.budget = budget;
        this.main = new Fiber(this, first, FREE_SLOTS);
        this.fiber = main;
        main.allowDepth(budget.limits().callDepth());
    }

    /** Runs until the frame on top returns to Java, or fails with an error that no script catches. */
    void run() {
        try {
            runScript();
        } catch (OutOfMemoryError e) {
            // The error needs room too. A nested run keeps its values, since the Java that called it may go on.
            for (Fiber each = fiber; each != null && nestedRuns == 0; each = each.resumer) {
                each.stack.clearReferences(0);
                each.data.clearReferences(0);
            }
            throw unwinder.located(budget.heapExhausted());
        } finally {
            // The fibers hold every program that has a frame, and so its code.
            Reference.reachabilityFence(this);
        }
    }

    private void runScript() {
        try {
            for (RunException pending = dispatch(); pending != null; pending = dispatch()) {
                unwinder.unwind(pending);
            }
        } catch (LimitException e) {
            throw unwinder.located(e);
        } catch (StackOverflowError e) {
            throw unwinder.located(
                    budget.reach(ErrorCode.CALL_DEPTH, "call depth limit reached: the Java stack is full"));
        }
    }

    private @Nullable RunException dispatch() {
        try {
            // Entering the loop costs as much as several instructions, so it is not entered only to be left.
            while (Code.int8(fiber.pc, 0) == Linked.DIALECT
                    || Code.int8(fiber.pc, 0) == Linked.FAST
                    || Interpreter.loop(fiber)) {
                needsReset = true;
                referenceLoop.run();
                if (fiber.pc == Stubs.EXIT) {
                    break;
                }
            }
            return null;
        } catch (RunException e) {
            return e;
        } catch (Throwable e) {
            throw Code.unchecked(e);
        }
    }

    /** Runs a function on the Java stack, from within an instruction, which then goes on as if nothing had happened. */
    @Nullable
    Object callNested(Closure function, @Nullable Object[] arguments) {
        if (nestedRuns == MAX_NESTED_RUNS) {
            throw budget.reach(
                    ErrorCode.CALL_DEPTH,
                    "call depth limit reached: calls from Java may nest " + MAX_NESTED_RUNS + " deep");
        }
        Fiber caller = fiber;
        Slots stack = caller.stack;
        FrameCursor frame = new FrameCursor(caller);
        int field = caller.field;
        int base = stack.base;
        int top = stack.top;
        Handler.State interrupted = handler.save();
        nestedRuns++;
        caller.nestedRuns++;
        try {
            for (Object argument : arguments) {
                stack.push(argument);
            }
            calls.callFromJava(ClosureValue.cast(function), arguments.length);
            run();
            return stack.get(top);
        } finally {
            nestedRuns--;
            caller.nestedRuns--;
            coroutines.abandonAbove(caller);
            frame.makeCurrent();
            caller.pc -= field;
            caller.field = field;
            stack.base = base;
            stack.top = top;
            handler.restore(interrupted);
        }
    }
}
