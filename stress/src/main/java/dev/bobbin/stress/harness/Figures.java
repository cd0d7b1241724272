package dev.bobbin.stress.harness;

import java.util.List;
import java.util.Locale;
import org.HdrHistogram.Histogram;

/** Writes figures for the report, the same in every locale. */
public final class Figures {
    private static final List<String> BYTE_UNITS = List.of("KiB", "MiB", "GiB", "TiB");

    private Figures() {}

    /** As in {@code 1,000,000}. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** As in {@code 5.0 GiB}. */
    public static String bytes(long bytes) {
        int unit = Math.min((63 - Long.numberOfLeadingZeros(bytes | 1)) / 10, BYTE_UNITS.size());
        return unit == 0
                ? bytes + " B"
                : String.format(Locale.ROOT, "%.1f %s", bytes / Math.pow(1024, unit), BYTE_UNITS.get(unit - 1));
    }

    /** As in {@code 2.40 GB/s}. */
    public static String speed(long bytes, long nanos) {
        return String.format(Locale.ROOT, "%.2f GB/s", (double) bytes / nanos);
    }

    /** As in {@code 40 ns} or {@code 1.5 ms}. */
    public static String time(long nanos) {
        if (nanos < 1000) {
            return nanos + " ns";
        }
        return nanos < 1_000_000
                ? String.format(Locale.ROOT, "%.1f us", nanos / 1e3)
                : String.format(Locale.ROOT, "%.1f ms", nanos / 1e6);
    }

    /** The percentiles of a histogram of nanoseconds. */
    public static String latencies(Histogram nanos) {
        return "p50 " + time(nanos.getValueAtPercentile(50)) + ", p99 " + time(nanos.getValueAtPercentile(99))
                + (nanos.getTotalCount() < 10_000 ? "" : ", p99.99 " + time(nanos.getValueAtPercentile(99.99)))
                + ", max " + time(nanos.getMaxValue());
    }
}
