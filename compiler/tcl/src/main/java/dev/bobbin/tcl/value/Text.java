package dev.bobbin.tcl.value;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Source;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A string that is held as its characters, and indexed by code point. Appending to the newest of a line of texts
 * extends the buffer that they share, so it takes constant amortised time.
 */
public final class Text extends Value {
    /** The empty string. */
    public static final Text EMPTY = new Text("", true);

    private static final Text[] LATIN_1 = new Text[256];
    private static final int UNKNOWN = -1;
    private static final int FIXED_BYTES = 40;

    /** Below this, joining two strings is cheaper than a buffer. */
    private static final int SHORT = 24;

    static {
        for (int c = 0; c < LATIN_1.length; c++) {
            LATIN_1[c] = new Text(String.valueOf((char) c), true);
        }
    }

    private final boolean isUniversal;
    private final int chars;
    private @Nullable String string;
    private @Nullable StringBuilder buffer;
    private int length = UNKNOWN;

    /** Only for a text with surrogate pairs: the offset of each code point, and then that of the end. */
    private int @Nullable [] offsets;

    private @Nullable Origin origin;

    /** Where a word in braces stands in a script, so that code compiled from it knows its file and line. */
    public record Origin(Source source, int start, int end) {}

    Text(String string) {
        this(string, false);
    }

    private Text(String string, boolean isUniversal) {
        this.string = string;
        this.chars = string.length();
        this.isUniversal = isUniversal;
    }

    private Text(StringBuilder buffer) {
        this.buffer = buffer;
        this.chars = buffer.length();
        this.isUniversal = false;
    }

    /** One character. */
    public static Text ofCodePoint(int codePoint) {
        return codePoint < LATIN_1.length ? LATIN_1[codePoint] : new Text(Character.toString(codePoint));
    }

    /** A word of a script. */
    public static Text at(Origin origin, String string) {
        Text text = new Text(string);
        text.origin = origin;
        return text;
    }

    /** Where it was written, or null. */
    public @Nullable Origin origin() {
        return origin;
    }

    @Override
    public String text() {
        if (string == null) {
            Ambient.charge(chars / 8, 2L * chars);
            string = requireNonNull(buffer).substring(0, chars);
        }
        return string;
    }

    @Override
    public Text asText() {
        return this;
    }

    @Override
    public boolean isEmpty() {
        return chars == 0;
    }

    /** At most so many of its first UTF-16 units, at no charge and with no change to how it is held. */
    String start(int most) {
        int end = Math.min(chars, most);
        return string != null
                ? string.substring(0, end)
                : requireNonNull(buffer).substring(0, end);
    }

    /** How many UTF-16 units it has. */
    public int units() {
        return chars;
    }

    /** How many code points it has. */
    public int length() {
        if (length == UNKNOWN) {
            Ambient.charge(chars / 8, 0);
            length = string != null
                    ? string.codePointCount(0, chars)
                    : requireNonNull(buffer).codePointCount(0, chars);
        }
        return length;
    }

    /** The offset in {@link #text()} of the code point at an index from 0 to {@link #length()}. */
    public int offsetOf(int index) {
        return length() == chars ? index : offsets()[index];
    }

    /** The index of the code point at an offset in {@link #text()}. */
    public int indexAt(int offset) {
        int found = length() == chars ? offset : Arrays.binarySearch(offsets(), offset);
        return found >= 0 ? found : -found - 2;
    }

    private int[] offsets() {
        if (offsets == null) {
            Ambient.charge(chars, 4L * chars);
            offsets = new int[length() + 1];
            for (int i = 0; i < length; i++) {
                offsets[i + 1] = offsets[i] + Character.charCount(text().codePointAt(offsets[i]));
            }
        }
        return offsets;
    }

    /** The code point at an index below {@link #length()}. */
    public int codePointAt(int index) {
        if (length() != chars) {
            return text().codePointAt(offsetOf(index));
        }
        return string != null ? string.charAt(index) : requireNonNull(buffer).charAt(index);
    }

    /** The character at an index, or nothing if there is none. */
    public Text characterAt(long index) {
        return index >= 0 && index < length() ? ofCodePoint(codePointAt((int) index)) : EMPTY;
    }

    /** The code points from one index up to another. */
    public Text slice(int from, int to) {
        Ambient.charge((to - from) / 8, 2L * (to - from));
        int start = offsetOf(from);
        int end = offsetOf(to);
        return of(
                string != null
                        ? string.substring(start, end)
                        : requireNonNull(buffer).substring(start, end));
    }

    /** This text and then more. */
    public Text append(String more) {
        return (long) chars + more.length() <= SHORT
                ? of(text().concat(more))
                : extendedIn(TextBuilder.reserve(buffer(), more.length()).append(more));
    }

    /** A buffer that has this text, and may be added to and then go to {@link #extendedIn}. */
    public StringBuilder buffer() {
        StringBuilder shared = buffer;
        if (shared == null || shared.length() != chars) {
            TextBuilder.payFor(chars);
            shared = new StringBuilder(chars + 2 * SHORT).append(text());
        }
        return shared;
    }

    /** All that a buffer from {@link #buffer()} has by now. */
    public Text extendedIn(StringBuilder shared) {
        Text longer = new Text(shared);
        if (length != UNKNOWN && (longer.chars == chars || !Character.isLowSurrogate(shared.charAt(chars)))) {
            longer.length = length + shared.codePointCount(chars, longer.chars);
        }
        return longer;
    }

    @Override
    boolean isUniversal() {
        return isUniversal;
    }

    @Override
    public long ownBytes() {
        return FIXED_BYTES + (buffer == null ? 0 : 2L * chars) + (offsets == null ? 0 : 4L * offsets.length);
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(form);
        visitor.accept(string);
        visitor.accept(origin == null ? null : origin.source.text());
    }
}
