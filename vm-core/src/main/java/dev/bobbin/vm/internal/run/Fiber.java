package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.Sized;
import dev.bobbin.vm.dialect.Continuation;
import dev.bobbin.vm.dialect.Coroutine;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.value.Backing;
import dev.bobbin.vm.internal.value.Slots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The stacks and frames of a run or a coroutine: everything needed to set it aside and take it up again. */
final class Fiber implements Coroutine, Sized {
    /**
     * A frame is two longs: the address of the instruction after which it returns, then its caller's {@code fp} above
     * the slot for its result.
     */
    static final int FRAME_LONGS = 2;

    private static final int FIRST_FRAME_CAPACITY = 16;
    private static final int MAX_FRAME_CAPACITY = 1 << 30;
    private static final int BOUNDARY_BYTES = 48;
    private static final int FIXED_BYTES = 1024;

    final Execution owner;
    final Slots stack;
    final Slots data;
    private final Backing.Longs frameList = new Backing.Longs();
    private final int freeCapacity;

    long[] frames = frameList.resize(FIRST_FRAME_CAPACITY);

    /** How many longs of {@link #frames} are in use. */
    int frameTop;

    /** Below this a frame fits both the array and the limit on depth. */
    int frameLimit;

    Linkage linkage;
    long pc;
    int fp;

    /** The field of the instruction at {@link #pc} that the slow path is at, which tells fused instructions apart. */
    int field;

    /** The fiber that waits for this one, while it is a running coroutine. */
    @Nullable
    Fiber resumer;

    boolean started;
    boolean finished;
    int nestedRuns;

    private int allowedDepth;
    private Boundary[] boundaries = {};
    private int boundaryCount;

    Fiber(Execution owner, Linkage linkage, int freeCapacity) {
        this.owner = owner;
        this.linkage = linkage;
        this.freeCapacity = freeCapacity;
        this.stack = new Slots(owner.budget, freeCapacity);
        this.data = new Slots(owner.budget, freeCapacity);
    }

    /** A coroutine, which pays for all its room. */
    static Fiber coroutine(Execution owner, Linkage linkage) {
        owner.budget.charge(FIRST_FRAME_CAPACITY, FIXED_BYTES);
        return new Fiber(owner, linkage, FIRST_FRAME_CAPACITY);
    }

    /** The slot that a field of the instruction at {@link #pc} names. */
    int slot(int instructionField) {
        return fp + Code.int32(pc, instructionField);
    }

    /** Sets the running program. A store of a reference costs a barrier, so it is made only on a change. */
    void switchTo(Linkage program) {
        if (linkage != program) {
            linkage = program;
        }
    }

    int depth() {
        return frameTop / FRAME_LONGS;
    }

    /** How many more calls may be opened. */
    int depthLeft() {
        return allowedDepth - depth();
    }

    void allowDepth(int calls) {
        allowedDepth = calls;
        frameLimit = (int) Math.min(frames.length, (long) calls * FRAME_LONGS);
    }

    /** Makes sure that the next {@link #pushFrame} fits. */
    void reserveFrame() {
        if (frameTop < frameLimit) {
            return;
        }
        if (depth() >= allowedDepth || frames.length == MAX_FRAME_CAPACITY) {
            throw owner.budget.tooDeep();
        }
        if (2 * frames.length > freeCapacity) {
            owner.budget.charge(0, 2L * frames.length * Long.BYTES);
        }
        frames = frameList.resize(2 * frames.length);
        allowDepth(allowedDepth);
    }

    void pushFrame(long returnPc, int resultSlot) {
        frames[frameTop] = returnPc - Linked.SIZE;
        frames[frameTop + 1] = (long) fp << Integer.SIZE | resultSlot;
        frameTop += FRAME_LONGS;
    }

    /** Of the frame that ends at {@code top}: where it returns to. */
    long returnPc(int top) {
        return frames[top - FRAME_LONGS] + Linked.SIZE;
    }

    void redirectReturn(long returnPc) {
        frames[frameTop - FRAME_LONGS] = returnPc - Linked.SIZE;
    }

    int callerFp(int top) {
        return (int) (frames[top - 1] >>> Integer.SIZE);
    }

    int resultSlot(int top) {
        return (int) frames[top - 1];
    }

    /** Remembers the running program as the caller of the frame about to be pushed. */
    @SuppressWarnings("ReferenceEquality")
    void pushBoundary(long callerPc, long returnPc, @Nullable Continuation continuation) {
        if (boundaryCount == boundaries.length) {
            int capacity = Math.max(4, 2 * boundaryCount);
            if (capacity > freeCapacity) {
                owner.budget.charge(0, (long) capacity * BOUNDARY_BYTES);
            }
            Boundary[] grown = Arrays.copyOf(boundaries, capacity);
            Arrays.setAll(grown, i -> grown[i] != null ? grown[i] : new Boundary());
            boundaries = grown;
        }
        Boundary boundary = boundaries[boundaryCount++];
        // A store of a reference costs a barrier, and the last call at this depth often had the same ones.
        if (boundary.linkage != linkage) {
            boundary.linkage = linkage;
        }
        if (boundary.continuation != continuation) {
            boundary.continuation = continuation;
        }
        boundary.callerPc = callerPc;
        boundary.returnPc = returnPc;
    }

    int boundaryCount() {
        return boundaryCount;
    }

    Boundary boundary(int index) {
        return boundaries[index];
    }

    /** Ends every boundary but the first {@code count}. */
    void cutBoundaries(int count) {
        boundaryCount = Math.min(boundaryCount, count);
    }

    /** Lets go of what the boundaries that have ended still refer to. */
    private void clearEndedBoundaries() {
        for (int i = boundaryCount; i < boundaries.length && boundaries[i].linkage != null; i++) {
            boundaries[i].linkage = null;
            boundaries[i].continuation = null;
        }
    }

    /** Forgets a run, however it ended, and gives back the room that it paid for. */
    void reset() {
        stack.reset();
        data.reset();
        cutBoundaries(0);
        clearEndedBoundaries();
        frameTop = 0;
        field = 0;
        if (frames.length > freeCapacity) {
            frames = frameList.resize(freeCapacity);
            allowDepth(allowedDepth);
        }
        if (boundaries.length > freeCapacity) {
            boundaries = Arrays.copyOf(boundaries, freeCapacity);
        }
    }

    @Override
    public boolean isFinished() {
        return finished;
    }

    @Override
    public List<Continuation> abandon() {
        if (resumer != null) {
            throw new IllegalStateException("a coroutine cannot be abandoned while it runs");
        }
        List<Continuation> waiting = new ArrayList<>();
        for (int i = boundaryCount - 1; i >= 0; i--) {
            Continuation continuation = boundaries[i].continuation;
            if (continuation != null) {
                waiting.add(continuation);
            }
        }
        finished = true;
        reset();
        return waiting;
    }

    @Override
    public long ownBytes() {
        return (freeCapacity == FIRST_FRAME_CAPACITY ? FIXED_BYTES : 0)
                + stack.countedBytes()
                + data.countedBytes()
                + (frames.length > freeCapacity ? (long) frames.length * Long.BYTES : 0)
                + (boundaries.length > freeCapacity ? (long) boundaries.length * BOUNDARY_BYTES : 0);
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        stack.sweep(visitor);
        data.sweep(visitor);
        visitor.accept(resumer);
        clearEndedBoundaries();
        for (int i = 0; i < boundaryCount; i++) {
            visitor.accept(boundaries[i].continuation);
        }
    }

    @Override
    public String toString() {
        return "<coroutine>";
    }
}
