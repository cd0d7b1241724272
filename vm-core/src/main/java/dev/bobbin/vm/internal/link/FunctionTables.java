package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.ExceptionRange;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.InstructionCursor;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.internal.value.Tag;
import dev.bobbin.vm.internal.verify.FlowFacts;
import dev.bobbin.vm.internal.verify.RangeTree;
import java.util.List;

/** Links what one function's instructions refer to: constants, dialect sites, jump tables and handlers. */
final class FunctionTables {
    private final Linker linker;
    private final FunctionCode function;
    private final FlowFacts facts;
    private final int[] labelWords;

    // Per entry of the function, one more than its index in the program; 0 until it is first used.
    private final int[] constantIndices;
    private final int[] tableIndices;

    FunctionTables(Linker linker, FunctionCode function, FlowFacts facts, int[] labelWords) {
        this.linker = linker;
        this.function = function;
        this.facts = facts;
        this.labelWords = labelWords;
        this.constantIndices = new int[function.constants().size()];
        this.tableIndices = new int[function.auxData().size()];
    }

    Value constant(int poolIndex, int origin) {
        Constant constant = function.constants().get(poolIndex);
        if (constant instanceof Constant.Int integer) {
            return Value.constant(Tag.INTEGER, integer.value(), origin);
        } else if (constant instanceof Constant.Real real) {
            return Value.constant(Tag.DOUBLE, Double.doubleToRawLongBits(real.value()), origin);
        } else if (constant instanceof Constant.Bool bool) {
            return Value.constant(Tag.BOOLEAN, bool.value() ? 1 : 0, origin);
        }
        return Value.constant(Tag.REFERENCE, programIndexOf(poolIndex), origin);
    }

    private int programIndexOf(int poolIndex) {
        if (constantIndices[poolIndex] == 0) {
            linker.constants()
                    .add(linker.module().dialect().valueOf(function.constants().get(poolIndex)));
            constantIndices[poolIndex] = linker.constants().size();
        }
        return constantIndices[poolIndex] - 1;
    }

    /** The dialect instruction under {@code at}, decoded. */
    Site site(InstructionCursor at, int topAfter) {
        List<Operand> kinds = at.operation().operands();
        long[] operands = new long[kinds.size()];
        Object[] resolved = new Object[kinds.size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = at.operand(i);
            if (kinds.get(i) == Operand.CONSTANT) {
                resolved[i] = linker.constants().get(programIndexOf((int) operands[i]));
            } else if (kinds.get(i) == Operand.AUX) {
                resolved[i] = function.auxData().get((int) operands[i]);
            }
        }
        return new Site(at.operation(), at.operation().flow(), operands, resolved, function.localCount(), topAfter);
    }

    /** The program's index for a jump table, which {@link #finish} fills in. */
    int jumpTable(int auxIndex) {
        if (tableIndices[auxIndex] == 0) {
            linker.jumpTables().add(new JumpTable(function.auxData().get(auxIndex)));
            tableIndices[auxIndex] = linker.jumpTables().size();
        }
        return tableIndices[auxIndex] - 1;
    }

    /** Resolves targets, now that every label has its place, and gives the handlers. */
    Handlers finish() {
        for (int tableIndex : tableIndices) {
            if (tableIndex > 0) {
                linker.jumpTables().get(tableIndex - 1).resolve(this::target);
            }
        }
        RangeTree ranges = facts.ranges();
        Handlers.Entry[] entries = new Handlers.Entry[2 * ranges.size()];
        for (int i = 0; i < ranges.size(); i++) {
            ExceptionRange range = ranges.get(i);
            int depth = facts.depthAt(facts.layout().indexAt(range.start()));
            if (depth != FlowFacts.UNREACHED) {
                entries[2 * i] = entry(range, range.handler(), depth);
                if (range.continueTarget() != ExceptionRange.NONE) {
                    entries[2 * i + 1] = entry(range, range.continueTarget(), depth);
                }
            }
        }
        return new Handlers(ranges, entries);
    }

    private Handlers.Entry entry(ExceptionRange range, int offset, int depth) {
        Target target = target(offset);
        int cost = LinkedFunction.costOfJump(facts.layout().indexAt(range.end()) - 1, target.index());
        return new Handlers.Entry(target.word(), function.localCount() + depth, cost, range.kind());
    }

    private Target target(int offset) {
        int index = facts.layout().indexAt(offset);
        return new Target(labelWords[index], index);
    }
}
