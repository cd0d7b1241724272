package dev.bobbin.vm;

import org.jspecify.annotations.Nullable;

/** The arguments and result of one call to a {@link HostFunction}. Valid only during that call. */
public interface HostCall extends Meter {
    /** Argument {@code index}, which must be a number. Allocates nothing. */
    double doubleAt(int index);

    /** Argument {@code index}, which must be an integer or a double with a whole value. Allocates nothing. */
    long longAt(int index);

    /** Argument {@code index}, which must be a boolean. Allocates nothing. */
    boolean booleanAt(int index);

    /** Argument {@code index} of any kind. Numbers are boxed as {@link Long} or {@link Double}. */
    @Nullable
    Object valueAt(int index);

    /** Sets the result. A function that sets none returns null. */
    void returnDouble(double value);

    /** Sets the result. */
    void returnLong(long value);

    /** Sets the result. */
    void returnBoolean(boolean value);

    /** Sets the result. Boxed numbers and booleans are unboxed. */
    void returnValue(@Nullable Object value);

    /** Runs a function of the script to its end, under the limits of this run, and gives its result. */
    @Nullable
    Object callNested(Closure function, @Nullable Object... arguments);
}
