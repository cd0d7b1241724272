package dev.bobbin.tcl.commands.string;

import dev.bobbin.tcl.regex.CharClass;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Collation;
import dev.bobbin.tcl.value.Indices;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;

/** The subcommands of {@code string} that look for substrings and words. */
final class Searching {
    private static final String PARAMETERS = "needleString haystackString ?startIndex?";

    /**
     * The JDK's search cannot be stopped, and may take the product of two lengths. So it gets this much of a needle.
     */
    private static final int HEAD = 16;

    private Searching() {}

    static Value first(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 3, PARAMETERS);
        Text haystack = words[2].asText();
        int start = words.length > 3 ? Math.max(0, Indices.resolve(words[3], haystack.length() - 1)) : 0;
        if (start >= haystack.length() || words[1].isEmpty()) {
            return Value.of(-1);
        }
        int found = search(haystack.text(), words[1].text(), haystack.offsetOf(start), 1);
        return Value.of(found < 0 ? -1 : haystack.indexAt(found));
    }

    static Value last(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 3, PARAMETERS);
        Text haystack = words[2].asText();
        int end = haystack.length() - 1;
        int last = words.length > 3 ? Math.min(end, Indices.resolve(words[3], end)) : end;
        if (last < 0 || words[1].isEmpty()) {
            return Value.of(-1);
        }
        String needle = words[1].text();
        int found = search(haystack.text(), needle, haystack.offsetOf(last + 1) - needle.length(), -1);
        return Value.of(found < 0 ? -1 : haystack.indexAt(found));
    }

    /** The offset of the nearest needle, going from an offset in the direction 1 or -1; or -1. */
    private static int search(String haystack, String needle, int start, int direction) {
        String head = needle.length() <= HEAD ? needle : needle.substring(0, HEAD);
        for (int from = start, tries = 0; ; Ambient.step(tries++)) {
            int at = direction > 0 ? haystack.indexOf(head, from) : haystack.lastIndexOf(head, from);
            Ambient.charge(
                    Math.abs((at < 0 && direction > 0 ? haystack.length() : at) - from) / 8 + needle.length() / 8L, 0);
            if (at < 0 || needle.length() <= HEAD || haystack.startsWith(needle, at)) {
                return at;
            }
            from = at + direction;
        }
    }

    static Value map(Interp in, Value[] words) {
        boolean ignoresCase = Comparing.hasNoCase(words, "?-nocase? charMap string");
        TclList pairs = words[words.length - 2].asList();
        if (pairs.size() % 2 != 0) {
            throw new TclError("char map list unbalanced", "TCL", "OPERATION", "MAP", "UNBALANCED");
        }
        Value subject = words[words.length - 1];
        String text = subject.text();
        String searched = ignoresCase ? Collation.fold(text) : text;
        Keys keys = new Keys(pairs, ignoresCase);
        Ambient.charge(text.length() / 2, 0);
        TextBuilder mapped = null;
        int done = 0;
        for (int at = keys.next(searched, 0); at >= 0; at = keys.next(searched, done)) {
            mapped = mapped == null ? new TextBuilder() : mapped;
            mapped.append(text, done, at).append(pairs.get(2 * keys.found + 1).text());
            done = at + keys.strings[keys.found].length();
        }
        return mapped == null
                ? subject
                : mapped.append(text, done, text.length()).toValue();
    }

    /** The keys of a map. */
    private static final class Keys {
        final String[] strings;

        /** Which one was last found. */
        int found;

        /** A bit for each key's first character, modulo 128, so that most characters need no look at the keys. */
        private final long[] starts = new long[2];

        private long tries;

        Keys(TclList pairs, boolean ignoresCase) {
            TclList.payFor(pairs.size());
            strings = new String[pairs.size() / 2];
            long foldedBytes = 0;
            for (int i = 0; i < strings.length; i++) {
                String key = pairs.get(2 * i).text();
                foldedBytes += ignoresCase ? 2L * key.length() : 0;
                strings[i] = key;
            }
            Ambient.charge(0, foldedBytes);
            for (int i = 0; i < strings.length; i++) {
                strings[i] = ignoresCase ? Collation.fold(strings[i]) : strings[i];
                if (!strings[i].isEmpty()) {
                    starts[(strings[i].charAt(0) >> 6) & 1] |= 1L << strings[i].charAt(0);
                }
            }
        }

        /** The first offset from one on at which a key stands, or -1. */
        int next(String text, int from) {
            if (strings.length == 1 && !strings[0].isEmpty()) {
                return search(text, strings[0], from, 1);
            }
            for (int at = from; at < text.length(); at++) {
                char c = text.charAt(at);
                if (((starts[(c >> 6) & 1] >>> c) & 1) != 0 && standsAt(text, at)) {
                    return at;
                }
            }
            return -1;
        }

        private boolean standsAt(String text, int at) {
            for (found = 0; found < strings.length; found++) {
                Ambient.step(tries++);
                String key = strings[found];
                if (!key.isEmpty() && key.charAt(0) == text.charAt(at)) {
                    Ambient.charge(key.length() / 8, 0);
                    if (text.startsWith(key, at)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    static Value wordStart(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "string index");
        Text text = words[1].asText();
        int index = Math.max(0, Math.min(Indices.resolve(words[2], text.length() - 1), text.length() - 1));
        return Value.of(Math.min(index, pastWord(text, index, -1) + 1));
    }

    static Value wordEnd(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "string index");
        Text text = words[1].asText();
        int index = Math.max(0, Indices.resolve(words[2], text.length() - 1));
        return Value.of(Math.min(text.length(), Math.max(index + 1, pastWord(text, index, 1))));
    }

    /** The nearest index that is no part of a word, going from one in the direction 1 or -1. */
    private static int pastWord(Text text, int start, int direction) {
        int at = start;
        while (at >= 0 && at < text.length() && CharClass.WORD.contains(text.codePointAt(at))) {
            Ambient.step(at);
            at += direction;
        }
        return at;
    }
}
