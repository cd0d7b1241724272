package dev.bobbin.tcl.commands.string;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Collation;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayList;
import java.util.List;

/** The subcommands of {@code tcl::prefix}. */
public final class PrefixCommands {
    private static final Choices OPTIONS = new Choices("option", "-error -exact -message");

    private PrefixCommands() {}

    /** The subcommand with a name. */
    public static Command find(String name) {
        return switch (name) {
            case "all" -> PrefixCommands::all;
            case "longest" -> PrefixCommands::longest;
            case "match" -> PrefixCommands::match;
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static TclList all(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "table string");
        String prefix = words[2].text();
        ListBuilder fitting = new ListBuilder();
        for (Value word : words[1].asList()) {
            if (Collation.sharedLength(word.text(), prefix) == prefix.length()) {
                fitting.add(word);
            }
        }
        return fitting.toList();
    }

    private static Value longest(Interp in, Value[] words) {
        TclList fitting = all(in, words);
        Text first = fitting.isEmpty() ? Text.EMPTY : fitting.get(0).asText();
        int shared = first.text().length();
        for (Value word : fitting) {
            shared = Math.min(shared, Collation.sharedLength(first.text(), word.text()));
        }
        return first.slice(0, first.indexAt(shared));
    }

    private static Value match(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "?options? table string");
        int table = words.length - 2;
        boolean isExact = false;
        String what = "option";
        TclList onError = null;
        for (int i = 1; i < table; i++) {
            String option = OPTIONS.match(words[i]);
            if (option.equals("-exact")) {
                isExact = true;
            } else if (++i == table) {
                throw new TclError("missing value for " + option, "TCL", "OPERATION", "NOARG");
            } else if (option.equals("-message")) {
                what = words[i].text();
            } else {
                onError = words[i].asList();
                if (onError.size() % 2 != 0) {
                    throw new TclError(
                            "error options must have an even number of elements", "TCL", "VALUE", "DICTIONARY");
                }
            }
        }
        Choices choices = new Choices(what, stringsOf(words[table].asList()));
        // A copy, so that the word does not hold on to the table.
        Value given = Value.of(words[table + 1].text());
        try {
            return Value.of(isExact ? choices.matchExactly(given) : choices.match(given));
        } catch (TclError error) {
            if (onError != null && onError.isEmpty()) {
                return Text.EMPTY;
            }
            throw onError == null ? error : asReturn(error, onError.asDict());
        }
    }

    private static List<String> stringsOf(TclList table) {
        List<String> strings = new ArrayList<>();
        long chars = 0;
        for (Value word : table) {
            strings.add(word.text());
            chars += word.text().length();
        }
        // For the comparisons, and for an error that lists them all.
        TextBuilder.payFor(chars + 2L * table.size());
        return strings;
    }

    private static Completion asReturn(TclError error, TclDict options) {
        Value level = options.get("-level");
        if (level != null
                && !(level.number() instanceof IntValue count
                        && count.value >= 0
                        && count.value <= Integer.MAX_VALUE)) {
            return new TclError(
                    "bad -level value: expected non-negative integer but got \"" + level + '"',
                    "TCL",
                    "RESULT",
                    "ILLEGAL_LEVEL");
        }
        return new Completion(
                Completion.ERROR,
                level == null ? 1 : level.asInt(),
                error.result,
                options.without("-level").without("-code"));
    }
}
