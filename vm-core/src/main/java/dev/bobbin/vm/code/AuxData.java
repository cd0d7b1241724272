package dev.bobbin.vm.code;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A table that an instruction refers to by index. Targets are byte offsets in the function's code. Immutable. */
public sealed interface AuxData {
    /** A jump table on integers. */
    record IntegerTable(SortedMap<Long, Integer> targets) implements AuxData {
        /** Copies the map. */
        public IntegerTable {
            targets = Collections.unmodifiableSortedMap(new TreeMap<>((Map<Long, Integer>) targets));
        }
    }

    /** A jump table on strings. */
    record StringTable(SortedMap<String, Integer> targets) implements AuxData {
        /** Copies the map. */
        public StringTable {
            targets = Collections.unmodifiableSortedMap(new TreeMap<>((Map<String, Integer>) targets));
        }
    }

    /** A list of local slots, such as the variables of Tcl's {@code dict update}. */
    record Slots(List<Integer> slots) implements AuxData {
        /** Copies the list. */
        public Slots {
            slots = List.copyOf(slots);
        }
    }

    /** Several lists of local slots, such as the variables of Tcl's {@code foreach}. */
    record SlotGroups(List<List<Integer>> groups) implements AuxData {
        /** Copies the lists. */
        public SlotGroups {
            groups = groups.stream().map(List::copyOf).toList();
        }
    }
}
