package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.tclweb.page.Shape;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What {@code draw} can draw. */
public enum Figure {
    CIRCLE("circle x y radius"),
    OVAL("oval x1 y1 x2 y2"),
    RECTANGLE("rectangle x1 y1 x2 y2"),
    LINE("line x1 y1 x2 y2 ?x y ...?"),
    CLEAR("clear");

    /** What source calls them. */
    public static final List<String> NAMES = List.of("circle", "clear", "line", "oval", "rect", "rectangle");

    private static final double FARTHEST = 1e9;
    private static final String INK = "black";

    private final String usage;

    Figure(String usage) {
        this.usage = usage;
    }

    /**
     * The figure of a name.
     *
     * @throws TclError if there is none
     */
    public static Figure named(String name) {
        if (!NAMES.contains(name)) {
            throw new TclError(Library.unknown("shape", name, NAMES));
        }
        return name.equals("rect") ? RECTANGLE : valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** Its name and its arguments. */
    public String usage() {
        return this == CLEAR ? usage : usage + " ?-option value ...?";
    }

    /** Whether it takes that many coordinates. */
    public boolean takes(int count) {
        return switch (this) {
            case CIRCLE -> count == 3;
            case OVAL, RECTANGLE -> count == 4;
            case LINE -> count >= 4 && count % 2 == 0;
            case CLEAR -> count == 0;
        };
    }

    void draw(Canvas canvas, Value[] arguments, TclDict given) {
        double[] at =
                coordinatesOf(arguments.length == 1 ? arguments[0].asList().toArray() : arguments);
        Map<Option, Value> options = OptionSet.SHAPE.read(given);
        String outline = checked(Option.OUTLINE, options, "");
        String fill = checked(Option.PAINT, options, outline.isEmpty() ? INK : "");
        double width = Double.parseDouble(checked(Option.THICKNESS, options, "1"));
        Canvas.payFor(at.length / 2);
        switch (this) {
            case CIRCLE -> {
                if (at[2] < 0) {
                    throw new TclError("a radius cannot be negative");
                }
                canvas.add(new Shape(
                        Shape.Kind.OVAL,
                        at[0] - at[2],
                        at[1] - at[2],
                        at[0] + at[2],
                        at[1] + at[2],
                        fill,
                        outline,
                        width));
            }
            case OVAL, RECTANGLE ->
                canvas.add(new Shape(
                        this == OVAL ? Shape.Kind.OVAL : Shape.Kind.RECTANGLE,
                        Math.min(at[0], at[2]),
                        Math.min(at[1], at[3]),
                        Math.max(at[0], at[2]),
                        Math.max(at[1], at[3]),
                        fill,
                        outline,
                        width));
            case LINE -> {
                String stroke = fill.isEmpty() ? outline : fill;
                for (int i = 2; i < at.length; i += 2) {
                    canvas.add(new Shape(Shape.Kind.LINE, at[i - 2], at[i - 1], at[i], at[i + 1], "", stroke, width));
                }
            }
            case CLEAR -> canvas.clear();
        }
    }

    private static String checked(Option option, Map<Option, Value> options, String otherwise) {
        Value value = options.get(option);
        return value == null ? otherwise : option.check(value);
    }

    private double[] coordinatesOf(Value[] values) {
        if (!takes(values.length)) {
            throw TclError.usage("draw canvas " + usage());
        }
        Ambient.charge(values.length, (long) Double.BYTES * values.length);
        double[] coordinates = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            coordinates[i] = values[i].asDouble();
            if (!(Math.abs(coordinates[i]) <= FARTHEST)) {
                throw new TclError("the coordinate " + values[i] + " is out of range");
            }
        }
        return coordinates;
    }
}
