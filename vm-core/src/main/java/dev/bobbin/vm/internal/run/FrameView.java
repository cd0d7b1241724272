package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.dialect.Cell;
import dev.bobbin.vm.dialect.Frame;
import dev.bobbin.vm.internal.link.LinkedFunction;
import dev.bobbin.vm.internal.value.Slots;
import dev.bobbin.vm.internal.value.Tag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The locals of one open call, for a dialect. */
final class FrameView implements Frame {
    private final Execution execution;
    private final FrameCursor frame;
    private final LinkedFunction function;
    private final Slots stack;

    FrameView(Execution execution, FrameCursor frame) {
        this.execution = execution;
        this.frame = frame;
        this.function = frame.function();
        this.stack = frame.fiber.stack;
    }

    @Override
    public FunctionCode function() {
        return function.code;
    }

    @Override
    public @Nullable Frame caller() {
        FrameCursor caller = frame.copy();
        while (caller.up()) {
            execution.budget.spend(1);
            if (caller.linkage.program.dialect.opensFrames()) {
                return new FrameView(execution, caller);
            }
        }
        return null;
    }

    @Override
    public int slotOf(String name) {
        return function.slotOf(name);
    }

    @Override
    public boolean isSet(int slot) {
        return stack.tags[indexOf(slot)] != Tag.UNSET;
    }

    @Override
    public void load(int slot) {
        if (!isSet(slot)) {
            throw frame.linkage.program.dialect.unsetLocal(function.code.localName(slot));
        }
        execution.slowPath.pushSlot(indexOf(slot), execution.handler);
    }

    @Override
    public void store(int slot) {
        execution.slowPath.popToSlot(indexOf(slot), true, execution.handler);
    }

    @Override
    public void unset(int slot) {
        stack.set(indexOf(slot), Tag.UNSET, 0);
    }

    @Override
    public void link(int slot, Cell cell) {
        stack.setReference(indexOf(slot), Tag.CELL, Objects.requireNonNull(cell));
    }

    @Override
    public @Nullable Cell cellAt(int slot) {
        int index = indexOf(slot);
        return stack.tags[index] == Tag.CELL ? (Cell) stack.references[index] : null;
    }

    private int indexOf(int slot) {
        return frame.fp + Objects.checkIndex(slot, function.code.localCount());
    }
}
