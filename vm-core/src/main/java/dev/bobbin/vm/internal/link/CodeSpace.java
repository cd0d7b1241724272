package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import java.nio.ByteBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * Off-heap room for linked code. Small programs share slabs, since a direct buffer each is slow and wastes direct
 * memory. Room is never reused: a slab is freed by the collector, once no program in it is reachable.
 */
final class CodeSpace {
    /** Small, because one long-lived program keeps its whole slab. */
    private static final int SLAB_BYTES = 16 << 10;

    private static final Object LOCK = new Object();
    private static UnsafeBuffer slab = allocate(SLAB_BYTES);
    private static int used;

    private CodeSpace() {}

    /** Code at {@code address}, which is valid for as long as this is reachable. */
    record Block(UnsafeBuffer owner, long address) {}

    static Block store(int[] words, int count) {
        int bytes = count * Integer.BYTES;
        UnsafeBuffer owner;
        int start = 0;
        if (bytes > SLAB_BYTES / 4) {
            owner = allocate(bytes);
        } else {
            synchronized (LOCK) {
                if (used + bytes > SLAB_BYTES) {
                    slab = allocate(SLAB_BYTES);
                    used = 0;
                }
                owner = slab;
                start = used;
                used += bytes;
            }
        }
        for (int i = 0; i < count; i++) {
            owner.putInt(start + i * Integer.BYTES, words[i]);
        }
        return new Block(owner, owner.addressOffset() + start);
    }

    private static UnsafeBuffer allocate(int bytes) {
        try {
            return new UnsafeBuffer(ByteBuffer.allocateDirect(bytes));
        } catch (OutOfMemoryError e) {
            throw new LimitException(
                    ErrorCode.MEMORY, "the JVM has no direct memory left for " + bytes + " bytes of code");
        }
    }
}
