package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Glob;
import dev.bobbin.tcl.value.TclList;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * The order in which tclsh lists the names of a hash table. It is not promised, but what scripts print depends on it.
 * Names that have been removed again are not counted, which can differ.
 */
public final class HashOrder {
    private static final int FIRST_BUCKETS = 4;
    private static final int GROWTH = 4;
    private static final int LOAD = 3;
    private static final int LONG_CHAIN = 10;

    private HashOrder() {}

    /** Names, given in the order in which they were added. */
    public static List<String> of(Collection<String> added) {
        TclList.payFor(4L * added.size());
        String[] names = added.toArray(new String[0]);
        int[] hashes = new int[names.length];
        // Both hold an index plus one, and 0 for none.
        int[] links = new int[names.length];
        int[] heads = new int[FIRST_BUCKETS];
        for (int i = 0; i < names.length; i++) {
            hashes[i] = hash(names[i]);
            push(i, hashes, heads, links);
            if (i + 1 >= LOAD * heads.length) {
                int[] order = walk(heads, links, i + 1);
                heads = new int[heads.length * GROWTH];
                for (int index : order) {
                    push(index, hashes, heads, links);
                }
            }
        }
        return Arrays.stream(walk(heads, links, names.length))
                .mapToObj(index -> names[index])
                .toList();
    }

    /** Those of the names that a glob pattern matches. */
    public static List<String> matching(Collection<String> added, String pattern) {
        if (Glob.isPlain(pattern)) {
            return added.contains(pattern) ? List.of(pattern) : List.of();
        }
        List<String> all = of(added);
        return pattern.equals("*")
                ? all
                : all.stream().filter(name -> Glob.matches(pattern, name)).toList();
    }

    /** How the names would be spread over tclsh's table, as {@code array statistics} words it. */
    public static String statistics(Collection<String> names) {
        int buckets = FIRST_BUCKETS;
        while (names.size() >= LOAD * buckets) {
            buckets *= GROWTH;
        }
        TclList.payFor(buckets);
        int[] lengths = new int[buckets];
        double distance = 0;
        for (String name : names) {
            distance += ++lengths[hash(name) & (buckets - 1)];
        }
        int[] counts = new int[LONG_CHAIN + 1];
        for (int length : lengths) {
            counts[Math.min(length, LONG_CHAIN)]++;
        }
        StringBuilder text = new StringBuilder(names.size() + " entries in table, " + buckets + " buckets\n");
        for (int i = 0; i <= LONG_CHAIN; i++) {
            text.append("number of buckets with " + i + (i < LONG_CHAIN ? "" : " or more") + " entries: ")
                    .append(counts[i])
                    .append('\n');
        }
        BigDecimal average = new BigDecimal(distance / Math.max(1, names.size()));
        return text + "average search distance for entry: " + average.setScale(1, RoundingMode.HALF_EVEN);
    }

    private static int hash(String name) {
        Ambient.charge(name.length(), 0);
        int hash = 0;
        for (byte unit : name.getBytes(StandardCharsets.UTF_8)) {
            hash = hash * 9 + (unit & 0xFF);
        }
        return hash;
    }

    private static void push(int index, int[] hashes, int[] heads, int[] links) {
        int bucket = hashes[index] & (heads.length - 1);
        links[index] = heads[bucket];
        heads[bucket] = index + 1;
    }

    private static int[] walk(int[] heads, int[] links, int count) {
        int[] order = new int[count];
        int next = 0;
        for (int head : heads) {
            for (int entry = head; entry != 0; entry = links[entry - 1]) {
                order[next++] = entry - 1;
            }
        }
        return order;
    }
}
