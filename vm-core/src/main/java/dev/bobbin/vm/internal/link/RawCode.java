package dev.bobbin.vm.internal.link;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.agrona.DirectBuffer;

/**
 * Reads linked code by address, with no bounds check. Nothing else in Bobbin reads memory so. Every address comes
 * from the linker, which has only verified code to go on, and its program must be reachable during the read.
 *
 * <p>It binds to Agrona 1 or 2, whichever the host has. The handles are constants, so each read compiles to one load.
 */
public final class RawCode {
    private static final MethodHandle GET_BYTE = bind("getByte", byte.class);
    private static final MethodHandle GET_INT = bind("getInt", int.class);
    private static final MethodHandle GET_LONG = bind("getLong", long.class);

    private RawCode() {}

    // These three have no try block, because every byte inlined counts against the dispatch loop's 8,000.

    /** The byte at an address. */
    public static int int8(long address) throws Throwable {
        return (byte) GET_BYTE.invokeExact(address);
    }

    /** The word at an address. */
    public static int int32(long address) throws Throwable {
        return (int) GET_INT.invokeExact(address);
    }

    /** The two words at an address. */
    public static long int64(long address) throws Throwable {
        return (long) GET_LONG.invokeExact(address);
    }

    private static MethodHandle bind(String name, Class<?> result) {
        MethodType type = MethodType.methodType(result, long.class);
        ClassLoader agrona = DirectBuffer.class.getClassLoader();
        try {
            try {
                Class<?> api = Class.forName("org.agrona.UnsafeApi", true, agrona);
                return MethodHandles.publicLookup().findStatic(api, name, type);
            } catch (ClassNotFoundException beforeAgrona2) {
                Object unsafe = Class.forName("org.agrona.UnsafeAccess", true, agrona)
                        .getField("UNSAFE")
                        .get(null);
                return MethodHandles.lookup().bind(unsafe, name, type);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this version of Agrona offers no way to read by address", e);
        }
    }
}
