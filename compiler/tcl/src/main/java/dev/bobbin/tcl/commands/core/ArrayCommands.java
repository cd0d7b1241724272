package dev.bobbin.tcl.commands.core;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.regex.Regex;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Faults;
import dev.bobbin.tcl.runtime.HashOrder;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Glob;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The subcommands of {@code array}. */
public final class ArrayCommands {
    private static final Choices MODES = new Choices("option", "-exact -glob -regexp");

    private ArrayCommands() {}

    /** The subcommand of a name. */
    public static Command find(String name) {
        return switch (name) {
            case "exists" -> (in, words) -> Value.of(arrayIn(in, words, 1, "arrayName") != null);
            case "for" -> ArrayCommands::each;
            case "get" -> ArrayCommands::get;
            case "names" -> ArrayCommands::names;
            case "set" -> ArrayCommands::set;
            case "size" -> (in, words) -> Value.of(sizeOf(arrayIn(in, words, 1, "arrayName")));
            case "statistics" ->
                (in, words) ->
                        Value.of(HashOrder.statistics(keysOf(required(arrayIn(in, words, 1, "arrayName"), words[1]))));
            case "unset" -> ArrayCommands::unset;
            case "startsearch" ->
                (in, words) -> in.state(ArraySearches.class, owner -> new ArraySearches())
                        .start(in, words);
            default ->
                (in, words) -> in.state(ArraySearches.class, owner -> new ArraySearches())
                        .step(in, name, words);
        };
    }

    /** The array that the first argument names, after its traces; or null. */
    static @Nullable Variable arrayIn(Interp in, Value[] words, int most, String parameters) {
        TclError.checkCount(words, 1, most, parameters);
        return arrayNamed(in, words[1].text());
    }

    private static @Nullable Variable arrayNamed(Interp in, String name) {
        Variable variable = in.variables.scopes.find(in.frame, name);
        if (variable != null && variable.value == null && !variable.traces.isEmpty()) {
            in.variables.fireOrFail(variable, Variable.Access.ARRAY, name, null);
        }
        return variable == null || variable.elements == null ? null : variable;
    }

    static Variable required(@Nullable Variable array, Value name) {
        if (array == null) {
            throw new TclError('"' + name.text() + "\" isn't an array", "TCL", "LOOKUP", "ARRAY", name.text());
        }
        return array;
    }

    /** The keys that have values, in the order in which they were made. */
    static List<String> keysOf(@Nullable Variable array) {
        Map<String, Variable> elements = array == null || array.elements == null ? Map.of() : array.elements;
        TclList.payFor(4L * elements.size());
        List<String> keys = new ArrayList<>(elements.size());
        for (Variable element : elements.values()) {
            if (element.value != null) {
                keys.add(element.name);
            }
        }
        return keys;
    }

    private static int sizeOf(@Nullable Variable array) {
        Map<String, Variable> elements = array == null || array.elements == null ? Map.of() : array.elements;
        Ambient.charge(elements.size(), 0);
        int size = 0;
        for (Variable element : elements.values()) {
            size += element.value != null ? 1 : 0;
        }
        return size;
    }

    /** A plain pattern is looked up, so that it takes constant time. */
    private static List<String> matching(@Nullable Variable array, String pattern) {
        if (!Glob.isPlain(pattern)) {
            return HashOrder.matching(keysOf(array), pattern);
        }
        return elementOf(array, pattern) == null ? List.of() : List.of(pattern);
    }

    private static @Nullable Variable elementOf(@Nullable Variable array, String key) {
        Variable element = array == null || array.elements == null ? null : array.elements.get(key);
        return element == null || element.value == null ? null : element;
    }

    private static Value get(Interp in, Value[] words) {
        Variable array = arrayIn(in, words, 2, "arrayName ?pattern?");
        ListBuilder pairs = new ListBuilder();
        for (String key : matching(array, words.length > 2 ? words[2].text() : "*")) {
            Variable element = elementOf(array, key);
            try {
                if (element != null) {
                    Value value = in.variables.read(element, words[1].text(), key);
                    pairs.add(key).add(value);
                }
            } catch (Completion failure) {
                // An element that its trace refuses is left out, unless the whole array has gone.
                if (requireNonNull(array).elements == null) {
                    throw failure;
                }
            }
        }
        return pairs.toList();
    }

    private static Value names(Interp in, Value[] words) {
        Variable array = arrayIn(in, words, 3, "arrayName ?mode? ?pattern?");
        String mode = words.length > 3 ? MODES.match(words[2]) : "-glob";
        Value pattern = words.length > 2 ? words[words.length - 1] : Value.of("*");
        return TclList.ofStrings(
                switch (mode) {
                    case "-glob" -> matching(array, pattern.text());
                    case "-exact" -> elementOf(array, pattern.text()) == null ? List.of() : List.of(pattern.text());
                    default ->
                        HashOrder.of(keysOf(array)).stream()
                                .filter(key -> Regex.of(pattern, false).test(key))
                                .toList();
                });
    }

    private static Value set(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "arrayName list");
        String name = words[1].text();
        if (Names.elementStart(name) >= 0) {
            throw Faults.missing("set", name, null, "variable isn't array");
        }
        arrayNamed(in, name);
        TclList pairs = words[2].asList();
        if (pairs.size() % 2 != 0) {
            throw new TclError("list must have an even number of elements", "TCL", "ARGUMENT", "FORMAT");
        }
        Variable array = in.variables.scopes.create(in.frame, name, "set", name);
        // Tcl's compiler makes a local an array before it sets any element.
        boolean isLocal = in.frame.procedure != null && !name.contains("::");
        if ((pairs.isEmpty() || isLocal) && array.elements == null) {
            if (array.value != null || array.array != null) {
                throw new TclError("can't array set \"" + name + "\": variable isn't array", "TCL", "WRITE", "ARRAY");
            }
            array.elements = new LinkedHashMap<>();
        }
        Ambient.charge(pairs.size(), 0);
        for (int i = 0; i < pairs.size(); i += 2) {
            String key = pairs.get(i).text();
            in.variables.write(in.variables.element(array, name, key, "set"), name, key, pairs.get(i + 1));
        }
        return Text.EMPTY;
    }

    private static Value unset(Interp in, Value[] words) {
        Variable array = arrayIn(in, words, 2, "arrayName ?pattern?");
        if (array != null && words.length == 2) {
            in.variables.unset(array, words[1].text(), null);
        } else if (array != null) {
            for (String key : matching(array, words[2].text())) {
                Variable element = elementOf(array, key);
                if (element != null) {
                    in.variables.unset(element, words[1].text(), key);
                }
            }
        }
        return Text.EMPTY;
    }

    private static Value each(Interp in, Value[] words) {
        TclError.checkCount(words, 3, 3, "{key value} arrayName script");
        if (words[1].asList().size() != 2) {
            throw new TclError("must have two variable names", "TCL", "SYNTAX", "array", "for");
        }
        required(arrayNamed(in, words[2].text()), words[2]);
        Value[] loop = {words[0], words[1], get(in, new Value[] {words[0], words[2]}), words[3]};
        return in.scripts.compileLater("::foreach", loop, i -> i == 2);
    }
}
