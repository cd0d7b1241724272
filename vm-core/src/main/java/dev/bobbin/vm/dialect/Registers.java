package dev.bobbin.vm.dialect;

import org.jspecify.annotations.Nullable;

/**
 * The locals and stack of the running function, by the numbers that a {@link FastPath.Instruction} gave. Valid only
 * during {@link FastPath#run}. No method allocates.
 */
public interface Registers {
    /** Whether a register holds an integer. */
    boolean holdsLong(int register);

    /** Whether a register holds a double. */
    boolean holdsDouble(int register);

    /** Whether a local has neither a value nor a cell. */
    boolean isUnset(int register);

    /** The integer that a register is known to hold. */
    long longIn(int register);

    /** The double that a register is known to hold. */
    double doubleIn(int register);

    /** The reference that a register holds, or null if it holds anything else. */
    @Nullable
    Object referenceIn(int register);

    /** The {@link Cell} that a local is linked to, or null. */
    @Nullable
    Object cellIn(int register);

    /** Replaces whatever a register holds, even a cell. */
    void putLong(int register, long value);

    /** Replaces whatever a register holds, even a cell. */
    void putDouble(int register, double value);

    /** Replaces whatever a register holds, even a cell. */
    void putReference(int register, Object value);

    /** Links a local to a cell. */
    void putCell(int register, Cell cell);
}
