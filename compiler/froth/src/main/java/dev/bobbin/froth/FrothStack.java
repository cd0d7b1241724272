package dev.bobbin.froth;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Froth's stack, in Java's terms. An int is a {@link Long}, a string a {@link String}, nil is null, an array a {@link
 * List} and a map a {@link Map} with strings for keys. Anything else is a {@link FrothValue}. It belongs to the thread
 * of its interpreter. What is pushed is copied, and numbers are boxed.
 */
public interface FrothStack {
    /** How many values it holds. */
    int size();

    /**
     * Pushes a value. Smaller integers become ints, and true and false become 0 and 1, as Froth has them.
     *
     * @throws IllegalArgumentException if Froth has no such value
     */
    FrothStack push(@Nullable Object value);

    /**
     * Removes the top value and gives it. Lists and maps cannot be changed.
     *
     * @throws dev.bobbin.vm.RunException if the stack is empty
     */
    @Nullable
    Object pop();

    /**
     * Removes the top value, an int, and gives it.
     *
     * @throws dev.bobbin.vm.RunException if the stack is empty or that is no int
     */
    long popLong();

    /**
     * Removes the top value, a string, and gives it.
     *
     * @throws dev.bobbin.vm.RunException if the stack is empty or that is no string
     */
    String popString();
}
