package dev.bobbin.stress.harness;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads this JVM's use of memory. */
public final class Memory {
    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    private static final Path PROCESS_STATUS = Path.of("/proc/self/status");
    private static final Pattern RESIDENT_PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

    private Memory() {}

    /** The bytes in use on the heap, garbage included. */
    public static long heap() {
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** The bytes in direct buffers that have not yet been freed. */
    public static long direct() {
        return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .filter(pool -> pool.getName().equals("direct"))
                .mapToLong(BufferPoolMXBean::getMemoryUsed)
                .sum();
    }

    /** How many collections there have been. */
    public static long collections() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionCount)
                .sum();
    }

    /** The bytes that this thread has ever allocated. */
    public static long allocated() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }

    /** The heap's pools need not peak together, so their sum is an upper bound. */
    static String peak() throws IOException {
        long limit = Runtime.getRuntime().maxMemory();
        long heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getPeakUsage().getUsed())
                .sum();
        String text = "heap " + Figures.bytes(Math.min(heap, limit)) + " of " + Figures.bytes(limit);
        Matcher resident =
                RESIDENT_PEAK.matcher(Files.isReadable(PROCESS_STATUS) ? Files.readString(PROCESS_STATUS) : "");
        return resident.find() ? text + ", resident " + Figures.bytes(Long.parseLong(resident.group(1)) << 10) : text;
    }
}
