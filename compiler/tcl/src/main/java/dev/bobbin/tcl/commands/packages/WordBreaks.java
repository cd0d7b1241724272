package dev.bobbin.tcl.commands.packages;

import dev.bobbin.tcl.regex.Regex;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Indices;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.function.IntPredicate;

/** {@code tcl_endOfWord} and its kin, which find words by {@code tcl_wordchars} and {@code tcl_nonwordchars}. */
final class WordBreaks {
    private final Text text;
    private final Regex letters;
    private final Regex spaces;

    private WordBreaks(Interp in, Text text) {
        this.text = text;
        this.letters = pattern(in, "::tcl_wordchars", "\\w");
        this.spaces = pattern(in, "::tcl_nonwordchars", "\\W");
    }

    static Command find(String name) {
        return (in, words) -> {
            TclError.checkCount(words, 2, 2, "str start");
            Text text = words[1].asText();
            long start = Math.max(-1, Math.min(Indices.resolve(words[2], text.length() - 1), text.length()));
            return Value.of(new WordBreaks(in, text).search(name, (int) start));
        };
    }

    private static Regex pattern(Interp in, String variable, String usual) {
        Value chosen = in.findVar(variable);
        return Regex.of(chosen != null ? chosen : in.setVar(variable, Value.of(usual)), false);
    }

    private int search(String command, int start) {
        return switch (command) {
            case "tcl_endOfWord" -> first(start + 1, 1, at -> isBetween(letters, at, spaces));
            case "tcl_startOfNextWord" -> first(start + 1, 1, at -> isBetween(spaces, at, letters));
            case "tcl_wordBreakAfter" -> first(start + 1, 1, this::isBreak);
            case "tcl_wordBreakBefore" -> first(start, -1, this::isBreak);
            default -> first(start - 1, -1, at -> is(letters, at) && !is(letters, at - 1));
        };
    }

    private int first(int from, int step, IntPredicate isWanted) {
        for (int at = from; at >= 0 && at <= text.length(); at += step) {
            Ambient.step(at);
            if (isWanted.test(at)) {
                return at;
            }
        }
        return -1;
    }

    private boolean isBreak(int at) {
        return isBetween(letters, at, spaces) || isBetween(spaces, at, letters);
    }

    private boolean isBetween(Regex before, int at, Regex after) {
        return is(before, at - 1) && is(after, at);
    }

    private boolean is(Regex kind, int at) {
        return at >= 0 && at < text.length() && kind.test(Character.toString(text.codePointAt(at)));
    }
}
