package dev.bobbin.vm.internal.verify;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.ExceptionRange;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.InstructionCursor;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.internal.value.Faults;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Follows every path through a function whose operands are in range. It proves one stack depth for each instruction,
 * and learns which locals are surely set there.
 *
 * <p>Only the first 64 locals after the parameters are followed. That keeps it linear: an instruction is visited again
 * only when it loses one of those 64 bits.
 */
public final class FlowFacts {
    /** The depth of an instruction that no path reaches. */
    public static final int UNREACHED = -1;

    private static final int NONE = -1;
    private static final int STRETCH = 1 << 14;

    private final Subject subject;
    private final Layout layout;
    private final RangeTree ranges;
    private final InstructionCursor cursor;

    // One node per instruction, then one per table, so that a table which many switches share is followed once.
    private final int[] depths;
    private final long[] setLocals;
    private final boolean[] labels;
    private final IntArrayList pending = new IntArrayList();
    private final BitSet stretchEntries = new BitSet(0);

    /** The instruction being visited. For a table it is the first, since any may lead there. */
    private int from;

    /** The top of {@link #pending}, kept apart so that straight code never touches that. */
    private int latest = NONE;

    private int maxDepth;
    private boolean mayReadUnset;

    FlowFacts(Subject subject, Layout layout, RangeTree ranges) {
        this.subject = subject;
        this.layout = layout;
        this.ranges = ranges;
        this.cursor = subject.cursor();
        int nodes = layout.count() + 1 + subject.function().auxData().size();
        this.depths = new int[nodes];
        this.setLocals = new long[nodes];
        this.labels = new boolean[nodes];
        Arrays.fill(depths, UNREACHED);
        for (int i = 0; i < ranges.size(); i++) {
            labels[layout.indexAt(ranges.get(i).start())] = true;
            labels[layout.indexAt(ranges.get(i).end())] = true;
        }
        reach(0, 0, 0);
        while (latest != NONE || pending.notEmpty()) {
            int node = latest != NONE ? latest : pending.removeAtIndex(pending.size() - 1);
            latest = NONE;
            visit(node);
        }
        checkRangeFloors();
    }

    /** Where the instructions start. */
    public Layout layout() {
        return layout;
    }

    /** The exception ranges. */
    public RangeTree ranges() {
        return ranges;
    }

    /** The stack depth before an instruction, or {@link #UNREACHED}. */
    public int depthAt(int index) {
        return depths[index];
    }

    /** The greatest stack depth. */
    public int maxDepth() {
        return maxDepth;
    }

    /** Whether something jumps to an instruction, or an exception range starts or ends there. */
    public boolean isLabel(int index) {
        return labels[index];
    }

    /**
     * Whether control can reach an instruction from an earlier stretch of 16,384. Going forward costs no fuel, so
     * these labels are where a long function must look at the clock.
     */
    public boolean entersStretch(int index) {
        return stretchEntries.get(index);
    }

    /** Whether every path to an instruction has stored to a local. */
    public boolean isSet(int index, int slot) {
        return slot < subject.function().parameterCount() || (setLocals[index] & bitOf(slot)) != 0;
    }

    /** Whether any load may find its local unset. */
    public boolean mayReadUnset() {
        return mayReadUnset;
    }

    /** How many values the verified instruction under {@code at} pops. */
    public static long popsOf(BytecodeModule module, InstructionCursor at) {
        Operation operation = at.operation();
        List<Operand> kinds = operation.operands();
        long pops = operation.pops();
        for (int i = 0; i < kinds.size(); i++) {
            pops += switch (kinds.get(i)) {
                case COUNT -> at.operand(i) * operation.popsPerCount();
                case CALLEE -> module.functions().get((int) at.operand(i)).parameterCount();
                case FUNCTION -> module.functions().get((int) at.operand(i)).captureCount();
                case HOST -> module.imports().get((int) at.operand(i)).arity();
                default -> 0;
            };
        }
        return pops;
    }

    private long bitOf(int slot) {
        int bit = slot - subject.function().parameterCount();
        return bit >= 0 && bit < Long.SIZE ? 1L << bit : 0;
    }

    private void visit(int node) {
        from = node > layout.count() ? 0 : node;
        if (node > layout.count()) {
            for (int target : Subject.targetsOf(subject.function().auxData().get(node - layout.count() - 1))) {
                jump(target, depths[node], setLocals[node]);
            }
        } else if (node < layout.count()) {
            visitInstruction(node);
        } else if (depths[node] == 0) {
            throw subject.error(ErrorCode.NO_RESULT, layout.offsetOf(node), Faults.NO_RESULT);
        }
    }

