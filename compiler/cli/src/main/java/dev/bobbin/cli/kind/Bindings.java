package dev.bobbin.cli.kind;

import dev.bobbin.backend.Spelling;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The values that the command line gives a program's inputs, still as text.
 *
 * @param named those of {@code --set}
 * @param arguments those that follow the file, which fill the other inputs in order
 */
public record Bindings(Map<String, String> named, List<String> arguments) {
    private static final Pattern INTEGER = Pattern.compile("[-+]?\\d++");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?|NaN");
    private static final Pattern INFINITY = Pattern.compile("[-+]?inf");

    /** These without the named values that none of {@code inputs} takes. */
    Bindings onlyOf(List<String> inputs) {
        Map<String, String> used = new LinkedHashMap<>(named);
        used.keySet().retainAll(new LinkedHashSet<>(inputs));
        return new Bindings(used, arguments);
    }

    /** Sets the inputs that have a value. Running with any other unset is the program's error. */
    void apply(Program program, Vm vm) {
        List<String> inputs = program.inputs();
        boolean doublesOnly = program.module().doubleInputs();
        match(inputs)
                .forEach((slot, text) ->
                        vm.setValue(slot, doublesOnly ? (Object) number(inputs.get(slot), text) : value(text)));
    }

    /** The text for each slot that has one. Every value must find an input. */
    Map<Integer, String> match(List<String> inputs) {
        Set<String> known = new LinkedHashSet<>(inputs);
        for (String name : named.keySet()) {
            if (!known.contains(name)) {
                throw Failure.usage("the program has no input '" + name + "'" + Spelling.hint(name, known));
            }
        }
        Map<Integer, String> texts = new TreeMap<>();
        Iterator<String> rest = arguments.iterator();
        for (int slot = 0; slot < inputs.size(); slot++) {
            String text = named.get(inputs.get(slot));
            if (text != null || rest.hasNext()) {
                texts.put(slot, text != null ? text : rest.next());
            }
        }
        if (rest.hasNext()) {
            String extra = rest.next();
            throw Failure.usage("no input is left for '" + extra + "'" + optionHint(extra));
        }
        return texts;
    }

    /** The value of an input that must be a number. */
    static double number(String name, String text) {
        Double number = parseDouble(text.strip());
        if (number == null) {
            throw Failure.usage(
                    "the input '" + name + "' needs a number such as -1.5, not '" + text + "'" + optionHint(text));
        }
        return number;
    }

    private static Object value(String text) {
        if (INTEGER.matcher(text).matches() && new BigInteger(text).bitLength() < Long.SIZE) {
            return Long.valueOf(text);
        }
        if (text.equals("true") || text.equals("false")) {
            return Boolean.valueOf(text);
        }
        return Objects.requireNonNullElse(parseDouble(text), text);
    }

    private static @Nullable Double parseDouble(String text) {
        if (DECIMAL.matcher(text).matches()) {
            return Double.valueOf(text);
        }
        return INFINITY.matcher(text).matches() ? Double.valueOf(text.replace("inf", "Infinity")) : null;
    }

    private static String optionHint(String text) {
        return text.startsWith("--") ? "; options stand before the file" : "";
    }
}
