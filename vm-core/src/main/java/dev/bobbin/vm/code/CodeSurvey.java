package dev.bobbin.vm.code;

import dev.bobbin.vm.VerifyException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** What a listing must know of a function before its first line. It covers the code up to the first fault. */
final class CodeSurvey {
    private final int codeLength;
    private final BitSet starts = new BitSet();
    private final BitSet targets = new BitSet();
    private final UseOrder constants;
    private final UseOrder tables;

    CodeSurvey(BytecodeModule module, FunctionCode function, UseOrder imports) {
        codeLength = function.code().length();
        constants = new UseOrder(function.constants().size());
        tables = new UseOrder(function.auxData().size());
        // Compact code's numbers join the pool after all other constants.
        IntArrayList pooledNumbers = new IntArrayList();
        InstructionCursor cursor = new InstructionCursor(module, function);
        while (advance(cursor)) {
            starts.set(cursor.offset());
            noteOperands(function, cursor, imports, pooledNumbers);
        }
        starts.set(cursor.nextOffset());
        pooledNumbers.forEach(constants::use);
        function.auxData().forEach(this::noteTargets);
        for (ExceptionRange range : function.ranges()) {
            IntStream.of(range.start(), range.end(), range.handler(), range.continueTarget())
                    .forEach(this::noteTarget);
        }
    }

    /** Whether something leads to this offset, and an instruction or the end of the code stands there. */
    boolean hasLabel(int offset) {
        return offset >= 0 && targets.get(offset) && starts.get(offset);
    }

    UseOrder constants() {
        return constants;
    }

    UseOrder tables() {
        return tables;
    }

    private static boolean advance(InstructionCursor cursor) {
        try {
            return cursor.next();
        } catch (VerifyException reportedWhenTheListingGetsThere) {
            return false;
        }
    }

    private void noteOperands(
            FunctionCode function, InstructionCursor cursor, UseOrder imports, IntArrayList pooledNumbers) {
        Encoding encoding = function.encoding();
        List<Operand> kinds = cursor.operation().operands();
        for (int i = 0; i < kinds.size(); i++) {
            long raw = function.code().operandAt(cursor.offset() + 1 + i * encoding.operandBytes(), encoding);
            switch (kinds.get(i)) {
                case DOUBLE, INTEGER -> {
                    if (encoding == Encoding.COMPACT) {
                        pooledNumbers.add((int) raw);
                    }
                }
                case CONSTANT -> constants.use(raw);
                case TABLE, AUX -> tables.use(raw);
                case HOST -> imports.use(raw);
                case TARGET -> noteTarget(raw);
                default -> {}
            }
        }
    }

    private void noteTargets(AuxData data) {
        if (data instanceof AuxData.IntegerTable table) {
            table.targets().values().forEach(this::noteTarget);
        } else if (data instanceof AuxData.StringTable table) {
            table.targets().values().forEach(this::noteTarget);
        }
    }

    private void noteTarget(long offset) {
        if (offset >= 0 && offset <= codeLength) {
            targets.set((int) offset);
        }
    }
}
