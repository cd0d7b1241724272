package dev.bobbin.vm;

import java.io.Serializable;

/**
 * One call in a script's stack. Immutable.
 *
 * @param function the function that was running
 * @param position where it stood
 */
public record StackEntry(String function, Position position) implements Serializable {
    @Override
    public String toString() {
        return function + " (" + position + ")";
    }
}
