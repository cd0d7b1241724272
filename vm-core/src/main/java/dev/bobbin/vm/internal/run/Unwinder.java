package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.StackEntry;
import dev.bobbin.vm.code.ExceptionRange;
import dev.bobbin.vm.dialect.Continuation;
import dev.bobbin.vm.internal.link.Handlers;
import dev.bobbin.vm.internal.link.LinkedFunction;
import dev.bobbin.vm.internal.link.Stubs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes an error to its handler, and tells errors where they happened. */
final class Unwinder {
    private static final int MAX_STACK_ENTRIES = 100;

    /** A throw takes as long as about this many instructions. */
    private static final int COST_OF_THROW = 100;

    private final Execution execution;

    Unwinder(Execution execution) {
        this.execution = execution;
    }

    /** Leaves the running fiber at the handler for an error, or throws the error if Java is to have it. */
    void unwind(RunException first) {
        RunException error = first;
        while (true) {
            execution.budget.spend(COST_OF_THROW);
            FrameCursor frame = new FrameCursor(execution.fiber);
            error.locate(frame.position(), List.of(), 0);
            Handlers.Entry entry = search(frame, error);
            if (entry == null) {
                located(error);
            }
            if (entry == null && frame.isOutermost()) {
                if (execution.fiber.returnPc(frame.frameTop) == Stubs.EXIT) {
                    throw error;
                }
                execution.coroutines.abandonAbove(Objects.requireNonNull(execution.fiber.resumer));
                continue;
            }
            try {
                if (entry != null) {
                    enter(frame, entry, error);
                } else {
                    recover(frame, error);
                }
                return;
            } catch (RunException another) {
                error = another;
            }
        }
    }

    /** Moves up to the frame that catches an error; or else to the last before Java, a handler or a resumer sees it. */
    private Handlers.@Nullable Entry search(FrameCursor frame, RunException error) {
        while (true) {
            LinkedFunction function = frame.linked();
            Handlers.Entry entry = function.handlers.find(frame.codeOffset(), error, execution.budget);
            if (entry != null) {
                execution.budget.spend(entry.cost());
                return entry;
            }
            execution.budget.spend(function.returnCost);
            if (frame.isOutermost() || frame.continuation() != null) {
                return null;
            }
            frame.up();
        }
    }

    private void enter(FrameCursor frame, Handlers.Entry entry, RunException error) {
        Fiber fiber = execution.fiber;
        frame.makeCurrent();
        fiber.stack.top = fiber.fp + entry.top();
        fiber.stack.base = fiber.stack.top;
        fiber.stack.clearReferences(fiber.stack.top);
        fiber.pc = fiber.linkage.program.addressOf(entry.word());
        if (entry.kind() == ExceptionRange.Kind.CATCH) {
            Object value = fiber.linkage.program.dialect.caught(error, execution.handler.withoutSite());
            fiber.stack.setValue(fiber.fp + entry.top(), value);
        }
    }

    private void recover(FrameCursor frame, RunException error) {
        Continuation waiting = Objects.requireNonNull(frame.continuation());
        int top = execution.fiber.resultSlot(frame.frameTop);
        frame.up();
        frame.makeCurrent();
        execution.fiber.stack.clearReferences(top);
        execution.handler.resume(waiting, top, error);
    }

    /** Gives an error the position and stack of the running script, unless it has them. */
    <T extends BobbinException> T located(T error) {
        if (!error.scriptStack().isEmpty()) {
            return error;
        }
        List<StackEntry> stack = new ArrayList<>();
        int depth = 0;
        for (Fiber fiber = execution.fiber; fiber != null; fiber = fiber.resumer) {
            depth += fiber.depth();
            FrameCursor frame = new FrameCursor(fiber);
            // Between a return and the boundary that it crosses, the fiber stands in no function.
            boolean more = frame.linkage.program.contains(frame.pc);
            while (more && stack.size() < MAX_STACK_ENTRIES) {
                StackEntry entry = new StackEntry(frame.linked().code.name(), frame.position());
                // A function with neither a name nor a source is a language's own stub, and tells a reader nothing.
                if (entry.function().isEmpty() && entry.position().line() == 0) {
                    depth--;
                } else {
                    stack.add(entry);
                }
                more = frame.up();
            }
        }
        if (!stack.isEmpty()) {
            error.locate(stack.get(0).position(), stack, depth);
        }
        return error;
    }
}
