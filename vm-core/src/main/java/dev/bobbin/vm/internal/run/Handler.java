package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.Closure;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.InstructionCursor;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.Continuation;
import dev.bobbin.vm.dialect.Coroutine;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Frame;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Tracer;
import dev.bobbin.vm.dialect.ValueStack;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.link.Site;
import dev.bobbin.vm.internal.value.Slots;
import dev.bobbin.vm.internal.value.Tag;
import dev.bobbin.vm.watch.Watch;
import org.jspecify.annotations.Nullable;

/** Runs dialect instructions, and is the {@link Machine} that dialects see. */
final class Handler implements Machine {
    private static final int NO_SITE = -1;

    /** The site is that of the fiber's pc, and is looked up only if it is asked for. */
    private static final int AT_PC = -2;

    /** In place of an address: the running fiber says where to go on. */
    static final long AT_FIBER = 0;

    // How an instruction ends. They are no enum, since every store of a reference pays the collector's barrier.
    private static final int NEXT = 0;
    private static final int BRANCH = 1;
    private static final int TRANSFERRED = 2;

    private final Execution execution;

    /** The program of the running instruction, which saves its handler a chain of loads at every question. */
    private @Nullable Linkage linkage;

    private int siteIndex = NO_SITE;
    private int outcome = NEXT;

    /** What a nested run must put back. */
    record State(@Nullable Linkage linkage, int siteIndex, int outcome) {}

    Handler(Execution execution) {
        this.execution = execution;
    }

    State save() {
        return new State(linkage, siteIndex, outcome);
    }

    void restore(State state) {
        linkage = state.linkage();
        siteIndex = state.siteIndex();
        outcome = state.outcome();
    }

    /** This, for a dialect's rule that runs within a core instruction. */
    Machine withoutSite() {
        siteIndex = NO_SITE;
        return this;
    }

    /** Executes the dialect instruction at the fiber's pc, and more for as long as each goes on to the next. */
    void execute() {
        Fiber fiber = execution.fiber;
        Site[] sites = enter(fiber).sites;
        Dialect dialect = fiber.linkage.program.dialect;
        Slots stack = fiber.stack;
        int fp = fiber.fp;
        long pc = fiber.pc;
        outcome = NEXT;
        do {
            siteIndex = Code.int32(pc, Linked.D);
            Site site = sites[siteIndex];
            stack.base = fp + site.stackBase;
            stack.top = fp + Code.int32(pc, Linked.A);
            dialect.execute(site.opcode, this);
            if (outcome != NEXT || stack.top != fp + site.topAfter || !site.fallsThrough) {
                end(fiber, site);
                return;
            }
            pc += Linked.SIZE;
            fiber.pc = pc;
        } while (Code.int8(pc, 0) == Linked.DIALECT);
    }

    /** Executes the fast path at an address, and gives the address of what follows, or {@link #AT_FIBER}. */
    @SuppressWarnings("NullAway") // The linker emits none for a site that has none.
    long executeFast(Fiber fiber, long pc) {
        Slots stack = fiber.stack;
        int fp = fiber.fp;
        Site site = fiber.linkage.sites[Code.int32(pc, Linked.D)];
        long handler = pc + Code.int32(pc, Linked.C);
        int result = Code.int32(pc, Linked.A);
        long next = handler + Code.int32(pc, Linked.B);
        if (result < site.stackBase && stack.tags[fp + result] == Tag.CELL) {
            result = site.topAfter - 1;
            next = handler + Linked.SIZE;
        }
        fiber.pc = handler;
        siteIndex = AT_PC;
        outcome = NEXT;
        stack.base = fp + site.stackBase;
        stack.top = fp + Code.int32(handler, Linked.A);
        int how = site.fastPath.run(this, stack, result - site.stackBase);
        if (how == FastPath.HANDLED) {
            end(fiber, site);
            return AT_FIBER;
        } else if (outcome != NEXT) {
            throw broken(site);
        }
        return how == FastPath.DONE ? next : pc + Linked.SIZE;
    }

