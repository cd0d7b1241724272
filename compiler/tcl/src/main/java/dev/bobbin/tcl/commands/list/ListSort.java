package dev.bobbin.tcl.commands.list;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.ListCall;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Collation;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.function.IntBinaryOperator;

/** {@code lsort}. Each key is worked out once, and as much of it as fits becomes a rank for {@link RankSort}. */
final class ListSort {
    private static final Choices OPTIONS = new Choices(
            "option",
            "-ascii -command -decreasing -dictionary -increasing -index -indices -integer -nocase -real -stride "
                    + "-unique");

    private final KeyOptions keys = new KeyOptions("LSORT");
    private Value command = Text.EMPTY;
    private boolean givesIndices;
    private boolean isUnique;

    private ListSort(Value[] words) {
        int limit = words.length - 1;
        for (int i = 1; i < limit; i++) {
            String option = OPTIONS.match(words[i]);
            switch (option) {
                case "-indices" -> givesIndices = true;
                case "-unique" -> isUnique = true;
                case "-command" -> {
                    command = KeyOptions.argument(option, words, i++, limit, "comparison command");
                    keys.type = KeyOptions.Type.COMMAND;
                }
                default -> i = keys.take(option, words, i, limit);
            }
        }
    }

    static Value sort(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "?-option value ...? list");
        return new ListSort(words).sort(in, words[words.length - 1]);
    }

    private TclList sort(Interp in, Value unsorted) {
        TclList prefix = keys.type == KeyOptions.Type.COMMAND ? command.asList() : null;
        TclList list = unsorted.asList();
        int count = keys.countGroups(list);
        Ambient.charge(list.size(), (long) list.size() * (RankSort.BYTES_PER_ITEM + (givesIndices ? 32 : 8)));
        long[] ranks = new long[count];
        IntBinaryOperator ties = null;
        if (keys.isNumeric()) {
            for (int i = 0; i < count; i++) {
                ranks[i] = keys.rankOf(keys.keyOf(list, i));
            }
        } else {
            ties = prefix != null ? byCommand(in, prefix, list, count) : byText(list, ranks);
        }
        for (int i = 0; keys.isDecreasing && i < count; i++) {
            ranks[i] = ~ranks[i];
        }
        int[] order = RankSort.sort(ranks, ties, isUnique);
        int stride = keys.stride;
        Value[] sorted = new Value[order.length * stride];
        int size = 0;
        for (int group : order) {
            for (int index = group * stride; index < (group + 1) * stride; index++) {
                sorted[size++] = givesIndices ? Value.of(index) : list.get(index);
            }
        }
        return TclList.of(sorted);
    }

    private IntBinaryOperator byText(TclList list, long[] ranks) {
        String[] texts = new String[ranks.length];
        long chars = 0;
        for (int i = 0; keys.ignoresCase && i < texts.length; i++) {
            chars += keys.keyOf(list, i).text().length();
        }
        Ambient.charge(0, 2 * chars);
        int shared = Integer.MAX_VALUE;
        for (int i = 0; i < texts.length; i++) {
            texts[i] = keys.textOf(keys.keyOf(list, i));
            shared = shared == 0 ? 0 : Math.min(shared, Collation.sharedLength(texts[0], texts[i]));
        }
        for (int i = 0; i < texts.length; i++) {
            ranks[i] = keys.type == KeyOptions.Type.ASCII
                    ? Collation.rankOf(texts[i], shared)
                    : Collation.dictionaryRankOf(texts[i], shared);
        }
        int direction = keys.isDecreasing ? -1 : 1;
        return (left, right) -> direction * keys.compare(texts[left], texts[right]);
    }

    private IntBinaryOperator byCommand(Interp in, TclList prefix, TclList list, int count) {
        Value[] compared = new Value[count];
        for (int i = 0; i < count; i++) {
            compared[i] = keys.keyOf(list, i);
        }
        return (left, right) -> {
            TclList.payFor(prefix.size());
            Value[] call = new Value[prefix.size() + 2];
            prefix.copyTo(0, prefix.size(), call, 0);
            call[call.length - 2] = compared[left];
            call[call.length - 1] = compared[right];
            int sign = Integer.signum(ask(in, call));
            return keys.isDecreasing ? -sign : sign;
        };
    }

    private int ask(Interp in, Value[] call) {
        Value answer;
        try {
            answer = in.call(call);
        } catch (Completion completion) {
            throw ListCall.log(TclList.copyOf(call, 0, call.length), completion).note("-compare command");
        }
        try {
            return answer.asInt();
        } catch (TclError notInteger) {
            throw keys.error("-compare command returned non-integer result", "COMPARISONFAILED");
        }
    }
}
