package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.code.Bytes;
import java.util.List;

/** An item of auxiliary data as it is stored. */
sealed interface AuxItem {
    int STRING_JUMPS = 0;
    int NUMBER_JUMPS = 1;
    int DICT_UPDATE = 2;
    int NEW_FOREACH = 3;
    int FOREACH = 4;

    record Jump<K>(K key, int offset) {}

    record StringJumps(List<Jump<Bytes>> jumps) implements AuxItem {}

    record NumberJumps(List<Jump<Long>> jumps) implements AuxItem {}

    record DictUpdate(List<Integer> slots) implements AuxItem {}

    /** {@link #NEW_FOREACH} or {@link #FOREACH}. */
    record Foreach(int tag, int loopCounter, int firstValue, List<List<Integer>> lists) implements AuxItem {}
}
