package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.Position;
import dev.bobbin.vm.dialect.Continuation;
import dev.bobbin.vm.internal.link.LinkedFunction;
import dev.bobbin.vm.internal.link.Stubs;
import org.jspecify.annotations.Nullable;

/** Walks a fiber's frames from the running one towards the first. It changes nothing. */
class FrameCursor {
    final Fiber fiber;
    Linkage linkage;

    /** An address within the instruction that the frame stands at. */
    long pc;

    int fp;
    int frameTop;
    int boundaryCount;

    FrameCursor(Fiber fiber) {
        this.fiber = fiber;
        this.linkage = fiber.linkage;
        this.pc = fiber.pc + fiber.field;
        this.fp = fiber.fp;
        this.frameTop = fiber.frameTop;
        this.boundaryCount = fiber.boundaryCount();
    }

    FrameCursor(FrameCursor other) {
        this.fiber = other.fiber;
        this.linkage = other.linkage;
        this.pc = other.pc;
        this.fp = other.fp;
        this.frameTop = other.frameTop;
        this.boundaryCount = other.boundaryCount;
    }

    LinkedFunction linked() {
        return linkage.program.functionAt(pc);
    }

    int codeOffset() {
        return linkage.program.originAt(pc);
    }

    public Position position() {
        return linkage.program.module().positionOf(linked().code, codeOffset());
    }

    /** Whether this frame was called from Java, or is the first of a coroutine. */
    boolean isOutermost() {
        long returnPc = fiber.returnPc(frameTop);
        return returnPc == Stubs.EXIT || returnPc == Stubs.FINISH;
    }

    /** The handler that waits for this frame, or null. */
    @Nullable
    Continuation continuation() {
        return fiber.returnPc(frameTop) == Stubs.RESUME ? fiber.boundary(boundaryCount - 1).continuation : null;
    }

    /** Moves to the caller, and says whether there is one. */
    boolean up() {
        if (frameTop <= Fiber.FRAME_LONGS) {
            return false;
        }
        long returnPc = fiber.returnPc(frameTop);
        if (returnPc == Stubs.RESUME || returnPc == Stubs.EXIT) {
            Boundary boundary = fiber.boundary(--boundaryCount);
            linkage = boundary.linkage();
            pc = boundary.callerPc;
        } else {
            pc = returnPc - Integer.BYTES;
        }
        fp = fiber.callerFp(frameTop);
        frameTop -= Fiber.FRAME_LONGS;
        return true;
    }

    /** Drops every frame above this one. */
    void makeCurrent() {
        fiber.linkage = linkage;
        fiber.pc = pc;
        fiber.field = 0;
        fiber.fp = fp;
        fiber.frameTop = frameTop;
        fiber.cutBoundaries(boundaryCount);
    }
}
