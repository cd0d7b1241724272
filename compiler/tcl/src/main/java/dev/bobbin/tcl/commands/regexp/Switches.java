package dev.bobbin.tcl.commands.regexp;

import dev.bobbin.tcl.regex.Regex;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Indices;
import dev.bobbin.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The options of one call of {@code regexp} or {@code regsub}. */
final class Switches {
    private static final Choices OF_REGEXP = new Choices(
            "option", "-all -about -indices -inline -expanded -line -linestop -lineanchor -nocase -start --");
    private static final Choices OF_REGSUB =
            new Choices("option", "-all -nocase -expanded -line -linestop -lineanchor -start --");
    private static final Choices OF_REGSUB_9 =
            new Choices("option", "-all -command -expanded -line -linestop -lineanchor -nocase -start --");

    int flags;
    boolean isAll;
    boolean isAbout;
    boolean isIndices;
    boolean isInline;
    boolean isCommand;

    /** The index of the first word after them. */
    int end = 1;

    private @Nullable Value start;

    Switches(Value[] words, boolean isRegsub) {
        while (end < words.length && isOption(words[end].text())) {
            switch (name(words[end++], isRegsub)) {
                case "-all" -> isAll = true;
                case "-about" -> isAbout = true;
                case "-indices" -> isIndices = true;
                case "-inline" -> isInline = true;
                case "-command" -> isCommand = true;
                case "-expanded" -> flags |= Regex.EXPANDED;
                case "-line" -> flags |= Regex.LINE_STOP | Regex.LINE_ANCHOR;
                case "-linestop" -> flags |= Regex.LINE_STOP;
                case "-lineanchor" -> flags |= Regex.LINE_ANCHOR;
                case "-nocase" -> flags |= Regex.IGNORE_CASE;
                case "-start" -> {
                    if (end < words.length) {
                        start = words[end++];
                        Indices.resolve(start, 0);
                    }
                }
                default -> {
                    return;
                }
            }
        }
    }

    static boolean isOption(String word) {
        return !word.isEmpty() && word.charAt(0) == '-';
    }

    /** The only option that tclsh lets a script shorten is the {@code -nocase} of {@code regexp}. */
    private static String name(Value word, boolean isRegsub) {
        String text = word.text();
        if (!isRegsub) {
            return text.length() > 1 && "-nocase".startsWith(text) ? "-nocase" : OF_REGEXP.matchExactly(word);
        }
        return text.equals("-command") ? text : (Ambient.isTcl9() ? OF_REGSUB_9 : OF_REGSUB).matchExactly(word);
    }

    /** The index at which to start in a text. It may be past the end. */
    int startIn(Value subject) {
        return start == null
                ? 0
                : Math.max(0, Indices.resolve(start, subject.asText().length()));
    }
}
