package dev.bobbin.vm.dialect;

import dev.bobbin.vm.Position;
import dev.bobbin.vm.code.FunctionCode;
import org.jspecify.annotations.Nullable;

/** The locals of one open call. Valid while that call is open, within handlers that run on its coroutine. */
public interface Frame {
    /** The function that runs in it. */
    FunctionCode function();

    /** The nearest calling frame that is open, or null. It does not look beyond the running coroutine. */
    @Nullable
    Frame caller();

    /** Where in the source the call that it is waiting for came from. This is slow. */
    Position position();

    /** The slot of a local, or -1. */
    int slotOf(String name);

    /** Whether a slot has a value or a cell. */
    boolean isSet(int slot);

    /** Pushes a local's value onto {@link Machine#stack()}, as {@code load} does. */
    void load(int slot);

    /** Pops a value from {@link Machine#stack()} into a local, as {@code store} does. */
    void store(int slot);

    /** Takes away a slot's value or cell. */
    void unset(int slot);

    /** Sends every later read and write of a slot to {@code cell}. */
    void link(int slot, Cell cell);

    /** The cell that a slot is linked to, or null. */
    @Nullable
    Cell cellAt(int slot);
}
