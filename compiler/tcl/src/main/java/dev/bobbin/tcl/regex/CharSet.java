package dev.bobbin.tcl.regex;

import dev.bobbin.tcl.value.Ambient;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/** The characters that one step of a pattern takes. */
public final class CharSet {
    /** The last code point that has another case. */
    private static final int LAST_CASED = 0x1E943;

    /** Sorted: where each run of members starts, and where it has ended. */
    private final int[] edges;

    private final CharClass[] classes;
    private final boolean isNegated;

    private CharSet(int[] edges, CharClass[] classes, boolean isNegated) {
        this.edges = edges;
        this.classes = classes;
        this.isNegated = isNegated;
    }

    /** Whether a code point is in it. */
    public boolean contains(int c) {
        int found = Arrays.binarySearch(edges, c);
        boolean isListed = ((found >= 0 ? found : -found) & 1) == 0;
        for (int i = 0; i < classes.length && !isListed; i++) {
            isListed = classes[i].contains(c);
        }
        return isListed != isNegated;
    }

    /** Its member, if it has just one; or -1. */
    int onlyMember() {
        return !isNegated && classes.length == 0 && edges.length == 2 && edges[1] == edges[0] + 1 ? edges[0] : -1;
    }

    /** Whether it has a member that makes a kind of side. Beyond Latin-1, only the edges of its ranges are tried. */
    boolean hasSide(int side) {
        Ambient.charge(256L + edges.length, 0);
        for (int i = 0; i < 256 + edges.length; i++) {
            int c = i < 256 ? i : edges[i - 256];
            if (contains(c) && Constraint.sideOf(c) == side) {
                return true;
            }
        }
        return false;
    }

    long bytes() {
        return 64 + 4L * edges.length;
    }

    /** Collects the members of a set. */
    public static final class Builder {
        private final boolean ignoresCase;
        private final Set<CharClass> classes = EnumSet.noneOf(CharClass.class);
        private long[] ranges = new long[4];
        private int count;

        /** One that adds the other cases of each member, or not. */
        public Builder(boolean ignoresCase) {
            this.ignoresCase = ignoresCase;
        }

        Builder add(CharClass named) {
            boolean isOneCase = named == CharClass.LOWER || named == CharClass.UPPER;
            classes.add(ignoresCase && isOneCase ? CharClass.ALNUM : named);
            return this;
        }

        /** Adds a range, with both its ends. */
        public Builder add(int first, int last) {
            addExactly(first, last);
            for (int c = first; ignoresCase && c <= Math.min(last, LAST_CASED); c++) {
                Ambient.step(c);
                addIfOutside(Character.toLowerCase(c), first, last);
                addIfOutside(Character.toUpperCase(c), first, last);
                addIfOutside(Character.toTitleCase(c), first, last);
            }
            return this;
        }

        private void addIfOutside(int c, int first, int last) {
            if (c < first || c > last) {
                addExactly(c, c);
            }
        }

        private void addExactly(int first, int last) {
            if (count == ranges.length) {
                Ambient.charge(count, 16L * count);
                ranges = Arrays.copyOf(ranges, 2 * count);
            }
            ranges[count++] = (long) first << Integer.SIZE | (last + 1);
        }

        /** The set of what was added, or of all else. */
        public CharSet build(boolean isNegated) {
            Arrays.sort(ranges, 0, count);
            int[] edges = new int[2 * count];
            int size = 0;
            for (int i = 0; i < count; i++) {
                int start = (int) (ranges[i] >> Integer.SIZE);
                int end = (int) ranges[i];
                if (size > 0 && start <= edges[size - 1]) {
                    edges[size - 1] = Math.max(edges[size - 1], end);
                } else {
                    edges[size++] = start;
                    edges[size++] = end;
                }
            }
            return new CharSet(Arrays.copyOf(edges, size), classes.toArray(new CharClass[0]), isNegated);
        }
    }
}
