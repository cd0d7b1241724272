package dev.bobbin.tcl.commands.string;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Collation;
import dev.bobbin.tcl.value.Glob;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;

/** {@code string compare}, {@code equal} and {@code match}. */
final class Comparing {
    private static final String PARAMETERS = "?-nocase? ?-length int? string1 string2";

    private Comparing() {}

    static Value equal(Interp in, Value[] words) {
        return Value.of(words.length == 3 ? Collation.areEqual(words[1].text(), words[2].text()) : order(words) == 0);
    }

    static Value compare(Interp in, Value[] words) {
        return Value.of(Integer.signum(order(words)));
    }

    private static int order(Value[] words) {
        TclError.checkCount(words, 2, 5, PARAMETERS);
        int first = words.length - 2;
        boolean ignoresCase = false;
        int length = -1;
        for (int i = 1; i < first; i++) {
            if (abbreviates(words[i], "-nocase")) {
                ignoresCase = true;
            } else if (!abbreviates(words[i], "-length")) {
                throw badOption(words[i], "-nocase or -length");
            } else if (++i < first) {
                length = words[i].asInt();
            } else {
                throw TclError.usage(words, PARAMETERS);
            }
        }
        return Collation.compare(
                compared(words[first], length, ignoresCase), compared(words[first + 1], length, ignoresCase));
    }

    private static String compared(Value value, int length, boolean ignoresCase) {
        Value start = length < 0 || length >= value.asText().length()
                ? value
                : value.asText().slice(0, length);
        return ignoresCase ? Collation.fold(start.text()) : start.text();
    }

    static Value match(Interp in, Value[] words) {
        boolean ignoresCase = hasNoCase(words, "?-nocase? pattern string");
        return Value.of(Glob.matches(words[words.length - 2].text(), words[words.length - 1].text(), ignoresCase));
    }

    /** Checks the words of a subcommand that takes {@code -nocase} and two arguments, and tells if it was given. */
    static boolean hasNoCase(Value[] words, String parameters) {
        TclError.checkCount(words, 2, 3, parameters);
        if (words.length == 4 && !abbreviates(words[1], "-nocase")) {
            throw badOption(words[1], "-nocase");
        }
        return words.length == 4;
    }

    /** Unlike with {@link Choices}, a lone dash is a bad option here, and not an ambiguous or a unique one. */
    private static boolean abbreviates(Value word, String option) {
        return word.text().length() > 1 && option.startsWith(word.text());
    }

    private static TclError badOption(Value word, String choices) {
        return new TclError(
                "bad option \"" + word + "\": must be " + choices, "TCL", "LOOKUP", "INDEX", "option", word.text());
    }
}
