package dev.bobbin.vm.internal.run;

import static dev.bobbin.vm.internal.link.Linked.A;
import static dev.bobbin.vm.internal.link.Linked.B;
import static dev.bobbin.vm.internal.link.Linked.C;
import static dev.bobbin.vm.internal.link.Linked.D;
import static dev.bobbin.vm.internal.link.Linked.DETAIL;
import static dev.bobbin.vm.internal.link.Linked.E;
import static dev.bobbin.vm.internal.link.Linked.SIZE;

import dev.bobbin.vm.dialect.Shareable;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.value.Order;
import dev.bobbin.vm.internal.value.Slots;
import dev.bobbin.vm.internal.value.Tag;
import java.util.Arrays;

/**
 * Takes over where the dispatch loop stops, for code that moves references and runs dialect instructions. Both need
 * calls, which that loop cannot afford. To save going back and forth, this also does the simplest of its instructions,
 * though only a few in a row.
 */
final class ReferenceLoop {
    /** How many steps, with no dialect instruction among them, are worth one return to the faster loop. */
    private static final int PATIENCE = 8;

    // In place of the next address, with nothing changed: it is the slow path's, or may be the dispatch loop's.
    private static final long UNCOMMON = 0;
    private static final long ARITHMETIC = 1;

    private final Execution execution;

    ReferenceLoop(Execution execution) {
        this.execution = execution;
    }

    /** Executes the instruction that the dispatch loop stopped at, and whatever of its kind follows. */
    void run() {
        Fiber fiber = execution.fiber;
        long start = fiber.pc;
        long pc = start;
        for (int patience = PATIENCE; patience > 0; start = UNCOMMON) {
            pc = copy(fiber, pc);
            fiber.pc = pc;
            int instruction = Code.int8(pc, 0);
            if (instruction == Linked.FAST) {
                pc = execution.handler.executeFast(fiber, pc);
                if (pc != Handler.AT_FIBER) {
                    patience = PATIENCE;
                    continue;
                }
            } else if (instruction == Linked.DIALECT) {
                execution.handler.execute();
            } else if (instruction == Linked.RESUME) {
                execution.calls.resume();
            } else {
                long next = step(fiber, pc, instruction);
                if (next > ARITHMETIC) {
                    pc = next;
                    patience--;
                    continue;
                } else if (next == ARITHMETIC && pc != start) {
                    return;
                }
                execution.slowPath.execute();
            }
            fiber = execution.fiber;
            pc = fiber.pc;
            patience = PATIENCE;
        }
        fiber.pc = pc;
    }

