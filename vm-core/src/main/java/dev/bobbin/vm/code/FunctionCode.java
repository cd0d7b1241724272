package dev.bobbin.vm.code;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One function of a module, not yet verified. Immutable.
 *
 * @param name what errors and listings call it
 * @param encoding how its operands are written
 * @param code its instructions
 * @param parameterCount how many of its first locals are its parameters
 * @param localCount how many locals it has, at most {@link #MAX_SLOTS}
 * @param captureCount how many values a closure of it holds
 * @param localNames the names of its first locals; an empty name, or none, marks a temporary
 * @param constants its pool
 * @param auxData its tables
 * @param ranges its exception ranges
 * @param sourceMap where its instructions came from
 */
public record FunctionCode(
        String name,
        Encoding encoding,
        Bytes code,
        int parameterCount,
        int localCount,
        int captureCount,
        List<String> localNames,
        List<Constant> constants,
        List<AuxData> auxData,
        List<ExceptionRange> ranges,
        SourceMap sourceMap) {
    /** The most locals, captures or stacked values that a function may have. */
    public static final int MAX_SLOTS = 1 << 24;

    /** Copies the lists. */
    public FunctionCode {
        localNames = List.copyOf(localNames);
        constants = List.copyOf(constants);
        auxData = List.copyOf(auxData);
        ranges = List.copyOf(ranges);
    }

    /** The name of a local, or its number as text if it has none. */
    public String localName(int slot) {
        return slot < localNames.size() && !localNames.get(slot).isEmpty()
                ? localNames.get(slot)
                : Integer.toString(slot);
    }

    /** The {@link #localName} of each parameter. */
    public List<String> parameterNames() {
        return IntStream.range(0, parameterCount).mapToObj(this::localName).toList();
    }
}
