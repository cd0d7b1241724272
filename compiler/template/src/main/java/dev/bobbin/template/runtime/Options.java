package dev.bobbin.template.runtime;

import dev.bobbin.vm.Sized;
import dev.bobbin.vm.dialect.Machine;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The options of one {@code write_opt}: first as they were given, and then as text. */
final class Options implements Sized {
    static final Options NONE = new Options();

    private static final int BYTES = 96;

    // Their indices are those of Element.Option.NAMES.
    private static final int ANCHOR = 0;
    private static final int FORMAT = 1;
    private static final int NULL = 2;
    private static final int SEPARATOR = 3;
    private static final int WRAP = 4;

    boolean anchors;

    @Nullable
    String format;

    /** The format as it may be applied to text that is already escaped. */
    @Nullable
    String escapedFormat;

    /** A String or {@link Markup}. */
    @Nullable
    Object ifNull;

    @Nullable
    String separator;

    @Nullable
    String wrap;

    private final @Nullable Object[] given = new Object[WRAP + 1];

    /** Whether a site keeps these. */
    private boolean isShared;

    /** Final fields publish what they reach, so a thread that finds this in a site sees the whole of the options. */
    private record Shared(Options options, boolean escapes) {}

    /** The options that the running instruction's first operands give, as pairs of a text and an index. */
    static Options ofSite(int count, Activation running, Machine machine) throws IOException {
        boolean escapes = running.render.settings.escapesHtml();
        if (machine.cache() instanceof Shared known && known.escapes == escapes) {
            if (known.options.format != null && running.hasRenderers) {
                payForPadding(known.options.format, machine);
            }
            return known.options;
        }
        Options options = new Options();
        for (int i = 0; i < count; i++) {
            options.set((int) machine.operand(2 * i + 1), machine.constant(2 * i), escapes);
        }
        options.renderValues(running, machine);
        options.isShared = true;
        machine.setCache(new Shared(options, escapes));
        return options;
    }

    /** These, or a copy if they may not be changed. */
    Options unshared() {
        if (!isShared) {
            return this;
        }
        Options copy = new Options();
        System.arraycopy(given, 0, copy.given, 0, given.length);
        return copy;
    }

    void set(int index, @Nullable Object value, boolean isMarkup) {
        given[index] = isMarkup ? new Markup(String.valueOf(value)) : value;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isNone() {
        return this == NONE;
    }

    void renderValues(Activation running, Machine machine) throws IOException {
        for (int i = 0; i < given.length; i++) {
            if (given[i] != null && !(given[i] instanceof String)) {
                given[i] = Emission.textOf(given[i], running, machine);
            }
        }
        boolean escapes = running.render.settings.escapesHtml();
        anchors = given[ANCHOR] != null;
        format = Objects.toString(given[FORMAT], null);
        if (format != null && running.hasRenderers) {
            payForPadding(format, machine);
        }
        escapedFormat = written(FORMAT, escapes);
        ifNull = given[NULL];
        separator = written(SEPARATOR, escapes);
        wrap = written(WRAP, escapes);
    }

    /** A renderer builds all of {@code %999999999s} before any of it is written, so the numbers are paid for first. */
    private static void payForPadding(String format, Machine machine) {
        long total = 0;
        long number = 0;
        boolean inSpecifier = false;
        for (int i = 0; i < format.length(); i++) {
            char c = format.charAt(i);
            if (inSpecifier && c >= '0' && c <= '9') {
                number = Math.min(10 * number + (c - '0'), Integer.MAX_VALUE);
            } else {
                total += number;
                number = 0;
                inSpecifier = c == '%' || (inSpecifier && !Character.isLetter(c));
            }
        }
        machine.charge(format.length(), 2 * total);
    }

    private @Nullable String written(int index, boolean escapes) {
        return escapes && given[index] instanceof String value
                ? Markup.escape(value)
                : Objects.toString(given[index], null);
    }

    @Override
    public long ownBytes() {
        return BYTES;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        Arrays.stream(given).forEach(visitor);
    }
}
