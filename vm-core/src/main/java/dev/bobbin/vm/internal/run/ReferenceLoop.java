package dev.bobbin.vm.internal.run;

import static dev.bobbin.vm.internal.link.Linked.A;
import static dev.bobbin.vm.internal.link.Linked.B;
import static dev.bobbin.vm.internal.link.Linked.C;
import static dev.bobbin.vm.internal.link.Linked.D;
import static dev.bobbin.vm.internal.link.Linked.DETAIL;
import static dev.bobbin.vm.internal.link.Linked.E;
import static dev.bobbin.vm.internal.link.Linked.SIZE;
import static dev.bobbin.vm.internal.run.SimpleSteps.DECLINED;

import dev.bobbin.vm.dialect.Shareable;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.value.Order;
import dev.bobbin.vm.internal.value.Slots;
import dev.bobbin.vm.internal.value.Tag;

/**
 * Takes over where the dispatch loop stops, for code that moves references and runs dialect instructions. Both need
 * calls, which that loop cannot afford. To save going back and forth, this also does the simplest of its instructions,
 * though only a few in a row.
 */
final class ReferenceLoop {
    /** How many steps, with no dialect instruction among them, are worth a return to the faster loop. */
    private static final int PATIENCE = 8;

    /**
     * The same after a fast path. Code that has those seldom goes long without one, and until HotSpot has compiled the
     * dispatch loop, which takes it a second or more, this one is by far the faster.
     */
    private static final int LONG_PATIENCE = 20;

    private final Execution execution;

    ReferenceLoop(Execution execution) {
        this.execution = execution;
    }

    /** Executes the instruction that the dispatch loop stopped at, and whatever of its kind follows. */
    void run() {
        for (long start = execution.fiber.pc; advance(execution.fiber); start = DECLINED) {
            long pc = execution.fiber.pc;
            int instruction = Code.int8(pc, 0);
            if (instruction == Linked.DIALECT) {
                do {
                    execution.handler.execute();
                } while (Code.int8(execution.fiber.pc, 0) == Linked.DIALECT);
            } else if (pc != start && mayBeTheDispatchLoops(instruction)) {
                return;
            } else {
                execution.slowPath.execute();
            }
        }
    }

    /** Whether to try the dispatch loop for what has been declined here, rather than go straight to the slow path. */
    private static boolean mayBeTheDispatchLoops(int instruction) {
        return switch (instruction) {
            case Linked.MOVE, Linked.KEEP, Linked.STORE, Linked.CAPTURE, Linked.SWITCH, Linked.ON_STACK -> false;
            case Linked.CALL, Linked.CALL_HOST, Linked.RETURN, Linked.TEST, Linked.BRANCH, Linked.BRANCH_INT -> false;
            case Linked.ADD, Linked.ADD_INT, Linked.SUB, Linked.SUB_INT, Linked.MUL, Linked.MUL_INT -> false;
            case Linked.BITWISE, Linked.BITWISE_INT, Linked.JUMP, Linked.LOOP -> false;
            default -> true;
        };
    }

    /** Goes on up to an instruction that needs more than this, and gives true; or until its patience ends. */
    private boolean advance(Fiber first) {
        Fiber fiber = first;
        long pc = fiber.pc;
        for (int patience = PATIENCE; patience > 0; patience--) {
            Slots stack = fiber.stack;
            int instruction = Code.int8(pc, 0);
            long next;
            if (instruction == Linked.FAST) {
                next = execution.handler.executeFast(fiber, pc);
                if (next == Handler.AT_FIBER) {
                    fiber = execution.fiber;
                    next = fiber.pc;
                }
                patience = LONG_PATIENCE;
            } else if (instruction == Linked.DIALECT) {
                next = DECLINED;
            } else if (instruction == Linked.STEP_LOOP || instruction == Linked.STRIDE_LOOP) {
                next = SimpleSteps.count(stack.tags, stack.bits, fiber.fp, pc, instruction, execution.budget);
            } else if (instruction == Linked.JUMP) {
                next = SimpleSteps.jump(pc, execution.budget);
            } else if (instruction == Linked.BRANCH_INT && stack.tags[fiber.fp + Code.int32(pc, A)] == Tag.INTEGER) {
                next = SimpleSteps.branchOn(
                        Order.of(stack.bits[fiber.fp + Code.int32(pc, A)], Code.int32(pc, D)), pc, execution.budget);
            } else if (instruction >= Linked.MOVE && instruction <= Linked.REFERENCE) {
                next = copy(fiber, stack, pc, instruction);
                patience++;
            } else if (instruction < Linked.SWITCH) {
                next = SimpleSteps.step(stack.tags, stack.bits, fiber.fp, pc, instruction, execution.budget);
            } else if (instruction == Linked.RESUME) {
                fiber.pc = pc;
                execution.calls.resume();
                fiber = execution.fiber;
                next = fiber.pc;
                patience = PATIENCE;
            } else {
                next = instruction == Linked.RETURN
                        ? leave(fiber, pc)
                        : instruction == Linked.CALL ? call(fiber, pc) : DECLINED;
            }
            if (next == DECLINED) {
                fiber.pc = pc;
                return true;
            }
            pc = next;
        }
        fiber.pc = pc;
        return false;
    }

    /** Executes a load, store or constant, unless it meets a cell or an unset local. */
    private static long copy(Fiber fiber, Slots stack, long pc, int instruction) {
        byte[] tags = stack.tags;
        int to = fiber.fp + Code.int32(pc, A);
        if (instruction <= Linked.STORE) {
            int from = fiber.fp + Code.int32(pc, B);
            byte tag = tags[from];
            if (tag > Tag.REFERENCE || (instruction == Linked.STORE && tags[to] == Tag.CELL)) {
                return DECLINED;
            } else if (tag < Tag.REFERENCE) {
                stack.set(to, tag, stack.bits[from]);
                return pc + SIZE;
            }
            Object value = stack.references[from];
            if (instruction == Linked.KEEP && value instanceof Shareable shareable) {
                shareable.markShared();
            }
            stack.setReference(to, Tag.REFERENCE, value);
        } else if (instruction == Linked.CONSTANT) {
            stack.set(to, (byte) Code.int8(pc, DETAIL), Code.int64(pc, D));
        } else {
            stack.setReference(to, Tag.REFERENCE, fiber.linkage.program.constants[Code.int32(pc, B)]);
        }
        return pc + SIZE;
    }

    private long call(Fiber fiber, long pc) {
        int first = fiber.fp + Code.int32(pc, B);
        if (first + Code.int32(pc, D) > fiber.stack.bits.length
                || fiber.frameTop >= fiber.frameLimit
                || !execution.budget.spendFromSlice(Code.int32(pc, E))) {
            return DECLINED;
        }
        fiber.pushFrame(pc + SIZE, fiber.fp + Code.int32(pc, A));
        fiber.fp = first;
        return pc + Code.int32(pc, C);
    }

    private long leave(Fiber fiber, long pc) {
        int from = fiber.fp + Code.int32(pc, B);
        if (fiber.stack.tags[from] > Tag.REFERENCE) {
            return DECLINED;
        }
        fiber.pc = pc;
        execution.calls.leave(from, Code.int32(pc, A));
        return fiber.pc;
    }
}
