package dev.bobbin.tcl.codegen;

import dev.bobbin.vm.code.Constant;
import java.util.List;

/**
 * The constants of Tcl code. A text is a string. Anything else is a list whose first item says what it is:
 * {@code word start end} for a string that stands in the source, {@code command name shownName},
 * {@code variable name slot} with -1 for no slot, or {@code function name}.
 */
public final class Constants {
    public static final String WORD = "word";
    public static final String COMMAND = "command";
    public static final String VARIABLE = "variable";
    public static final String FUNCTION = "function";

    private Constants() {}

    static Constant word(int start, int end) {
        return list(new Constant.Text(WORD), new Constant.Int(start), new Constant.Int(end));
    }

    static Constant command(String name, String shownName) {
        return list(new Constant.Text(COMMAND), new Constant.Text(name), new Constant.Text(shownName));
    }

    static Constant variable(String name, int slot) {
        return list(new Constant.Text(VARIABLE), new Constant.Text(name), new Constant.Int(slot));
    }

    static Constant function(String name) {
        return list(new Constant.Text(FUNCTION), new Constant.Text(name));
    }

    private static Constant list(Constant... items) {
        return new Constant.Sequence(List.of(items));
    }
}
