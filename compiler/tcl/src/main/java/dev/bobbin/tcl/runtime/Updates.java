package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.math.Arithmetic;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Indices;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and replaces the parts of values, at any depth. */
public final class Updates {
    private Updates() {}

    /** What {@code lindex} gives for the indices from a word on. */
    public static Value index(Value list, Value[] words, int from) {
        if (from == words.length - 1) {
            return index(list, words[from]);
        }
        Value found = list;
        for (int i = from; i < words.length; i++) {
            found = item(found.asList(), words[i]);
        }
        return found;
    }

    /** The same for one word, which may be a list of indices. */
    static Value index(Value list, Value index) {
        Value[] path = pathOf(index);
        if (path == null) {
            return item(list.asList(), index);
        }
        Value found = list;
        for (Value step : path) {
            found = item(found.asList(), step);
        }
        return found;
    }

    private static Value item(TclList list, Value index) {
        int at = Indices.resolve(index, list.size() - 1);
        return at >= 0 && at < list.size() ? list.get(at) : Text.EMPTY;
    }

    /** The indices in a word that is a list of them; or null if it is to be read as one. */
    private static Value @Nullable [] pathOf(Value word) {
        try {
            return word instanceof IntValue || (!(word instanceof TclList) && Indices.parse(word) != null)
                    ? null
                    : word.asList().toArray();
        } catch (TclError noList) {
            return null;
        }
    }

    /** What {@code dict get} gives for the keys from one word up to another. */
    public static Value dictGet(Value dictionary, Value[] words, int from, int to) {
        Value found = dictionary;
        for (int i = from; i < to; i++) {
            found = found.asDict().require(words[i]);
        }
        return found;
    }

    static Value increment(@Nullable Value old, Value amount) {
        long sum = (old == null ? Value.of(0) : old.number()) instanceof IntValue x
                        && amount.number() instanceof IntValue y
                ? Arithmetic.sum(x.value, y.value)
                : Arithmetic.NO_LONG;
        if (sum != Arithmetic.NO_LONG) {
            return Value.of(sum);
        }
        BigInteger start = old == null ? BigInteger.ZERO : old.asBigInteger();
        try {
            Ambient.charge(start.bitLength() / Long.SIZE, start.bitLength() / Byte.SIZE);
            return Value.of(start.add(amount.asBigInteger()));
        } catch (TclError e) {
            throw e.note("reading increment");
        }
    }

    static Value append(@Nullable Value old, Value[] words, int from) {
        Text text = old == null ? Text.EMPTY : old.asText();
        for (int i = from; i < words.length; i++) {
            text = text.append(words[i].text());
        }
        return text;
    }

    static Value lappend(@Nullable Value old, Value[] words, int from) {
        TclList list = old == null ? TclList.EMPTY : old.asList();
        for (int i = from; i < words.length; i++) {
            list = list.append(words[i]);
        }
        return old != null && from == words.length ? old : list;
    }

    static Value lset(Value old, Value[] words, int from) {
        int last = words.length - 1;
        if (from + 1 == last
                && words[from] instanceof IntValue index
                && index.value >= 0
                && index.value < old.asList().size()) {
            return old.asList().with((int) index.value, words[last]);
        }
        Value[] listed = from + 1 == last ? pathOf(words[from]) : null;
        Value[] path = listed != null ? listed : Arrays.copyOfRange(words, from, last);
        TclList[] lists = new TclList[path.length];
        int[] places = new int[path.length];
        Value inner = old;
        for (int i = 0; i < path.length; i++) {
            lists[i] = inner.asList();
            places[i] = Indices.resolve(path[i], lists[i].size() - 1);
            if (places[i] < 0 || places[i] > lists[i].size()) {
                throw new TclError("list index out of range", "TCL", "OPERATION", "LSET", "BADINDEX");
            }
            inner = places[i] < lists[i].size() ? lists[i].get(places[i]) : TclList.EMPTY;
        }
        Value value = words[last];
        for (int i = path.length - 1; i >= 0; i--) {
            value = places[i] < lists[i].size() ? lists[i].with(places[i], value) : lists[i].append(value);
        }
        return value;
    }

    /** A dictionary with the entry at the keys from one word up to another set; or for null, removed. */
    public static Value dictPut(TclDict root, Value[] words, int from, int to, @Nullable Value given) {
        TclDict[] outer = new TclDict[to - from - 1];
        TclDict inner = root;
        for (int i = 0; i < outer.length; i++) {
            outer[i] = inner;
            Value next = given == null ? inner.require(words[from + i]) : inner.get(words[from + i].text());
            inner = next == null ? TclDict.EMPTY : next.asDict();
        }
        TclDict value = given == null ? inner.without(words[to - 1].text()) : inner.with(words[to - 1], given);
        for (int i = outer.length - 1; i >= 0; i--) {
            value = outer[i].with(words[from + i], value);
        }
        return value;
    }

    /** Sets each variable to the entry of its key, or unsets it if there is none. */
    public static void openEntries(Interp in, TclDict dictionary, TclList keys, List<String> variables) {
        for (int i = 0; i < Math.min(keys.size(), variables.size()); i++) {
            Value value = dictionary.get(keys.get(i).text());
            if (value == null) {
                in.unsetVar(variables.get(i), false);
            } else {
                in.setVar(variables.get(i), value);
            }
        }
    }

    /** Writes variables back to the entries of their keys, in the dictionary at a path within a variable. */
    public static void closeEntries(Interp in, String holder, Value[] path, TclList keys, List<String> variables) {
        Value root = in.findVar(holder);
        Value inner = root;
        for (int i = 0; inner != null && i < path.length; i++) {
            inner = inner.asDict().get(path[i].text());
        }
        if (root == null || inner == null) {
            return;
        }
        TclDict dictionary = inner.asDict();
        for (int i = 0; i < Math.min(keys.size(), variables.size()); i++) {
            Value value = in.findVar(variables.get(i));
            dictionary = value == null ? dictionary.without(keys.get(i).text()) : dictionary.with(keys.get(i), value);
        }
        in.setVar(holder, path.length == 0 ? dictionary : dictPut(root.asDict(), path, 0, path.length, dictionary));
    }
}