    private void visitInstruction(int index) {
        cursor.moveTo(layout.offsetOf(index));
        Operation operation = cursor.operation();
        long pops = popsOf(subject.module(), cursor);
        if (pops > depths[index]) {
            boolean isWalc = operation.code() <= Opcode.POW.code();
            String reason = operation.mnemonic() + " needs " + pops + " values but the stack holds " + depths[index];
            throw cursor.error(ErrorCode.STACK_UNDERFLOW, isWalc ? Faults.TOO_FEW_OPERANDS : reason);
        }
        long depth = depths[index] - pops + operation.pushes();
        if (depth > FunctionCode.MAX_SLOTS) {
            throw cursor.error(ErrorCode.TOO_LARGE, "the stack holds more than " + FunctionCode.MAX_SLOTS + " values");
        }
        long set = setLocals[index];
        if (operation == Opcode.STORE) {
            set |= bitOf((int) cursor.operand(0));
        } else if (operation == Opcode.LOAD) {
            mayReadUnset |= !isSet(index, (int) cursor.operand(0));
        }
        if (labels[index]) {
            reachHandlers(index);
        }
        if (operation == Opcode.SWITCH) {
            reach(layout.count() + 1 + (int) cursor.operand(0), (int) depth, set);
        } else if (operation.flow() == Flow.JUMP || operation.flow() == Flow.BRANCH) {
            jump(cursor.operand(operation.operands().indexOf(Operand.TARGET)), (int) depth, set);
        }
        if (operation.flow().fallsThrough()) {
            reach(index + 1, (int) depth, set);
        }
    }

    /** A handler can be entered from anywhere in its range, so it is taken to have no local set. */
    private void reachHandlers(int index) {
        int offset = layout.offsetOf(index);
        for (int i = ranges.lastStartingBy(offset); i >= 0 && ranges.get(i).start() == offset; i--) {
            ExceptionRange range = ranges.get(i);
            jump(range.handler(), depths[index] + (range.kind() == ExceptionRange.Kind.CATCH ? 1 : 0), 0);
            if (range.continueTarget() != ExceptionRange.NONE) {
                jump(range.continueTarget(), depths[index], 0);
            }
        }
    }

    private void jump(long target, int depth, long set) {
        int index = layout.indexAt(target);
        labels[index] = true;
        reach(index, depth, set);
    }

    private void reach(int node, int depth, long set) {
        if (node / STRETCH > from / STRETCH && node <= layout.count()) {
            stretchEntries.set(node);
            labels[node] = true;
        }
        if (depths[node] == UNREACHED) {
            depths[node] = depth;
            setLocals[node] = set;
            maxDepth = Math.max(maxDepth, depth);
            schedule(node);
        } else if (depths[node] != depth) {
            throw subject.error(
                    ErrorCode.STACK_MISMATCH,
                    node <= layout.count() ? layout.offsetOf(node) : cursor.offset(),
                    "one path arrives with " + depths[node] + " values on the stack and another with " + depth);
        } else if ((setLocals[node] & ~set) != 0) {
            setLocals[node] &= set;
            schedule(node);
        }
    }

    private void schedule(int node) {
        if (latest != NONE) {
            pending.add(latest);
        }
        latest = node;
    }

    /** A handler finds the stack as its range did, so nothing in the range may pop that far. */
    private void checkRangeFloors() {
        int range = RangeTree.NONE;
        int next = 0;
        for (int index = 0; ranges.size() > 0 && index < layout.count(); index++) {
            int offset = layout.offsetOf(index);
            range = ranges.enclosing(range, offset);
            while (next < ranges.size() && ranges.get(next).start() == offset) {
                range = next++;
            }
            if (range == RangeTree.NONE || depths[index] == UNREACHED) {
                continue;
            }
            cursor.moveTo(offset);
            int floor = floorOf(range);
            if (floor == UNREACHED || depths[index] - popsOf(subject.module(), cursor) < floor) {
                throw belowFloor(offset, floor);
            }
        }
        for (int inner = 0; inner < ranges.size(); inner++) {
            int outer = ranges.parent(inner);
            if (outer != RangeTree.NONE
                    && floorOf(inner) != UNREACHED
                    && (floorOf(outer) == UNREACHED || floorOf(inner) < floorOf(outer))) {
                throw belowFloor(ranges.get(inner).start(), floorOf(outer));
            }
        }
    }

    private VerifyException belowFloor(int offset, int floor) {
        String reason = floor == UNREACHED
                ? "this is in an exception range whose start is never reached"
                : "this pops a value from before its exception range";
        return subject.error(ErrorCode.BAD_RANGE, offset, reason);
    }

    private int floorOf(int range) {
        return depths[layout.indexAt(ranges.get(range).start())];
    }
}
