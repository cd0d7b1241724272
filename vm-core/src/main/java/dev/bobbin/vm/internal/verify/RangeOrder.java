package dev.bobbin.vm.internal.verify;

import dev.bobbin.vm.code.ExceptionRange;
import java.util.Comparator;

/** The order in which exception ranges nest. */
public final class RangeOrder {
    /** By start, and of two with one start the longer first. */
    public static final Comparator<ExceptionRange> OUTER_FIRST =
            Comparator.comparingInt(ExceptionRange::start).thenComparingInt(range -> -range.end());

    private RangeOrder() {}
}
