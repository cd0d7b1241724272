package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.dialect.Continuation;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.link.LinkedFunction;
import dev.bobbin.vm.internal.link.Stubs;
import dev.bobbin.vm.internal.value.ArrayValue;
import dev.bobbin.vm.internal.value.Faults;
import dev.bobbin.vm.internal.value.Slots;
import dev.bobbin.vm.internal.value.Tag;
import org.jspecify.annotations.Nullable;

/** Calls, tail calls and returns in full: with growth, limits, references and other programs. */
final class Calls {
    private final Execution execution;

    Calls(Execution execution) {
        this.execution = execution;
    }

    /** A call whose arguments lie from {@code first} up, with the closure below them if it needs that. */
    void call(ClosureValue callee, int first, int resultSlot, long returnPc) {
        Fiber fiber = execution.fiber;
        prepare(callee, first);
        if (callee.linkage == fiber.linkage) {
            fiber.pushFrame(returnPc, resultSlot);
        } else {
            fiber.pushBoundary(fiber.pc, returnPc, null);
            fiber.pushFrame(Stubs.RESUME, resultSlot);
        }
        enter(fiber, callee, first);
    }

    /** A handler's call, whose arguments are the top of the stack. */
    void callFromHandler(ClosureValue callee, int argumentCount, @Nullable Continuation then) {
        Fiber fiber = execution.fiber;
        int resultSlot = fiber.stack.top - argumentCount;
        int first = arrange(fiber.stack, callee, argumentCount);
        if (then == null) {
            call(callee, first, resultSlot, fiber.pc + Linked.SIZE);
            clearLocals(fiber);
            return;
        }
        prepare(callee, first);
        fiber.pushBoundary(fiber.pc, 0, then);
        fiber.pushFrame(Stubs.RESUME, resultSlot);
        enter(fiber, callee, first);
        clearLocals(fiber);
    }

    /** Unsets a callee's locals at once, since the handler may go on to link some. */
    private static void clearLocals(Fiber fiber) {
        if (Code.int8(fiber.pc, 0) == Linked.CLEAR) {
            fiber.pc = SimpleSteps.clear(fiber.stack.tags, fiber.fp, fiber.pc);
        }
    }

    /** A nested call, whose arguments are the top of the stack and whose return leaves the loop. */
    void callFromJava(ClosureValue callee, int argumentCount) {
        Fiber fiber = execution.fiber;
        int resultSlot = fiber.stack.top - argumentCount;
        int first = arrange(fiber.stack, callee, argumentCount);
        prepare(callee, first);
        fiber.pushBoundary(fiber.pc + fiber.field, 0, null);
        fiber.pushFrame(Stubs.EXIT, resultSlot);
        enter(fiber, callee, first);
    }

    /** Opens the first frame of a coroutine, whose arguments are all that its stack holds. */
    void start(Fiber coroutine, ClosureValue function, int argumentCount) {
        int first = arrange(coroutine.stack, function, argumentCount);
        execution.budget.spend(function.callCost);
        coroutine.stack.ensure((long) first + function.frameSize);
        coroutine.pushFrame(Stubs.FINISH, 0);
        enter(coroutine, function, first);
    }

    /** Replaces the running function. The arguments are the top of the stack. */
    void tailCall(ClosureValue callee, int argumentCount) {
        Fiber fiber = execution.fiber;
        Slots stack = fiber.stack;
        checkArguments(callee, argumentCount);
        LinkedFunction leaving = fiber.linkage.program.functionAt(fiber.pc);
        int bottom = fiber.fp - (leaving.code.captureCount() > 0 ? 1 : 0);
        int first = bottom + (callee.needsSlot() ? 1 : 0);
        execution.budget.spend((long) leaving.returnCost + callee.callCost);
        stack.ensure((long) first + callee.frameSize);
        long returnPc = fiber.returnPc(fiber.frameTop);
        boolean returnsToCode = returnPc != Stubs.EXIT && returnPc != Stubs.RESUME && returnPc != Stubs.FINISH;
        if (callee.linkage != fiber.linkage && returnsToCode) {
            fiber.pushBoundary(returnPc - Integer.BYTES, returnPc, null);
            fiber.redirectReturn(Stubs.RESUME);
        }
        move(stack, stack.top - argumentCount, first, argumentCount);
        if (callee.needsSlot()) {
            stack.setReference(bottom, Tag.REFERENCE, callee);
        }
        stack.clearReferences(first + argumentCount);
        enter(fiber, callee, first);
    }

