package dev.bobbin.vm.internal.value;

import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.ByteArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/** Eclipse Collections lists that lend out their arrays, so that a loop can hold those in locals. */
public final class Backing {
    private Backing() {}

    /** The dispatch loop masks its indices, which is right only for such lengths. */
    private static int powerOfTwo(int length) {
        if (Integer.bitCount(length) != 1) {
            throw new IllegalArgumentException("not a power of two: " + length);
        }
        return length;
    }

    /** A list of longs. */
    public static final class Longs extends LongArrayList {
        private static final long serialVersionUID = 1L;

        /** An empty list. */
        public Longs() {
            super(0);
        }

        /** Cuts or extends the list, and gives its new array. */
        public long[] resize(int length) {
            items = Arrays.copyOf(items, powerOfTwo(length));
            size = length;
            return items;
        }
    }

    /** A list of doubles. */
    public static final class Doubles extends DoubleArrayList {
        private static final long serialVersionUID = 1L;

        /** An empty list. */
        public Doubles() {
            super(0);
        }

        /** Cuts or extends the list, and gives its new array. */
        public double[] resize(int length) {
            items = Arrays.copyOf(items, length);
            size = length;
            return items;
        }
    }

    /** A list of tags. */
    public static final class Tags extends ByteArrayList {
        private static final long serialVersionUID = 1L;

        /** An empty list. */
        public Tags() {
            super(0);
        }

        byte[] resize(int length) {
            items = Arrays.copyOf(items, powerOfTwo(length));
            size = length;
            return items;
        }
    }
}
