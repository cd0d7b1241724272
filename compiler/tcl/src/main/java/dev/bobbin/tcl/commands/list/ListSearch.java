package dev.bobbin.tcl.commands.list;

import dev.bobbin.tcl.regex.Regex;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Collation;
import dev.bobbin.tcl.value.Glob;
import dev.bobbin.tcl.value.Indices;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** {@code lsearch}. */
final class ListSearch {
    private static final Choices OPTIONS = new Choices(
                    "option",
                    "-all -ascii -bisect -decreasing -dictionary -exact -glob -increasing -index -inline -integer "
                            + "-nocase -not -real -regexp -sorted -start -stride -subindices")
            .addedIn9("-stride");

    /** About what an index, or each step of a path, holds. */
    private static final int BYTES_PER_INDEX = 48;

    private final KeyOptions keys = new KeyOptions("LSEARCH");
    private String style = "-glob";
    private @Nullable Value start;
    private boolean findsAll;
    private boolean bisects;
    private boolean isInline;
    private boolean isNegated;
    private boolean givesPaths;

    private ListSearch(Value[] words) {
        int limit = words.length - 2;
        for (int i = 1; i < limit; i++) {
            String option = OPTIONS.match(words[i]);
            switch (option) {
                case "-exact", "-glob", "-regexp", "-sorted" -> style = option;
                case "-all" -> findsAll = true;
                case "-inline" -> isInline = true;
                case "-not" -> isNegated = true;
                case "-subindices" -> givesPaths = true;
                case "-bisect" -> {
                    style = "-sorted";
                    bisects = true;
                }
                case "-start" -> {
                    if (++i == limit) {
                        throw new TclError("missing starting index", "TCL", "ARGUMENT", "MISSING");
                    }
                    start = words[i];
                }
                default -> i = keys.take(option, words, i, limit);
            }
        }
        if (givesPaths && !keys.hasPath()) {
            throw keys.error("-subindices cannot be used without -index option", "BAD_OPTION_MIX");
        } else if (bisects && (findsAll || isNegated)) {
            throw keys.error("-bisect is not compatible with -all or -not", "BAD_OPTION_MIX");
        }
    }

    static Value search(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "?-option value ...? list pattern");
        return new ListSearch(words).search(words[words.length - 2], words[words.length - 1]);
    }

    private Value search(Value searched, Value pattern) {
        Regex regex = style.equals("-regexp") ? Regex.of(pattern, keys.ignoresCase) : null;
        TclList list = searched.asList();
        int count = keys.countGroups(list);
        int first = start == null ? 0 : Math.max(0, Indices.resolve(start, list.size() - 1));
        if (start != null && first >= list.size()) {
            return (findsAll || isInline) ? Text.EMPTY : Value.of(-1);
        }
        // A start within a group is taken as that of the next.
        first = -Math.floorDiv(-first, keys.stride);
        if (style.equals("-sorted") && !findsAll && !isNegated) {
            return one(list, searchSorted(list, first, count, orderAgainst(pattern)));
        }
        Predicate<Value> matches = regex != null ? key -> regex.test(key.text()) : matcher(pattern);
        ListBuilder all = findsAll ? new ListBuilder() : null;
        for (int group = first; group < count; group++) {
            Ambient.step(group);
            if (matches.test(keys.keyOf(list, group)) != isNegated) {
                if (all == null) {
                    return one(list, group);
                }
                collect(all, list, group);
            }
        }
        return all != null ? all.toList() : one(list, -1);
    }

    private Predicate<Value> matcher(Value pattern) {
        boolean isGlob = style.equals("-glob");
        if (!isGlob && (keys.type != KeyOptions.Type.ASCII || keys.ignoresCase)) {
            ToIntFunction<Value> order = orderAgainst(pattern);
            return key -> order.applyAsInt(key) == 0;
        }
        String text = pattern.text();
        if (isGlob && (keys.ignoresCase || !Glob.isPlain(text))) {
            return key -> Glob.matches(text, key.text(), keys.ignoresCase);
        }
        return key -> Collation.areEqual(text, key.text());
    }

    /** Compares a pattern with keys. */
    private ToIntFunction<Value> orderAgainst(Value pattern) {
        if (keys.isNumeric()) {
            long rank = keys.rankOf(pattern);
            return key -> Long.compare(rank, keys.rankOf(key));
        }
        String text = keys.textOf(pattern);
        return key -> keys.compare(text, keys.textOf(key));
    }

    /** The first group that equals the pattern, or when bisecting the last that is not after it. */
    private int searchSorted(TclList list, int first, int count, ToIntFunction<Value> order) {
        int found = -1;
        int below = first - 1;
        int above = count;
        while (below + 1 < above) {
            int middle = (below + above) >>> 1;
            int sign = order.applyAsInt(keys.keyOf(list, middle));
            found = sign == 0 ? middle : found;
            if (sign == 0 ? bisects : (sign > 0) != keys.isDecreasing) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return found < 0 && bisects ? below : found;
    }

    /** The result for the only group that was wanted, or for -1. */
    private Value one(TclList list, int group) {
        int index = group * keys.stride;
        if (!isInline) {
            return givesPaths ? keys.pathTo(list, group) : Value.of(Math.max(index, -1));
        } else if (group < 0) {
            return Text.EMPTY;
        } else if (keys.stride == 1) {
            return list.get(group);
        }
        return givesPaths ? keys.keyOf(list, group) : list.slice(index, index + keys.stride);
    }

    private void collect(ListBuilder all, TclList list, int group) {
        if (!isInline) {
            Value place = one(list, group);
            all.addNew(place, BYTES_PER_INDEX * (givesPaths ? place.asList().size() + 1L : 1));
        } else if (givesPaths) {
            all.add(keys.keyOf(list, group));
        } else {
            for (int i = 0; i < keys.stride; i++) {
                all.add(list.get(group * keys.stride + i));
            }
        }
    }
}