    /** Returns the value in slot {@code from}. */
    void leave(int from, int cost) {
        Fiber fiber = execution.fiber;
        Slots stack = fiber.stack;
        execution.budget.spend(cost);
        int resultSlot = fiber.resultSlot(fiber.frameTop);
        stack.copy(resultSlot, stack, from);
        boolean keepsFirstSlot = resultSlot == fiber.fp && stack.tags[resultSlot] == Tag.REFERENCE;
        stack.clearReferences(fiber.fp + (keepsFirstSlot ? 1 : 0));
        fiber.pc = fiber.returnPc(fiber.frameTop);
        fiber.fp = fiber.callerFp(fiber.frameTop);
        fiber.frameTop -= Fiber.FRAME_LONGS;
    }

    /** Crosses back over the boundary that a frame has just returned to. */
    void resume() {
        Fiber fiber = execution.fiber;
        int count = fiber.boundaryCount() - 1;
        Boundary boundary = fiber.boundary(count);
        Continuation then = boundary.continuation;
        fiber.switchTo(boundary.linkage());
        fiber.pc = then == null ? boundary.returnPc : boundary.callerPc;
        fiber.cutBoundaries(count);
        if (then != null) {
            // The frame's record still lies just above the top.
            execution.handler.resume(then, fiber.resultSlot(fiber.frameTop + Fiber.FRAME_LONGS) + 1, null);
        }
    }

    /** A closure of the running program. Its captures are popped. */
    ClosureValue close(int functionIndex) {
        Fiber fiber = execution.fiber;
        LinkedFunction function = fiber.linkage.program.function(functionIndex);
        if (function.code.captureCount() == 0) {
            return fiber.linkage.closure(functionIndex);
        }
        execution.budget.charge(0, ClosureValue.BYTES);
        ArrayValue captures = ArrayValue.popFrom(fiber.stack, function.code.captureCount(), execution.budget);
        return new ClosureValue(fiber.linkage, function, captures);
    }

    /** The closure in a slot, which a script is about to call. */
    static ClosureValue calleeIn(Slots stack, int slot, int argumentCount) {
        Object value = stack.get(slot);
        if (!(value instanceof ClosureValue callee)) {
            throw Faults.wrongKind("a function", value);
        }
        checkArguments(callee, argumentCount);
        return callee;
    }

    private static void checkArguments(ClosureValue callee, int argumentCount) {
        if (callee.parameterCount != argumentCount) {
            throw new RunException(
                    ErrorCode.WRONG_ARGUMENT_COUNT,
                    callee.name() + " takes " + callee.parameterCount + " arguments, not " + argumentCount);
        }
    }

    /** Puts the closure below its arguments if it needs to be there, and gives the slot of the first. */
    private static int arrange(Slots stack, ClosureValue callee, int argumentCount) {
        checkArguments(callee, argumentCount);
        int first = argumentCount == 0 ? stack.top : stack.indexOf(argumentCount - 1);
        if (!callee.needsSlot()) {
            return first;
        }
        stack.push(Tag.NULL, 0);
        move(stack, first, first + 1, argumentCount);
        stack.setReference(first, Tag.REFERENCE, callee);
        return first + 1;
    }

    private static void move(Slots stack, int from, int to, int count) {
        for (int i = 0; i < count; i++) {
            int offset = to <= from ? i : count - 1 - i;
            stack.copy(to + offset, stack, from + offset);
        }
    }

    /** Does all that can fail, while the caller is still the running frame. */
    private void prepare(ClosureValue callee, int first) {
        execution.budget.spend(callee.callCost);
        execution.fiber.reserveFrame();
        execution.fiber.stack.ensure((long) first + callee.frameSize);
    }

    private static void enter(Fiber fiber, ClosureValue callee, int first) {
        fiber.switchTo(callee.linkage);
        fiber.fp = first;
        fiber.pc = callee.entry;
        fiber.field = 0;
    }
}
