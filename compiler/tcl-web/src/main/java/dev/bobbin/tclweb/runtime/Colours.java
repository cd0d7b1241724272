package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.value.TclError;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks colours: those of CSS, and the spellings of Tk. */
final class Colours {
    private static final int LONGEST = 64;
    private static final String NUMBER = "[-+]?(?:[0-9]++(?:\\.[0-9]++)?|\\.[0-9]++)(?:%|deg)?";
    private static final Pattern NUMERIC = Pattern.compile("#(?:[0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})"
            + "|(?:rgb|hsl)a?\\( *+" + NUMBER + "(?:(?: *+[,/] *+| ++)" + NUMBER + "){2,3} *+\\)");
    private static final Pattern GREY = Pattern.compile("gr[ae]y(100|[1-9]?[0-9])");
    private static final Set<String> NAMES = new TreeSet<>(List.of("""
            aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown
            burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue darkcyan
            darkgoldenrod darkgray darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange darkorchid
            darkred darksalmon darkseagreen darkslateblue darkslategray darkslategrey darkturquoise darkviolet
            deeppink deepskyblue dimgray dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro
            ghostwhite gold goldenrod gray green greenyellow grey honeydew hotpink indianred indigo ivory khaki
            lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan lightgoldenrodyellow
            lightgray lightgreen lightgrey lightpink lightsalmon lightseagreen lightskyblue lightslategray
            lightslategrey lightsteelblue lightyellow lime limegreen linen magenta maroon mediumaquamarine
            mediumblue mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen mediumturquoise
            mediumvioletred midnightblue mintcream mistyrose moccasin navajowhite navy oldlace olive olivedrab
            orange orangered orchid palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru
            pink plum powderblue purple rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown
            seagreen seashell sienna silver skyblue slateblue slategray slategrey snow springgreen steelblue tan
            teal thistle tomato transparent turquoise violet wheat white whitesmoke yellow yellowgreen
            """.strip().split("\\s", -1)));

    private Colours() {}

    /** The colour for CSS, or empty for the default. */
    static String check(String given) {
        if (given.length() <= LONGEST) {
            String colour = given.strip().toLowerCase(Locale.ROOT);
            String name = colour.replace(" ", "");
            if (name.isEmpty() || NAMES.contains(name)) {
                return name;
            } else if (NUMERIC.matcher(colour).matches()) {
                return colour;
            }
            Matcher grey = GREY.matcher(name);
            if (grey.matches()) {
                return "hsl(0, 0%, " + grey.group(1) + "%)";
            }
        }
        String hint = Session.hint(given, NAMES);
        throw new TclError("unknown colour '" + given + "'"
                + (hint.isEmpty() ? "; give a name such as teal, or #rrggbb, or rgb(r, g, b)" : hint));
    }
}
