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
    // The dispatch loop invokes the handles itself. HotSpot would not inline a method around them in a case that has
    // not run yet, and one call anywhere in the loop makes it spill its registers on every dispatch.
    public static final MethodHandle INT8 = bind("getByte", byte.class);
    public static final MethodHandle INT32 = bind("getInt", int.class);
    public static final MethodHandle INT64 = bind("getLong", long.class);

    private RawCode() {}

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
