package dev.bobbin.tcl.commands.list;

import dev.bobbin.tcl.value.Ambient;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A stable sort of the numbers from 0 up, by a 64-bit rank for each, and among equal ranks by a comparison. The
 * comparison need not be consistent. It is asked the questions that tclsh would ask, in the same order.
 */
final class RankSort {
    /** Two ranks and two places. */
    static final int BYTES_PER_ITEM = 24;

    /** Below this, merging beats clearing the counts of a radix sort. */
    private static final int MANY = 64;

    private static final int RADIX = 1 << Byte.SIZE;

    private final @Nullable IntBinaryOperator ties;
    private final boolean isUnique;
    private final long[] ranks;
    private int[] order;
    private int[] spare;

    private RankSort(long[] ranks, @Nullable IntBinaryOperator ties, boolean isUnique) {
        this.ranks = ranks;
        this.ties = ties;
        this.isUnique = isUnique;
        order = new int[ranks.length];
        spare = new int[ranks.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
    }

    /** The items in order; if {@code isUnique}, only the last of any that are equal. */
    static int[] sort(long[] ranks, @Nullable IntBinaryOperator ties, boolean isUnique) {
        RankSort sort = new RankSort(ranks, ties, isUnique);
        int count = ranks.length < MANY ? sort.mergeSort(0, ranks.length) : sort.sortMany();
        return count == ranks.length ? sort.order : Arrays.copyOf(sort.order, count);
    }

    private int sortMany() {
        long differing = 0;
        for (long rank : ranks) {
            differing |= rank ^ ranks[0];
        }
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            if (((differing >>> shift) & (RADIX - 1)) != 0) {
                distribute(shift);
            }
        }
        if (ties == null && !isUnique) {
            return order.length;
        }
        int count = 0;
        for (int from = 0, to = 1; from < order.length; from = to++) {
            while (to < order.length && ranks[order[to]] == ranks[order[from]]) {
                to++;
            }
            int start = ties == null ? to - 1 : from;
            int end = mergeSort(start, to);
            while (start < end) {
                order[count++] = order[start++];
            }
        }
        return count;
    }

    /** Sorts by one byte of the ranks. */
    private void distribute(int shift) {
        Ambient.charge(order.length, 0);
        int[] next = new int[RADIX + 1];
        for (long rank : ranks) {
            next[digit(rank, shift) + 1]++;
        }
        for (int digit = 1; digit < RADIX; digit++) {
            next[digit] += next[digit - 1];
        }
        int[] sorted = spare;
        for (int item : order) {
            sorted[next[digit(ranks[item], shift)]++] = item;
        }
        spare = order;
        order = sorted;
    }

    private static int digit(long rank, int shift) {
        return (int) ((rank ^ Long.MIN_VALUE) >>> shift) & (RADIX - 1);
    }

    /** Sorts a stretch, and gives the end of what is left of it. */
    private int mergeSort(int from, int to) {
        if (to - from < 2) {
            return to;
        }
        int middle = from + Integer.highestOneBit(to - from - 1);
        int leftEnd = mergeSort(from, middle);
        int rightEnd = mergeSort(middle, to);
        Ambient.charge(to - from, 0);
        System.arraycopy(order, from, spare, from, leftEnd - from);
        int left = from;
        int right = middle;
        int end = from;
        while (left < leftEnd && right < rightEnd) {
            int sign = compare(spare[left], order[right]);
            boolean dropsLeft = sign == 0 && isUnique;
            left += dropsLeft ? 1 : 0;
            order[end++] = (sign > 0 || dropsLeft) ? order[right++] : spare[left++];
        }
        while (left < leftEnd) {
            order[end++] = spare[left++];
        }
        while (right < rightEnd) {
            order[end++] = order[right++];
        }
        return end;
    }

    private int compare(int left, int right) {
        int sign = Long.compare(ranks[left], ranks[right]);
        return sign != 0 || ties == null ? sign : ties.applyAsInt(left, right);
    }
}