    /** Executes loads, stores and constants up to any other instruction, or one that meets a cell or an unset local. */
    private static long copy(Fiber fiber, long first) {
        Slots stack = fiber.stack;
        byte[] tags = stack.tags;
        long[] bits = stack.bits;
        int fp = fiber.fp;
        for (long pc = first; ; pc += SIZE) {
            int instruction = Code.int8(pc, 0);
            if (instruction < Linked.MOVE || instruction > Linked.REFERENCE) {
                return pc;
            }
            int to = fp + Code.int32(pc, A);
            if (instruction <= Linked.STORE) {
                int from = fp + Code.int32(pc, B);
                byte tag = tags[from];
                if (tag > Tag.REFERENCE || (instruction == Linked.STORE && tags[to] == Tag.CELL)) {
                    return pc;
                } else if (tag < Tag.REFERENCE) {
                    tags[to] = tag;
                    bits[to] = bits[from];
                    continue;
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
        }
    }

    /** Executes the common case of an instruction, and gives the address of the next. */
    private long step(Fiber fiber, long pc, int instruction) {
        return switch (instruction) {
            case Linked.ADD, Linked.STRIDE_LOOP -> addSlot(fiber, pc);
            case Linked.ADD_INT, Linked.STEP_LOOP -> add(fiber, pc, Code.int32(pc, C));
            case Linked.SUB_INT -> add(fiber, pc, -(long) Code.int32(pc, C));
            case Linked.CLEAR -> clear(fiber, pc);
            case Linked.BRANCH -> compareSlots(fiber, pc);
            case Linked.BRANCH_INT -> compare(fiber, pc, Code.int32(pc, D));
            case Linked.TEST -> test(fiber, pc);
            case Linked.JUMP -> jump(pc);
            case Linked.LOOP -> loop(fiber, pc);
            case Linked.CALL -> call(fiber, pc);
            case Linked.RETURN -> leave(fiber, pc);
            case Linked.MOVE, Linked.KEEP, Linked.STORE, Linked.CAPTURE -> UNCOMMON;
            case Linked.SWITCH, Linked.CALL_HOST, Linked.ON_STACK -> UNCOMMON;
            default -> ARITHMETIC;
        };
    }

    static long clear(Fiber fiber, long pc) {
        Arrays.fill(fiber.stack.tags, fiber.fp + Code.int32(pc, A), fiber.fp + Code.int32(pc, B), Tag.UNSET);
        return pc + SIZE;
    }

    private static long addSlot(Fiber fiber, long pc) {
        int c = fiber.fp + Code.int32(pc, C);
        return fiber.stack.tags[c] == Tag.INTEGER ? add(fiber, pc, fiber.stack.bits[c]) : ARITHMETIC;
    }

    private static long add(Fiber fiber, long pc, long y) {
        Slots stack = fiber.stack;
        int b = fiber.fp + Code.int32(pc, B);
        long x = stack.bits[b];
        long sum = x + y;
        if (stack.tags[b] != Tag.INTEGER || ((x ^ sum) & (y ^ sum)) < 0) {
            return ARITHMETIC;
        }
        stack.set(fiber.fp + Code.int32(pc, A), Tag.INTEGER, sum);
        return pc + SIZE;
    }

    private long compareSlots(Fiber fiber, long pc) {
        int d = fiber.fp + Code.int32(pc, D);
        return fiber.stack.tags[d] == Tag.INTEGER ? compare(fiber, pc, fiber.stack.bits[d]) : ARITHMETIC;
    }

    private long compare(Fiber fiber, long pc, long y) {
        int a = fiber.fp + Code.int32(pc, A);
        if (fiber.stack.tags[a] != Tag.INTEGER) {
            return ARITHMETIC;
        }
        long x = fiber.stack.bits[a];
        int order = x < y ? Order.LESS : x > y ? Order.GREATER : Order.EQUAL;
        return (order & Code.int8(pc, DETAIL)) == 0 ? pc + SIZE : jump(pc);
    }

    private long test(Fiber fiber, long pc) {
        int a = fiber.fp + Code.int32(pc, A);
        if (fiber.stack.tags[a] != Tag.BOOLEAN) {
            return UNCOMMON;
        }
        return fiber.stack.bits[a] == Code.int8(pc, DETAIL) ? jump(pc) : pc + SIZE;
    }

    private long jump(long pc) {
        return execution.budget.spendFromSlice(Code.int32(pc, B)) ? pc + Code.int32(pc, C) : UNCOMMON;
    }

    private long loop(Fiber fiber, long pc) {
        long head = jump(pc);
        if (head == UNCOMMON) {
            return UNCOMMON;
        }
        long next = Code.int32(pc, A) == Linked.BRANCH
                ? compareSlots(fiber, head)
                : compare(fiber, head, Code.int32(head, D));
        return next > ARITHMETIC ? next : head;
    }

    private long call(Fiber fiber, long pc) {
        int first = fiber.fp + Code.int32(pc, B);
        if (first + Code.int32(pc, D) > fiber.stack.bits.length
                || fiber.frameTop >= fiber.frameLimit
                || !execution.budget.spendFromSlice(Code.int32(pc, E))) {
            return UNCOMMON;
        }
        fiber.pushFrame(pc + SIZE, fiber.fp + Code.int32(pc, A));
        fiber.fp = first;
        return pc + Code.int32(pc, C);
    }

    private long leave(Fiber fiber, long pc) {
        int from = fiber.fp + Code.int32(pc, B);
        if (fiber.stack.tags[from] > Tag.REFERENCE) {
            return UNCOMMON;
        }
        execution.calls.leave(from, Code.int32(pc, A));
        return fiber.pc;
    }
}
