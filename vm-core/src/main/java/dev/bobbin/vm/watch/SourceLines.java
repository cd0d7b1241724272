package dev.bobbin.vm.watch;

import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Finds lines in source texts, reading each text once. */
final class SourceLines {
    private static final int LONGEST = 100;
    private static final int DEEPEST_INDENT = 1000;

    private final Map<String, int[]> starts = new WeakHashMap<>();

    /** A line, counting from 1, without its indent and cut short; or nothing if the text has no such line. */
    String line(String text, int number) {
        int[] offsets = starts.computeIfAbsent(text, SourceLines::startsOf);
        if (number < 1 || number >= offsets.length) {
            return "";
        }
        int start = offsets[number - 1];
        int end = Math.min(offsets[number] - 1, start + DEEPEST_INDENT + LONGEST);
        return Glimpse.shorten(text.substring(start, end).strip(), LONGEST);
    }

    /** The offset of each line, and then that of a line after the last. */
    private static int[] startsOf(String text) {
        IntArrayList offsets = IntArrayList.newListWith(0);
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            offsets.add(end + 1);
        }
        return offsets.with(text.length() + 1).toArray();
    }
}
