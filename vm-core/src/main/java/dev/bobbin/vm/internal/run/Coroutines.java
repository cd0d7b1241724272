package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.dialect.Coroutine;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.value.Slots;
import java.util.Objects;

/** Switches between fibers. One that waits stands at the dialect instruction that made the switch. */
final class Coroutines {
    private final Execution execution;

    Coroutines(Execution execution) {
        this.execution = execution;
    }

    Fiber create(ClosureValue function, int argumentCount) {
        Slots from = execution.fiber.stack;
        Fiber coroutine = Fiber.coroutine(execution, function.linkage);
        for (int depth = argumentCount - 1; depth >= 0; depth--) {
            coroutine.stack.pushCopy(from, from.indexOf(depth));
        }
        execution.calls.start(coroutine, function, argumentCount);
        from.drop(argumentCount);
        return coroutine;
    }

    void resume(Coroutine target) {
        if (!(target instanceof Fiber coroutine) || coroutine.owner != execution) {
            throw new RunException(ErrorCode.TYPE_MISMATCH, "the coroutine belongs to another Vm");
        }
        if (coroutine.finished || coroutine.resumer != null) {
            String state = coroutine.finished ? "has finished" : "is already running";
            throw new RunException(ErrorCode.TYPE_MISMATCH, "the coroutine " + state);
        }
        Fiber current = execution.fiber;
        if (coroutine.depth() > current.depthLeft()) {
            throw execution.budget.tooDeep();
        }
        if (coroutine.started) {
            handOver(current, coroutine);
        } else {
            current.stack.drop(1);
            coroutine.started = true;
            execution.fiber = coroutine;
        }
        coroutine.resumer = current;
        coroutine.allowDepth(current.depthLeft());
    }

    void suspend() {
        Fiber current = execution.fiber;
        Fiber resumer = current.resumer;
        if (resumer == null || current.nestedRuns > 0) {
            String place = resumer == null ? "outside a coroutine" : "across a call from Java";
            throw new RunException(ErrorCode.TYPE_MISMATCH, "cannot suspend " + place);
        }
        handOver(current, resumer);
        current.resumer = null;
    }

    /** The running coroutine has returned. */
    void finish() {
        Fiber current = execution.fiber;
        current.stack.base = 0;
        current.stack.top = 1;
        handOver(current, Objects.requireNonNull(current.resumer));
        retire(current);
    }

    /** Ends every running coroutine that {@code survivor} waits for. */
    void abandonAbove(Fiber survivor) {
        while (execution.fiber != survivor) {
            Fiber current = execution.fiber;
            execution.fiber = Objects.requireNonNull(current.resumer);
            retire(current);
        }
    }

    private void handOver(Fiber from, Fiber to) {
        // Whatever can fail comes before the switch, so that the chain of resumers stays whole.
        Handler.checkStack(to, to.stack.top + 1);
        from.stack.popTo(to.stack);
        execution.fiber = to;
        to.pc += Linked.SIZE;
    }

    private static void retire(Fiber coroutine) {
        coroutine.finished = true;
        coroutine.resumer = null;
        coroutine.reset();
    }
}
