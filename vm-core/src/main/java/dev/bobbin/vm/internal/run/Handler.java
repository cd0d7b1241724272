package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.Closure;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.dialect.Continuation;
import dev.bobbin.vm.dialect.Coroutine;
import dev.bobbin.vm.dialect.Frame;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueStack;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.link.Site;
import org.jspecify.annotations.Nullable;

/** Runs dialect instructions, and is the {@link Machine} that dialects see. */
final class Handler implements Machine {
    private static final int NO_SITE = -1;

    private final Execution execution;
    private int siteIndex = NO_SITE;
    private Outcome outcome = Outcome.NEXT;

    private enum Outcome {
        NEXT,
        BRANCH,
        TRANSFERRED
    }

    /** What a nested run must put back. */
    record State(int siteIndex, Outcome outcome) {}

    Handler(Execution execution) {
        this.execution = execution;
    }

    State save() {
        return new State(siteIndex, outcome);
    }

    void restore(State state) {
        siteIndex = state.siteIndex();
        outcome = state.outcome();
    }

    /** This, for a dialect's rule that runs within a core instruction. */
    Machine withoutSite() {
        siteIndex = NO_SITE;
        return this;
    }

    /** Executes the dialect instruction at the fiber's pc, and any that follow it, to save re-entering the loop. */
    void execute() {
        Fiber fiber = execution.fiber;
        do {
            Site site = begin(fiber, fiber.fp + Code.int32(fiber.pc, Linked.A));
            fiber.linkage.program.dialect.execute(site.opcode, this);
            end(fiber, site);
            fiber = execution.fiber;
        } while (Code.int8(fiber.pc, 0) == Linked.DIALECT);
    }

    /** Takes that instruction up again, after a call that returned or else failed with {@code error}. */
    void resume(Continuation then, int top, @Nullable RunException error) {
        Fiber fiber = execution.fiber;
        Site site = begin(fiber, top);
        if (error == null) {
            then.resume(this);
        } else {
            then.recover(this, error);
        }
        end(fiber, site);
    }

    private Site begin(Fiber fiber, int top) {
        siteIndex = Code.int32(fiber.pc, Linked.D);
        outcome = Outcome.NEXT;
        Site site = fiber.linkage.program.sites[siteIndex];
        fiber.stack.base = fiber.fp + site.stackBase;
        fiber.stack.top = top;
        return site;
    }

    private void end(Fiber fiber, Site site) {
        if (outcome == Outcome.TRANSFERRED) {
            return;
        }
        if (fiber.stack.top != fiber.fp + site.topAfter || site.flow == Flow.EXIT) {
            throw broken(site);
        }
        if (outcome == Outcome.BRANCH || site.flow == Flow.JUMP) {
            execution.slowPath.jump(fiber);
        } else {
            fiber.pc += Linked.SIZE;
        }
    }

    /** Checks that the dialect instruction at a fiber's pc may end with its stack at {@code top}. */
    static void checkStack(Fiber fiber, int top) {
        Site site = fiber.linkage.program.sites[Code.int32(fiber.pc, Linked.D)];
        if (top != fiber.fp + site.topAfter || !site.flow.fallsThrough()) {
            throw broken(site);
        }
    }

    private static IllegalStateException broken(Site site) {
        return new IllegalStateException("the handler of " + site.operation.mnemonic() + " did not do as its row says");
    }

    private Site site() {
        if (siteIndex == NO_SITE || outcome == Outcome.TRANSFERRED) {
            throw new IllegalStateException(
                    "only the handler of an instruction can do this, before it transfers control");
        }
        return execution.fiber.linkage.program.sites[siteIndex];
    }

    @Override
    public ValueStack stack() {
        return execution.fiber.stack;
    }

    @Override
    public ValueStack data() {
        return execution.fiber.data;
    }

    @Override
    public @Nullable Object engine() {
        return execution.engine;
    }

    @Override
    public long operand(int index) {
        return site().operands[index];
    }

    @Override
    public Object constant(int index) {
        return site().resolved[index];
    }

    @Override
    public AuxData auxData(int index) {
        return (AuxData) site().resolved[index];
    }

    @Override
    public Closure closure(int index) {
        return execution.calls.close((int) operand(index));
    }

    @Override
    public Position position() {
        return new FrameCursor(execution.fiber).position();
    }

    @Override
    public @Nullable Object cache() {
        site();
        return execution.fiber.linkage.caches[siteIndex];
    }

    @Override
    public void setCache(@Nullable Object value) {
        site();
        execution.fiber.linkage.caches[siteIndex] = value;
    }

    @Override
    public void branch() {
        Site site = site();
        if (site.flow != Flow.BRANCH && site.flow != Flow.JUMP) {
            throw broken(site);
        }
        outcome = Outcome.BRANCH;
    }

    @Override
    public Frame frame() {
        if (!execution.fiber.linkage.program.dialect.opensFrames()) {
            throw new IllegalStateException("the dialect does not open its frames");
        }
        return new FrameView(execution, new FrameCursor(execution.fiber));
    }

    @Override
    public void call(Closure function, int argumentCount) {
        site();
        checkStack(execution.fiber, execution.fiber.stack.top - argumentCount + 1);
        execution.calls.callFromHandler(ClosureValue.cast(function), argumentCount, null);
        outcome = Outcome.TRANSFERRED;
    }

    @Override
    public void call(Closure function, int argumentCount, Continuation then) {
        site();
        execution.calls.callFromHandler(ClosureValue.cast(function), argumentCount, then);
        outcome = Outcome.TRANSFERRED;
    }

    @Override
    public void tailCall(Closure function, int argumentCount) {
        Site site = site();
        if (argumentCount > stack().size()) {
            throw broken(site);
        }
        execution.calls.tailCall(ClosureValue.cast(function), argumentCount);
        outcome = Outcome.TRANSFERRED;
    }

    @Override
    public @Nullable Object callNested(Closure function, @Nullable Object... arguments) {
        return execution.callNested(function, arguments);
    }

    @Override
    public Coroutine newCoroutine(Closure function, int argumentCount) {
        return execution.coroutines.create(ClosureValue.cast(function), argumentCount);
    }

    @Override
    public void resume(Coroutine coroutine) {
        site();
        execution.coroutines.resume(coroutine);
        outcome = Outcome.TRANSFERRED;
    }

    @Override
    public void suspend() {
        site();
        execution.coroutines.suspend();
        outcome = Outcome.TRANSFERRED;
    }

    @Override
    public void charge(long work, long bytes) {
        execution.budget.charge(work, bytes);
    }

    @Override
    public void write(CharSequence text) {
        execution.budget.write(text);
    }
}
