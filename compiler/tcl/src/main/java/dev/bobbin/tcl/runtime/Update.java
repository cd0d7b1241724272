package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways in which a command makes a variable's new value from its old one. */
public enum Update {
    SET(1, 1),
    INCR(0, 1),
    APPEND(0, Integer.MAX_VALUE),
    LAPPEND(0, Integer.MAX_VALUE),
    LSET(1, Integer.MAX_VALUE),
    DICT_SET(2, Integer.MAX_VALUE),
    DICT_UNSET(1, Integer.MAX_VALUE),
    DICT_INCR(1, 2),
    DICT_APPEND(1, Integer.MAX_VALUE),
    DICT_LAPPEND(1, Integer.MAX_VALUE),
    /** As {@link #APPEND}, but traces take each argument for a write of its own. */
    APPEND_EACH(0, Integer.MAX_VALUE);

    /** All of them. Bytecode names one by its place here. */
    public static final List<Update> ALL = List.of(values());

    private final int least;
    private final int most;

    Update(int least, int most) {
        this.least = least;
        this.most = most;
    }

    /** Whether it takes that many arguments after the variable's name. */
    public boolean takes(int count) {
        return count >= least && count <= most;
    }

    boolean needsValue(int count) {
        return this == LSET || (appends() && count == 0);
    }

    boolean appends() {
        return this == APPEND || this == APPEND_EACH;
    }

    String verb() {
        return this == INCR || this == LSET ? "read" : "set";
    }

    /** The new value, for the arguments from an index on. The old one is null if there was none. */
    public Value apply(@Nullable Value old, Value[] words, int from) {
        int last = words.length - 1;
        return switch (this) {
            case SET -> words[from];
            case INCR -> Updates.increment(old, from > last ? Value.of(1) : words[from]);
            case APPEND, APPEND_EACH -> Updates.append(old, words, from);
            case LAPPEND -> Updates.lappend(old, words, from);
            case LSET -> Updates.lset(requireNonNull(old), words, from);
            case DICT_SET -> Updates.dictPut(dictOf(old), words, from, last, words[last]);
            case DICT_UNSET -> Updates.dictPut(dictOf(old), words, from, last + 1, null);
            case DICT_INCR -> entry(INCR, dictOf(old), words, from);
            case DICT_APPEND -> entry(APPEND, dictOf(old), words, from);
            case DICT_LAPPEND -> entry(LAPPEND, dictOf(old), words, from);
        };
    }

    private static Value entry(Update update, TclDict dictionary, Value[] words, int key) {
        int place = dictionary.placeOf(words[key]);
        return dictionary.withAt(place, words[key], update.apply(dictionary.valueAt(place), words, key + 1));
    }

    private static TclDict dictOf(@Nullable Value old) {
        return old == null ? TclDict.EMPTY : old.asDict();
    }
}
