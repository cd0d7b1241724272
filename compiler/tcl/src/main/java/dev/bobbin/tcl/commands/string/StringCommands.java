package dev.bobbin.tcl.commands.string;

import dev.bobbin.tcl.regex.CharClass;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Indices;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The subcommands of {@code string}. Those that cut strings and put them together are written here. */
public final class StringCommands {
    /** So many characters are covered by what each command pays. */
    private static final int SHORT = 100;

    private StringCommands() {}

    /** The subcommand with a name. */
    public static Command find(String name) {
        return switch (name) {
            case "bytelength" -> StringCommands::byteLength;
            case "cat" -> StringCommands::cat;
            case "compare" -> Comparing::compare;
            case "equal" -> Comparing::equal;
            case "first" -> Searching::first;
            case "index" -> StringCommands::index;
            case "insert" -> StringCommands::insert;
            case "is" -> Classifying::is;
            case "last" -> Searching::last;
            case "length" -> StringCommands::length;
            case "map" -> Searching::map;
            case "match" -> Comparing::match;
            case "range" -> StringCommands::range;
            case "repeat" -> StringCommands::repeat;
            case "replace" -> StringCommands::replace;
            case "reverse" -> StringCommands::reverse;
            case "tolower" ->
                (in, words) -> isWholeAscii(words)
                        ? Value.of(words[1].text().toLowerCase(Locale.ROOT))
                        : changeCase(words, Character::toLowerCase, Character::toLowerCase);
            case "totitle" -> (in, words) -> changeCase(words, Character::toTitleCase, Character::toLowerCase);
            case "toupper" ->
                (in, words) -> isWholeAscii(words)
                        ? Value.of(words[1].text().toUpperCase(Locale.ROOT))
                        : changeCase(words, Character::toUpperCase, Character::toUpperCase);
            case "trim" -> (in, words) -> trim(words, true, true);
            case "trimleft" -> (in, words) -> trim(words, true, false);
            case "trimright" -> (in, words) -> trim(words, false, true);
            case "wordend" -> Searching::wordEnd;
            case "wordstart" -> Searching::wordStart;
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Value length(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "string");
        return Value.of(words[1].asText().length());
    }

    private static Value byteLength(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "string");
        String text = words[1].text();
        Ambient.charge(text.length(), 0);
        return Value.of(text.codePoints().mapToLong(StringCommands::bytesOf).sum());
    }

    /** The size of a character in Tcl's own UTF-8, where NUL takes two bytes. */
    private static int bytesOf(int c) {
        return c > 0 && c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
    }

    private static Value index(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "string charIndex");
        Text text = words[1].asText();
        int index = Indices.resolve(words[2], text.length() - 1);
        return index < 0 || index >= text.length() ? Text.EMPTY : Text.ofCodePoint(text.codePointAt(index));
    }

    private static Value range(Interp in, Value[] words) {
        TclError.checkCount(words, 3, 3, "string first last");
        Text text = words[1].asText();
        int end = text.length() - 1;
        int first = Math.max(0, Indices.resolve(words[2], end));
        int last = Math.min(end, Indices.resolve(words[3], end));
        return first > last ? Text.EMPTY : text.slice(first, last + 1);
    }

    private static Value cat(Interp in, Value[] words) {
        if (words.length == 2) {
            return words[1];
        }
        TextBuilder all = new TextBuilder();
        for (int i = 1; i < words.length; i++) {
            all.append(words[i].text());
        }
        return all.toValue();
    }

    private static Value repeat(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "string count");
        long count = in.isTcl9() ? words[2].asLong() : words[2].asInt();
        String text = words[1].text();
        if (count <= 0 || text.isEmpty()) {
            return Text.EMPTY;
        }
        TextBuilder.payFor(Math.min(count, Integer.MAX_VALUE) * text.length());
        return Value.of(text.repeat((int) count));
    }

    private static Value reverse(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "string");
        String text = words[1].text();
        TextBuilder.payFor(text.length());
        return Value.of(new StringBuilder(text).reverse().toString());
    }

    private static Value replace(Interp in, Value[] words) {
        TclError.checkCount(words, 3, 4, "string first last ?string?");
        Text text = words[1].asText();
        int end = text.length() - 1;
        int first = Indices.resolve(words[2], end);
        int last = Indices.resolve(words[3], end);
        if (last < 0 || first > end || last < first) {
            return words[1];
        }
        return splice(text, Math.max(0, first), Math.min(last, end) + 1, words.length > 4 ? words[4].text() : "");
    }

    private static Value insert(Interp in, Value[] words) {
        TclError.checkCount(words, 3, 3, "string index insertString");
        Text text = words[1].asText();
        int index = Math.max(0, Math.min(Indices.resolve(words[2], text.length()), text.length()));
        return splice(text, index, index, words[3].text());
    }

    private static Value splice(Text text, int from, int to, String middle) {
        String old = text.text();
        TextBuilder.payFor((long) old.length() + middle.length());
        return Value.of(old.substring(0, text.offsetOf(from)) + middle + old.substring(text.offsetOf(to)));
    }

    /** Whether the one argument is short and ASCII, where Java's cases are Tcl's. */
    private static boolean isWholeAscii(Value[] words) {
        if (words.length != 2 || words[1].text().length() > SHORT) {
            return false;
        }
        String text = words[1].text();
        int seen = 0;
        for (int i = 0; i < text.length(); i++) {
            seen |= text.charAt(i);
        }
        return seen < 0x80;
    }

    private static Value changeCase(Value[] words, IntUnaryOperator ofFirst, IntUnaryOperator ofRest) {
        TclError.checkCount(words, 1, 3, "string ?first? ?last?");
        Text text = words[1].asText();
        int end = text.length() - 1;
        int first = words.length > 2 ? Math.max(0, Indices.resolve(words[2], end)) : 0;
        int last = Math.min(end, words.length > 3 ? Indices.resolve(words[3], end) : words.length > 2 ? first : end);
        if (last < first) {
            return words[1];
        }
        String old = text.text();
        TextBuilder.payFor(2L * old.length());
        char[] changed = old.toCharArray();
        int start = text.offsetOf(first);
        int limit = text.offsetOf(last + 1);
        for (int at = start; at < limit; ) {
            int c = old.codePointAt(at);
            int other = at == start ? ofFirst.applyAsInt(c) : ofRest.applyAsInt(c);
            // Tcl leaves the few letters whose other case takes more bytes.
            at += Character.toChars(bytesOf(other) > bytesOf(c) ? c : other, changed, at);
        }
        return Value.of(new String(changed));
    }

    private static Value trim(Value[] words, boolean trimsLeft, boolean trimsRight) {
        TclError.checkCount(words, 1, 2, "string ?chars?");
        String text = words[1].text();
        String chars = words.length > 2 ? words[2].text() : null;
        int start = 0;
        int end = text.length();
        while (trimsLeft && start < end && isTrimmed(text.codePointAt(start), chars)) {
            start += Character.charCount(text.codePointAt(start));
        }
        while (trimsRight && start < end && isTrimmed(text.codePointBefore(end), chars)) {
            end -= Character.charCount(text.codePointBefore(end));
        }
        if (end - start == text.length()) {
            return words[1];
        }
        Ambient.charge(text.length() - (end - start), 0);
        TextBuilder.payFor(end - start);
        return Value.of(text.substring(start, end));
    }

    private static boolean isTrimmed(int c, @Nullable String chars) {
        if (chars == null) {
            return c == 0 || CharClass.SPACE.contains(c);
        }
        Ambient.charge(chars.length() / 8, 0);
        return chars.indexOf(c) >= 0;
    }
}
