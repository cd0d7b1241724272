package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** The options of widgets, layouts and shapes, and the values that each may have. */
public enum Option {
    TEXT("text"),
    VALUE("value"),
    PLACEHOLDER("placeholder"),
    BACKGROUND("bg"),
    FOREGROUND("fg"),
    FONT("font"),
    WIDTH("width"),
    HEIGHT("height"),
    STATE("state"),
    VISIBLE("visible"),
    ITEMS("items"),
    BIND("bind"),
    SIDE("side"),
    ANCHOR("anchor"),
    FILL("fill"),
    EXPAND("expand"),
    MARGIN_X("padx"),
    MARGIN_Y("pady"),
    PADDING_X("ipadx"),
    PADDING_Y("ipady"),
    ROW("row"),
    COLUMN("col"),
    ROW_SPAN("rowspan"),
    COLUMN_SPAN("colspan"),
    STICKY("sticky"),
    PAINT("fill"),
    OUTLINE("outline"),
    THICKNESS("width");

    /** The value of {@code -visible} that flips it. */
    static final String TOGGLE = "toggle";

    private static final int MOST_CELLS = 1000;
    private static final int MOST_PIXELS = 100_000;
    private static final Pattern LENGTH =
            Pattern.compile("([0-9]{1,5}(\\.[0-9]{1,20})?|\\.[0-9]{1,20})(px|pt|em|rem|ch|%|vw|vh)");
    private static final Pattern COMPASS = Pattern.compile("[nsew, ]{0,8}");

    /** Its name in source without the hyphen, and in a change. */
    final String key;

    Option(String key) {
        this.key = key;
    }

    /**
     * A value in the form that a page is given. Nothing but text can come out with a character that CSS would act on.
     *
     * @throws TclError if the option cannot have it
     */
    public String check(Value value) {
        return switch (this) {
            case TEXT, VALUE, PLACEHOLDER, ITEMS, BIND -> value.text();
            case BACKGROUND, FOREGROUND, PAINT, OUTLINE -> Colours.check(value.text());
            case FONT -> Fonts.check(value.text());
            case WIDTH, HEIGHT, MARGIN_X, MARGIN_Y, PADDING_X, PADDING_Y -> length(value);
            case THICKNESS -> pixels(value);
            case STATE -> oneOf(value, "normal", "disabled", "readonly");
            case VISIBLE -> value.is(TOGGLE) ? TOGGLE : flag(value);
            case EXPAND -> flag(value);
            case SIDE -> oneOf(value, "top", "bottom", "left", "right");
            case ANCHOR -> oneOf(value, "n", "s", "e", "w", "ne", "nw", "se", "sw", "center");
            case FILL -> oneOf(value, "x", "y", "both", "none");
            case ROW, COLUMN -> cells(value, 0);
            case ROW_SPAN, COLUMN_SPAN -> cells(value, 1);
            case STICKY -> sides(value);
        };
    }

    private String oneOf(Value value, String... choices) {
        List<String> known = List.of(choices);
        if (!known.contains(value.text())) {
            throw new TclError(Library.unknown("value of -" + key, value.text(), known));
        }
        return value.text();
    }

    private String flag(Value value) {
        if (value.number() == null && Numbers.booleanWord(value.text()) == null) {
            throw wrong(value, this == VISIBLE ? "true, false or toggle" : "yes or no");
        }
        return value.asBoolean() ? "1" : "0";
    }

    private String length(Value value) {
        if (value.number() != null) {
            return pixels(value) + "px";
        } else if (!value.isEmpty()
                && !value.is("auto")
                && !LENGTH.matcher(value.text()).matches()) {
            throw wrong(value, "a number of pixels, or a length such as 20em or 50%");
        }
        return value.is("auto") ? "" : value.text();
    }

    private String pixels(Value value) {
        double pixels = value.number() == null ? -1 : value.asDouble();
        if (!(pixels >= 0 && pixels <= MOST_PIXELS)) {
            throw wrong(value, "a number of pixels from 0 to " + MOST_PIXELS);
        }
        return BigDecimal.valueOf(Math.round(pixels * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private String cells(Value value, int least) {
        if (!(value.number() instanceof IntValue count) || count.value < least || count.value > MOST_CELLS) {
            throw wrong(value, "a whole number from " + least + " to " + MOST_CELLS);
        }
        return Long.toString(count.value);
    }

    private String sides(Value value) {
        if (!COMPASS.matcher(value.text()).matches()) {
            throw wrong(value, "some of the letters n, s, e and w");
        }
        return value.text().replace(",", "").replace(" ", "");
    }

    private TclError wrong(Value value, String wanted) {
        return new TclError("-" + key + " takes " + wanted + ", not '" + value + "'");
    }
}
