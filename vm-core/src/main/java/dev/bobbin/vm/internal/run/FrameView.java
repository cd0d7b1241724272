package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.dialect.Cell;
import dev.bobbin.vm.dialect.Frame;
import dev.bobbin.vm.internal.value.Tag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The locals of one open call, for a dialect. It is a cursor that never moves, which saves each call an object. */
final class FrameView extends FrameCursor implements Frame {
    FrameView(Fiber fiber) {
        super(fiber);
    }

    private FrameView(FrameCursor frame) {
        super(frame);
    }

    @Override
    public FunctionCode function() {
        return linked().code;
    }

    @Override
    public @Nullable Frame caller() {
        FrameCursor caller = new FrameCursor(this);
        while (caller.up()) {
            fiber.owner.budget.spend(1);
            if (caller.linkage.program.dialect.opensFrames()) {
                return new FrameView(caller);
            }
        }
        return null;
    }

    @Override
    public int slotOf(String name) {
        return linked().slotOf(name);
    }

    @Override
    public boolean isSet(int slot) {
        return fiber.stack.tags[indexOf(slot)] != Tag.UNSET;
    }

    @Override
    public void load(int slot) {
        if (!isSet(slot)) {
            throw linkage.program.dialect.unsetLocal(linked().code.localName(slot));
        }
        fiber.owner.slowPath.pushSlot(indexOf(slot), fiber.owner.handler);
    }

    @Override
    public void store(int slot) {
        fiber.owner.slowPath.popToSlot(indexOf(slot), true, fiber.owner.handler);
    }

    @Override
    public void unset(int slot) {
        fiber.stack.set(indexOf(slot), Tag.UNSET, 0);
    }

    @Override
    public void link(int slot, Cell cell) {
        fiber.stack.setReference(indexOf(slot), Tag.CELL, Objects.requireNonNull(cell));
    }

    @Override
    public @Nullable Cell cellAt(int slot) {
        int index = indexOf(slot);
        return fiber.stack.tags[index] == Tag.CELL ? (Cell) fiber.stack.references[index] : null;
    }

    private int indexOf(int slot) {
        return fp + Objects.checkIndex(slot, linked().code.localCount());
    }
}
