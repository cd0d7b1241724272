package dev.bobbin.tcl.commands.list;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Updates;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Indices;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.ListSyntax;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.util.Arrays;
import java.util.Collections;

/** The list commands. Those that make lists and take them apart are written here. */
public final class ListCommands {
    private ListCommands() {}

    /** The command with a name. */
    public static Command find(String name) {
        return switch (name) {
            case "concat" -> (in, words) -> ListSyntax.concat(words, 1);
            case "join" -> ListCommands::join;
            case "ledit" -> Editing::edit;
            case "lindex" -> ListCommands::index;
            case "linsert" -> Editing::insert;
            case "list" -> (in, words) -> TclList.copyOf(words, 1, words.length);
            case "llength" -> ListCommands::length;
            case "lpop" -> Editing::pop;
            case "lrange" -> ListCommands::range;
            case "lremove" -> Editing::remove;
            case "lrepeat" -> ListCommands::repeat;
            case "lreplace" -> Editing::replace;
            case "lreverse" -> ListCommands::reverse;
            case "lsearch" -> ListSearch::search;
            case "lseq" -> Sequence::make;
            case "lsort" -> ListSort::sort;
            case "split" -> ListCommands::split;
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Value length(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "list");
        return Value.of(words[1].asList().size());
    }

    private static Value index(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "list ?index ...?");
        return Updates.index(words[1], words, 2);
    }

    private static Value range(Interp in, Value[] words) {
        TclError.checkCount(words, 3, 3, "list first last");
        TclList list = words[1].asList();
        int end = list.size() - 1;
        int first = Math.max(0, Indices.resolve(words[2], end));
        int last = Math.min(end, Indices.resolve(words[3], end));
        if (first > last) {
            return TclList.EMPTY;
        }
        return first > 0 || last < end - 1 ? list.slice(first, last + 1) : last == end ? list : list.withoutLast();
    }

    private static Value repeat(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "count ?value ...?");
        long count = in.isTcl9() ? words[1].asLong() : words[1].asInt();
        if (count < 0) {
            throw new TclError(
                    "bad count \"" + count + "\": must be integer >= 0", "TCL", "OPERATION", "LREPEAT", "NEGARG");
        }
        int each = words.length - 2;
        long size = Math.min(count, Integer.MAX_VALUE) * each;
        TclList.payFor(size);
        Value[] items = new Value[(int) size];
        for (int i = 0; i < items.length; i++) {
            items[i] = i < each ? words[2 + i] : items[i - each];
        }
        return TclList.of(items);
    }

    private static Value reverse(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "list");
        Value[] items = words[1].asList().toArray();
        Collections.reverse(Arrays.asList(items));
        return items.length == 0 ? words[1] : TclList.of(items);
    }

    private static Value join(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 2, "list ?joinString?");
        TclList list = words[1].asList();
        if (list.size() == 1) {
            return list.get(0);
        }
        String separator = words.length > 2 ? words[2].text() : " ";
        Ambient.charge(list.size(), 0);
        TextBuilder joined = new TextBuilder();
        for (int i = 0; i < list.size(); i++) {
            joined.append(i == 0 ? "" : separator).append(list.get(i).text());
        }
        return joined.toValue();
    }

    private static Value split(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 2, "string ?splitChars?");
        String text = words[1].text();
        String separators = words.length > 2 ? words[2].text() : " \t\n\r";
        Ambient.charge(text.length() * (1L + separators.length() / 64), 0);
        if (text.isEmpty() || separators.isEmpty()) {
            return characters(text);
        }
        ListBuilder parts = new ListBuilder();
        long mask = maskOf(separators);
        int start = 0;
        for (int at = nextOf(separators, mask, text, 0); at >= 0; at = nextOf(separators, mask, text, start)) {
            parts.add(text.substring(start, at));
            start = at + Character.charCount(text.codePointAt(at));
        }
        return parts.add(text.substring(start)).toList();
    }

    /** A bit for each separator if all are below 64, as white space and most punctuation are; otherwise 0. */
    private static long maskOf(String separators) {
        long mask = 0;
        for (int i = 0; i < separators.length(); i++) {
            if (separators.charAt(i) >= Long.SIZE) {
                return 0;
            }
            mask |= 1L << separators.charAt(i);
        }
        return mask;
    }

    private static int nextOf(String separators, long mask, String text, int from) {
        if (separators.length() == 1 && !Character.isSurrogate(separators.charAt(0))) {
            return text.indexOf(separators.charAt(0), from);
        } else if (mask != 0) {
            for (int at = from; at < text.length(); at++) {
                char c = text.charAt(at);
                if (c < Long.SIZE && (mask >>> c & 1) != 0) {
                    return at;
                }
            }
            return -1;
        }
        for (int at = from; at < text.length(); ) {
            int c = text.codePointAt(at);
            // A turn can take long, so it must be able to notice a deadline.
            Ambient.charge(separators.length() / 64, 0);
            if (separators.indexOf(c) >= 0) {
                return at;
            }
            at += Character.charCount(c);
        }
        return -1;
    }

    private static TclList characters(String text) {
        ListBuilder characters = new ListBuilder();
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            Text character = Text.ofCodePoint(c);
            characters.addNew(character, c < 0x100 ? 0 : 2 * character.ownBytes());
            at += Character.charCount(c);
        }
        return characters.toList();
    }
}
