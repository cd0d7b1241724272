package dev.bobbin.backend;

import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.Operation;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/** A function's instructions before they have an encoding. All operands stand in one list, in order. */
final class Instructions {
    static final int NO_POSITION = -1;

    private static final int TYPICAL_SIZE = 32;

    private final List<Operation> operations = new ArrayList<>(TYPICAL_SIZE);
    private final IntArrayList sourceOffsets = new IntArrayList(TYPICAL_SIZE);
    private final LongArrayList operands = new LongArrayList(TYPICAL_SIZE);

    void add(Operation operation, int sourceOffset) {
        operations.add(operation);
        sourceOffsets.add(sourceOffset);
    }

    void addOperand(long operand) {
        operands.add(operand);
    }

    /** Makes each instruction from one index up to another a {@code nop}. */
    void blank(int from, int to) {
        int kept = operands.size();
        for (int i = from; i < size(); i++) {
            kept -= operations.get(i).operands().size();
        }
        int next = kept;
        for (int i = from; i < to; i++) {
            next += operations.set(i, Opcode.NOP).operands().size();
        }
        while (next < operands.size()) {
            operands.set(kept++, operands.get(next++));
        }
        while (operands.size() > kept) {
            operands.removeAtIndex(operands.size() - 1);
        }
    }

    int size() {
        return operations.size();
    }

    int operandCount() {
        return operands.size();
    }

    Operation operation(int instruction) {
        return operations.get(instruction);
    }

    int sourceOffset(int instruction) {
        return sourceOffsets.get(instruction);
    }

    long operand(int index) {
        return operands.get(index);
    }
}
