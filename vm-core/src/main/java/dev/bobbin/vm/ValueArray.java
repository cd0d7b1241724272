package dev.bobbin.vm;

import dev.bobbin.vm.internal.value.ArrayValue;
import org.jspecify.annotations.Nullable;

/** A script's array: a fixed number of values of any kind, with numbers unboxed. Not thread-safe. */
public interface ValueArray {
    /** A new array of these values. Only arrays made here or by a script can be passed to one. */
    static ValueArray of(@Nullable Object... values) {
        return ArrayValue.of(values);
    }

    /** How many values it holds. */
    int length();

    /** The value at {@code index}. Numbers are boxed as {@link Long} or {@link Double}. */
    @Nullable
    Object get(int index);

    /** Replaces the value at {@code index}. */
    void set(int index, @Nullable Object value);
}
