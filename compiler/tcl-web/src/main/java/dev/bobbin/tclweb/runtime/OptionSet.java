package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options that one kind of command takes, by their own names and by Tk's. */
public final class OptionSet {
    /** Those of {@code config} and of the commands that make widgets. */
    public static final OptionSet WIDGET = new OptionSet(EnumSet.range(Option.TEXT, Option.BIND))
            .also(Option.BACKGROUND, "-background")
            .also(Option.FOREGROUND, "-foreground")
            .also(Option.BIND, "-textvariable", "-variable")
            // The keys that the compiler gives to arguments that have no name.
            .also(Option.TEXT, "label", "initialText")
            .also(Option.WIDTH, "width")
            .also(Option.HEIGHT, "height");

    /** Those of {@code pack}. */
    public static final OptionSet PACK = new OptionSet(EnumSet.range(Option.SIDE, Option.PADDING_Y));

    /** Those of {@code grid}. */
    public static final OptionSet GRID = new OptionSet(EnumSet.range(Option.MARGIN_X, Option.STICKY))
            .also(Option.COLUMN, "-column")
            .also(Option.COLUMN_SPAN, "-columnspan");

    /** Those of {@code draw}. */
    public static final OptionSet SHAPE = new OptionSet(EnumSet.range(Option.PAINT, Option.THICKNESS))
            .also(Option.PAINT, "-color")
            .also(Option.OUTLINE, "-stroke");

    private final Map<String, Option> byName = new HashMap<>();
    private final List<String> ownNames = new ArrayList<>();

    private OptionSet(Set<Option> options) {
        for (Option option : options) {
            ownNames.add("-" + option.key);
            byName.put("-" + option.key, option);
        }
    }

    private OptionSet also(Option option, String... names) {
        List.of(names).forEach(name -> byName.put(name, option));
        return this;
    }

    /** The option of a name, or null. */
    public @Nullable Option find(String name) {
        return byName.get(name);
    }

    /** What to say of a name that is none of them. */
    public String unknown(String name) {
        return Library.unknown("option", name, ownNames);
    }

    Map<Option, Value> read(TclDict given) {
        Map<Option, Value> options = new EnumMap<>(Option.class);
        TclList pairs = given.asList();
        Ambient.charge(32L * pairs.size(), 0);
        for (int i = 0; i < pairs.size(); i += 2) {
            Option option = find(pairs.get(i).text());
            if (option == null) {
                throw new TclError(unknown(pairs.get(i).text()));
            }
            options.put(option, pairs.get(i + 1));
        }
        return options;
    }
}
