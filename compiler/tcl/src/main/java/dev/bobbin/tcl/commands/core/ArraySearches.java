package dev.bobbin.tcl.commands.core;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.HashOrder;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The searches that {@code array startsearch} has begun. They end when their array gains or loses elements. */
final class ArraySearches implements Sized {
    private static final int BYTES_PER_KEY = 48;

    private final Map<Variable, NavigableMap<Integer, Deque<String>>> byArray = new HashMap<>();

    /** How many elements each of those arrays had when its searches began. */
    private final Map<Variable, Integer> sizes = new HashMap<>();

    Value start(Interp in, Value[] words) {
        Variable array = ArrayCommands.required(ArrayCommands.arrayIn(in, words, 1, "arrayName"), words[1]);
        endIfChanged(array);
        sizes.put(array, requireNonNull(array.elements).size());
        NavigableMap<Integer, Deque<String>> searches = byArray.computeIfAbsent(array, absent -> new TreeMap<>());
        int number = searches.isEmpty() ? 1 : searches.lastKey() + 1;
        searches.put(number, new ArrayDeque<>(HashOrder.of(ArrayCommands.keysOf(array))));
        return Value.of("s-" + number + "-" + words[1]);
    }

    /** {@code anymore}, {@code nextelement} or {@code donesearch}. */
    Value step(Interp in, String subcommand, Value[] words) {
        TclError.checkCount(words, 2, 2, "arrayName searchId");
        Variable array = ArrayCommands.required(ArrayCommands.arrayIn(in, words, 2, ""), words[1]);
        String id = words[2].text();
        String[] parts = id.split("-", 3);
        if (parts.length < 3 || !parts[0].equals("s") || !parts[1].matches("[0-9]{1,9}")) {
            throw failure("illegal search identifier \"" + id + '"', id);
        } else if (!words[1].is(parts[2])) {
            throw failure("search identifier \"" + id + "\" isn't for variable \"" + words[1] + '"', id);
        }
        endIfChanged(array);
        NavigableMap<Integer, Deque<String>> searches = byArray.getOrDefault(array, new TreeMap<>());
        Deque<String> keys = searches.get(Integer.valueOf(parts[1]));
        if (keys == null) {
            throw failure("couldn't find search \"" + id + '"', id);
        } else if (subcommand.equals("anymore")) {
            return Value.of(!keys.isEmpty());
        } else if (subcommand.equals("nextelement")) {
            return keys.isEmpty() ? Text.EMPTY : Value.of(keys.pop());
        }
        searches.remove(Integer.valueOf(parts[1]));
        if (byArray.remove(array, Map.of())) {
            sizes.remove(array);
        }
        return Text.EMPTY;
    }

    private void endIfChanged(Variable array) {
        Integer size = sizes.get(array);
        if (size != null && size != requireNonNull(array.elements).size()) {
            sizes.remove(array);
            byArray.remove(array);
        }
    }

    private static TclError failure(String message, String id) {
        return new TclError(message, "TCL", "LOOKUP", "ARRAYSEARCH", id);
    }

    @Override
    public long ownBytes() {
        return byArray.values().stream()
                .flatMap(searches -> searches.values().stream())
                .mapToLong(keys -> (keys.size() + 3L) * BYTES_PER_KEY)
                .sum();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        byArray.keySet().forEach(visitor);
    }
}