    /** Takes that instruction up again, after a call that returned or else failed with {@code error}. */
    void resume(Continuation then, int top, @Nullable RunException error) {
        Fiber fiber = execution.fiber;
        siteIndex = AT_PC;
        outcome = NEXT;
        Site site = fiber.linkage.sites[Code.int32(fiber.pc, Linked.D)];
        fiber.stack.base = fiber.fp + site.stackBase;
        fiber.stack.top = top;
        if (error == null) {
            then.resume(this);
        } else {
            then.recover(this, error);
        }
        end(fiber, site);
    }

    private Linkage enter(Fiber fiber) {
        if (linkage != fiber.linkage) {
            linkage = fiber.linkage;
        }
        return fiber.linkage;
    }

    private void end(Fiber fiber, Site site) {
        if (outcome == TRANSFERRED) {
            return;
        }
        if (fiber.stack.top != fiber.fp + site.topAfter || site.flow == Flow.EXIT) {
            throw broken(site);
        }
        if (outcome == BRANCH || site.flow == Flow.JUMP) {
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
        return requireSite().sites[siteIndex];
    }

    private Linkage requireSite() {
        return linkage != null && siteIndex >= 0 ? linkage : findSite();
    }

    private Linkage findSite() {
        requireInstruction();
        siteIndex = Code.int32(execution.fiber.pc, Linked.D);
        return enter(execution.fiber);
    }

    private void requireInstruction() {
        if (siteIndex == NO_SITE) {
            throw new IllegalStateException(
                    "only the handler of an instruction can do this, before it transfers control");
        }
    }

    private void transfer() {
        outcome = TRANSFERRED;
        siteIndex = NO_SITE;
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
    public Operation operation() {
        return site().operation;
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
    public Position position(int opcode) {
        FrameCursor frame = new FrameCursor(execution.fiber);
        BytecodeModule module = frame.linkage.program.module();
        InstructionCursor part = new InstructionCursor(module, frame.linked().code);
        part.moveTo(frame.codeOffset());
        for (int left = site().parts - 1; left > 0 && part.operation().code() != opcode; left--) {
            part.next();
        }
        return part.operation().code() == opcode
                ? module.positionOf(frame.linked().code, part.offset())
                : frame.position();
    }

    @Override
    public @Nullable Object cache() {
        return requireSite().caches[siteIndex];
    }

    @Override
    public void setCache(@Nullable Object value) {
        requireSite().caches[siteIndex] = value;
    }

    @Override
    public void branch() {
        Site site = site();
        if (site.flow != Flow.BRANCH && site.flow != Flow.JUMP) {
            throw broken(site);
        }
        outcome = BRANCH;
    }

    @Override
    public Frame frame() {
        if (!execution.fiber.linkage.program.dialect.opensFrames()) {
            throw new IllegalStateException("the dialect does not open its frames");
        }
        return new FrameView(execution.fiber);
    }

    @Override
    public void call(Closure function, int argumentCount) {
        requireSite();
        checkStack(execution.fiber, execution.fiber.stack.top - argumentCount + 1);
        execution.calls.callFromHandler(ClosureValue.cast(function), argumentCount, null);
        transfer();
    }

    @Override
    public void call(Closure function, int argumentCount, Continuation then) {
        requireInstruction();
        execution.calls.callFromHandler(ClosureValue.cast(function), argumentCount, then);
        transfer();
    }

    @Override
    public void tailCall(Closure function, int argumentCount) {
        Site site = site();
        if (argumentCount > stack().size()) {
            throw broken(site);
        }
        execution.calls.tailCall(ClosureValue.cast(function), argumentCount);
        transfer();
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
        requireSite();
        execution.coroutines.resume(coroutine);
        transfer();
    }

    @Override
    public void suspend() {
        requireSite();
        execution.coroutines.suspend();
        transfer();
    }

    @Override
    public @Nullable Tracer tracer() {
        Watch watch = execution.watch;
        return watch == null ? null : watch.tracer(execution.fiber.linkage.program.dialect, execution.fiber.data);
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
