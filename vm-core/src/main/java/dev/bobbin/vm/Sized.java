package dev.bobbin.vm;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A value that tells the memory limit what it holds. Other objects of the host's count as 16 bytes. It is asked on the
 * thread of the run, and should neither allocate much nor change anything.
 */
public interface Sized {
    /** The bytes that this object holds, not counting its parts. */
    long ownBytes();

    /** Passes on each object that this one keeps alive. Nulls, repeats and cycles are fine. */
    default void forEachPart(Consumer<@Nullable Object> visitor) {}
}
