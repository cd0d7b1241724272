package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.link.RawCode;
import java.util.Objects;

/**
 * Reads the fields of a linked instruction outside the dispatch loop, where {@link RawCode}'s signatures would spread.
 */
final class Code {
    private Code() {}

    static int int8(long pc, int field) {
        try {
            return (byte) RawCode.INT8.invokeExact(pc + field);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    static int int32(long pc, int field) {
        try {
            return (int) RawCode.INT32.invokeExact(pc + field);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    static long int64(long pc, int field) {
        try {
            return (long) RawCode.INT64.invokeExact(pc + field);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /** The instruction that the one at {@code pc} came from. */
    static Opcode source(long pc) {
        return (Opcode) Objects.requireNonNull(Dialect.CORE.operation(int8(pc, Linked.SOURCE)));
    }

    static boolean hasFlag(long pc, int flag) {
        return (int8(pc, Linked.FLAGS) & flag) != 0;
    }

    /** For the caller to throw. An {@link Error} is thrown from here. */
    static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
    }
}
