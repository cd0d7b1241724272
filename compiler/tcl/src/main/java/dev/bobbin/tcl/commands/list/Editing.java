package dev.bobbin.tcl.commands.list;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Indices;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.util.BitSet;

/** The commands that put elements into a list and take them out. */
final class Editing {
    private Editing() {}

    static Value insert(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "list index ?element ...?");
        TclList list = words[1].asList();
        int index = Math.max(0, Math.min(Indices.resolve(words[2], list.size()), list.size()));
        return splice(list, index, index, words, 3);
    }

    static Value replace(Interp in, Value[] words) {
        TclError.checkCount(words, 3, -1, "list first last ?element ...?");
        return replaced(words[1].asList(), words);
    }

    static Value edit(Interp in, Value[] words) {
        TclError.checkCount(words, 3, -1, "listVar first last ?element ...?");
        return in.setVar(words[1].text(), replaced(in.getVar(words[1].text()).asList(), words));
    }

    private static TclList replaced(TclList list, Value[] words) {
        int end = list.size() - 1;
        int from = Math.max(0, Math.min(Indices.resolve(words[2], end), list.size()));
        int to = Math.max(from, Math.min(Indices.resolve(words[3], end), end) + 1);
        return splice(list, from, to, words, 4);
    }

    /** A list with the words from {@code first} on in place of its elements from one index up to another. */
    private static TclList splice(TclList list, int from, int to, Value[] words, int first) {
        int added = words.length - first;
        int removed = to - from;
        if (added == 1 && removed == 1) {
            return list.with(from, words[first]);
        } else if (to == list.size() && added + removed == 1) {
            return added == 1 ? list.append(words[first]) : list.withoutLast();
        }
        TclList.payFor((long) list.size() - removed + added);
        Value[] items = new Value[list.size() - removed + added];
        list.copyTo(0, from, items, 0);
        System.arraycopy(words, first, items, from, added);
        list.copyTo(to, list.size(), items, from + added);
        return TclList.of(items);
    }

    static Value remove(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "list ?index ...?");
        TclList list = words[1].asList();
        Ambient.charge(list.size(), 0);
        BitSet removed = new BitSet();
        for (int i = 2; i < words.length; i++) {
            int index = Indices.resolve(words[i], list.size() - 1);
            if (index >= 0 && index < list.size()) {
                removed.set(index);
            }
        }
        ListBuilder kept = new ListBuilder();
        for (int i = removed.nextClearBit(0); i < list.size(); i = removed.nextClearBit(i + 1)) {
            kept.add(list.get(i));
        }
        return kept.toList();
    }

    static Value pop(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "listvar ?index?");
        int depth = Math.max(1, words.length - 2);
        TclList[] lists = new TclList[depth];
        int[] indices = new int[depth];
        Value element = in.getVar(words[1].text());
        for (int i = 0; i < depth; i++) {
            lists[i] = element.asList();
            indices[i] = words.length > 2 ? Indices.resolve(words[2 + i], lists[i].size() - 1) : lists[i].size() - 1;
            if (indices[i] < 0 || indices[i] >= lists[i].size()) {
                String index = words.length > 2 ? words[2 + i].text() : "end";
                throw new TclError("index \"" + index + "\" out of range", "TCL", "VALUE", "INDEX", "OUTOFRANGE");
            }
            element = lists[i].get(indices[i]);
        }
        TclList rest = splice(lists[depth - 1], indices[depth - 1], indices[depth - 1] + 1, words, words.length);
        for (int i = depth - 2; i >= 0; i--) {
            rest = lists[i].with(indices[i], rest);
        }
        in.setVar(words[1].text(), rest);
        return element;
    }
}
