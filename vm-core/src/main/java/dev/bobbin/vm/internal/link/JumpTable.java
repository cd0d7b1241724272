package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.code.AuxData;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A linked jump table. Integer keys are found by binary search, so no number is boxed. */
public final class JumpTable {
    private final AuxData source;
    private final Map<String, Target> byString = new HashMap<>();
    private long[] keys = {};
    private Target[] targets = {};

    JumpTable(AuxData source) {
        this.source = source;
    }

    void resolve(IntFunction<Target> linked) {
        if (source instanceof AuxData.IntegerTable table) {
            keys = table.targets().keySet().stream().mapToLong(Long::longValue).toArray();
            targets = table.targets().values().stream().map(linked::apply).toArray(Target[]::new);
        } else if (source instanceof AuxData.StringTable table) {
            table.targets().forEach((key, offset) -> byString.put(key, linked.apply(offset)));
        }
    }

    /** Whether its keys are integers, as opposed to strings. */
    public boolean hasIntegerKeys() {
        return source instanceof AuxData.IntegerTable;
    }

    /** The target for a key, or null. */
    public @Nullable Target find(long key) {
        int found = Arrays.binarySearch(keys, key);
        return found < 0 ? null : targets[found];
    }

    /** The target for a key, or null. */
    public @Nullable Target find(String key) {
        return byString.get(key);
    }
}
