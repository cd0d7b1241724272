package dev.bobbin.template.syntax;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The body of one template, with its group's escapes undone, and the way back to its place in the source. */
public final class Passage {
    private static final int[] NONE = {};

    private final Source source;
    private final int start;
    private final String text;

    /** The offsets in {@link #text} before which the source has a backslash. */
    private final int[] dropped;

    private final boolean ignoresNewlines;

    private Passage(Source source, int start, String text, int[] dropped, boolean ignoresNewlines) {
        this.source = source;
        this.start = start;
        this.text = text;
        this.dropped = dropped;
        this.ignoresNewlines = ignoresNewlines;
    }

    /** A source that is all one template. */
    public static Passage whole(Source source) {
        return new Passage(source, 0, source.text(), NONE, false);
    }

    /** This body less one newline at each end. */
    public Passage trimmed() {
        int skipped = text.startsWith("\n") ? 1 : 0;
        int end = text.length() - (text.length() > skipped && text.endsWith("\n") ? 1 : 0);
        int[] moved = skipped == 0 || dropped.length == 0
                ? dropped
                : Arrays.stream(dropped).map(at -> at - 1).toArray();
        return new Passage(source, start + skipped, text.substring(skipped, end), moved, ignoresNewlines);
    }

    /** A stretch of a source, less the backslashes at the offsets that {@code isEscape} accepts. */
    static Passage of(Source source, int start, int end, IntPredicate isEscape, boolean ignoresNewlines) {
        String raw = source.text().substring(start, end);
        if (raw.indexOf('\\') < 0) {
            return new Passage(source, start, raw, NONE, ignoresNewlines);
        }
        StringBuilder text = new StringBuilder(raw.length());
        IntArrayList dropped = new IntArrayList();
        for (int i = 0; i < raw.length(); i++) {
            if (raw.charAt(i) == '\\' && isEscape.test(start + i)) {
                dropped.add(text.length());
            } else {
                text.append(raw.charAt(i));
            }
        }
        return new Passage(source, start, text.toString(), dropped.toArray(), ignoresNewlines);
    }

    /** The file that it stands in. */
    public Source source() {
        return source;
    }

    /** The body. */
    public String text() {
        return text;
    }

    boolean ignoresNewlines() {
        return ignoresNewlines;
    }

    /** The offset in the source of an offset in the body. */
    public int sourceOffset(int offset) {
        int found = Arrays.binarySearch(dropped, offset);
        return start + offset + (found >= 0 ? found + 1 : -found - 1);
    }

    /** The place in the source of an offset in the body. */
    public Position position(int offset) {
        return source.position(sourceOffset(offset));
    }

    /** The place in the source where the body starts, and then that of each backslash that it lacks. */
    public List<Position> landmarks() {
        List<Position> places = new ArrayList<>(List.of(source.position(start)));
        for (int i = 0; i < dropped.length; i++) {
            places.add(source.position(start + dropped[i] + i));
        }
        return places;
    }
}
