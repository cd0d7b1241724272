package dev.bobbin.vm.dialect;

import dev.bobbin.vm.RunException;
import org.jspecify.annotations.Nullable;

/**
 * A stack of values. {@code depth} counts from the top, which is 0. Reading a value as the wrong kind is a {@link
 * RunException}. Only the methods that give an {@code Object} box numbers. Valid only as long as the {@link Machine}
 * that gave it.
 */
public interface ValueStack {
    /** How many values it holds. */
    int size();

    /** The kind of a value. */
    ValueKind kindAt(int depth);

    /** An integer, or a double with a whole value. */
    long longAt(int depth);

    /** A number of either kind. */
    double doubleAt(int depth);

    /** A boolean. */
    boolean booleanAt(int depth);

    /** A value of any kind. */
    @Nullable
    Object valueAt(int depth);

    /** Removes the top value and gives it. */
    @Nullable
    Object pop();

    /** Removes the top {@code count} values. */
    void drop(int count);

    /** Pushes an integer. */
    void pushLong(long value);

    /** Pushes a double. */
    void pushDouble(double value);

    /** Pushes a boolean. */
    void pushBoolean(boolean value);

    /** Pushes a value, unboxing a boxed number or boolean. */
    void push(@Nullable Object value);

    /** Pushes an object as it is, so that an {@link Integer} comes back as that same object. */
    void pushReference(@Nullable Object value);
}
