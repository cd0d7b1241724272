package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.RunException;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.dialect.Cell;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Shareable;
import dev.bobbin.vm.dialect.ValueKind;
import dev.bobbin.vm.internal.link.JumpTable;
import dev.bobbin.vm.internal.link.Linked;
import dev.bobbin.vm.internal.link.LinkedFunction;
import dev.bobbin.vm.internal.link.LinkedProgram;
import dev.bobbin.vm.internal.link.Target;
import dev.bobbin.vm.internal.value.ArrayValue;
import dev.bobbin.vm.internal.value.Faults;
import dev.bobbin.vm.internal.value.Slots;
import dev.bobbin.vm.internal.value.Tag;
import java.util.Objects;

/**
 * Executes in full any one linked instruction that the two loops may leave undone. An operator's operands are pushed
 * above the frame, in their source order, and the dialect works on them there. Of a fused pair of instructions, this
 * executes the first.
 */
final class SlowPath {
    private final Execution execution;
    private final HostInvocation hosts;

    SlowPath(Execution execution) {
        this.execution = execution;
        this.hosts = new HostInvocation(execution);
    }

    void execute() {
        Fiber fiber = execution.fiber;
        long pc = fiber.pc;
        int instruction = Code.int8(pc, 0);
        switch (instruction) {
            case Linked.FINISH -> execution.coroutines.finish();
            case Linked.ON_STACK -> onStack(fiber, Code.source(pc), Code.int32(pc, Linked.B));
            case Linked.JUMP, Linked.LOOP -> jump(fiber);
            case Linked.RETURN -> leave(fiber);
            case Linked.CALL, Linked.CALL_VALUE -> call(fiber, instruction == Linked.CALL);
            case Linked.CALL_HOST -> {
                int importIndex = Code.int32(pc, Linked.C);
                expose(fiber, fiber.slot(Linked.B) + fiber.linkage.program.hosts[importIndex].arity());
                hosts.invoke(importIndex);
                finish(fiber);
            }
            case Linked.CAPTURE -> {
                ClosureValue running = (ClosureValue) Objects.requireNonNull(fiber.stack.references[fiber.fp - 1]);
                running.captures.load(Code.int32(pc, Linked.B), fiber.stack, fiber.slot(Linked.A));
                fiber.pc += Linked.SIZE;
            }
            case Linked.POLL -> {
                execution.budget.poll();
                fiber.pc += Linked.SIZE;
            }
            case Linked.PROBE -> {
                int number = Code.int32(pc, Linked.A);
                if (number == 0) {
                    execution.dispatches++;
                } else {
                    fiber.linkage.program.probes.get(number - 1).hit(fiber.stack, fiber.fp, fiber.data);
                }
                fiber.pc += Linked.SIZE;
            }
            default -> {
                if (Shortcuts.execute(fiber, instruction)) {
                    fiber.pc += Linked.SIZE;
                } else {
                    aboveFrame(fiber, instruction);
                }
            }
        }
    }

    private void aboveFrame(Fiber fiber, int instruction) {
        long pc = fiber.pc;
        Slots stack = fiber.stack;
        exposeAboveFrame(fiber);
        switch (instruction) {
            case Linked.MOVE, Linked.STORE, Linked.KEEP -> {
                pushOperand(fiber, Linked.B);
                if (instruction == Linked.KEEP
                        && stack.kindAt(0) == ValueKind.REFERENCE
                        && stack.valueAt(0) instanceof Shareable value) {
                    value.markShared();
                }
                finish(fiber);
            }
            case Linked.SQRT, Linked.MATH -> {
                int importIndex = Code.int32(pc, Linked.D);
                pushOperand(fiber, Linked.B);
                if (fiber.linkage.program.hosts[importIndex].arity() == 2) {
                    pushOperand(fiber, Linked.C);
                }
                hosts.invoke(importIndex);
                finish(fiber);
            }
            case Linked.ARRAY_SET, Linked.ARRAY_SET_CONSTANT -> arraySet(fiber, instruction == Linked.ARRAY_SET);
            case Linked.TEST, Linked.BRANCH, Linked.BRANCH_INT, Linked.BRANCH_DOUBLE -> branch(fiber, instruction);
            case Linked.SWITCH -> select(fiber);
            default -> operator(fiber, instruction);
        }
    }

    private void operator(Fiber fiber, int instruction) {
        boolean isIncrement = Code.source(fiber.pc) == Opcode.NOP;
        if (!isIncrement) {
            pushOperand(fiber, Linked.B);
        }
        if (instruction <= Linked.STRIDE_LOOP) {
            pushOperand(fiber, Linked.C);
        } else if (instruction <= Linked.STEP_LOOP) {
            pushConstant(fiber, Tag.INTEGER, Code.int32(fiber.pc, Linked.C));
        } else if (instruction <= Linked.DOUBLE_DIV) {
            pushConstant(fiber, Tag.DOUBLE, Code.int64(fiber.pc, Linked.D));
        }
        if (isIncrement) {
            fiber.linkage.program.dialect.increment(Code.int32(fiber.pc, Linked.A), machine());
            fiber.pc += Linked.SIZE;
        } else {
            operate(fiber);
            finish(fiber);
        }
    }

    private void arraySet(Fiber fiber, boolean fromSlot) {
        pushOperand(fiber, Linked.A);
        pushOperand(fiber, Linked.B);
        if (fromSlot) {
            pushOperand(fiber, Linked.C);
        } else {
            pushConstant(fiber, (byte) Code.int8(fiber.pc, Linked.DETAIL), Code.int64(fiber.pc, Linked.D));
        }
        operate(fiber);
        fiber.pc += Linked.SIZE;
    }

    private void branch(Fiber fiber, int instruction) {
        long pc = fiber.pc;
        pushOperand(fiber, Linked.A);
        if (instruction != Linked.TEST) {
            if (instruction == Linked.BRANCH) {
                pushOperand(fiber, Linked.D);
            } else if (instruction == Linked.BRANCH_INT) {
                pushConstant(fiber, Tag.INTEGER, Code.int32(pc, Linked.D));
            } else {
                pushConstant(fiber, Tag.DOUBLE, Code.int64(pc, Linked.D));
            }
            operate(fiber);
        }
        fiber.field = Linked.C;
        boolean holds = fiber.stack.kindAt(0) == ValueKind.BOOLEAN
                ? fiber.stack.booleanAt(0)
                : fiber.linkage.program.dialect.test(machine());
        fiber.field = 0;
        if (holds == Code.hasFlag(pc, Linked.WHEN_TRUE)) {
            jump(fiber);
        } else {
            fiber.pc += Linked.SIZE;
        }
    }

    /** Takes the branch at the fiber's pc. */
    void jump(Fiber fiber) {
        fiber.field = Linked.C;
        execution.budget.spend(Code.int32(fiber.pc, Linked.B));
        fiber.field = 0;
        fiber.pc += Code.int32(fiber.pc, Linked.C);
    }

    private void select(Fiber fiber) {
        LinkedProgram program = fiber.linkage.program;
        JumpTable table = program.jumpTables[Code.int32(fiber.pc, Linked.B)];
        pushOperand(fiber, Linked.A);
        Target target = null;
        if (table.hasIntegerKeys() && fiber.stack.kindAt(0) == ValueKind.INTEGER) {
            target = table.find(fiber.stack.longAt(0));
        } else {
            Object key = fiber.stack.valueAt(0);
            if (table.hasIntegerKeys() || !(key instanceof String)) {
                key = program.dialect.switchKey(key, machine());
            }
            if (key instanceof String text) {
                execution.budget.spend(text.length());
                target = table.find(text);
            } else if (key instanceof Long number) {
                target = table.find(number);
            }
        }
        if (target == null) {
            fiber.pc += Linked.SIZE;
        } else {
            execution.budget.spend(LinkedFunction.costOfJump(Code.int32(fiber.pc, Linked.C), target.index()));
            fiber.pc = program.addressOf(target.word());
        }
    }

    private void call(Fiber fiber, boolean direct) {
        long pc = fiber.pc;
        int first = fiber.slot(Linked.B);
        ClosureValue callee = direct
                ? fiber.linkage.closure(fiber.linkage.program.functionAt(pc + Code.int32(pc, Linked.C)).index)
                : Calls.calleeIn(fiber.stack, first - 1, Code.int32(pc, Linked.C));
        expose(fiber, first + callee.parameterCount);
        execution.calls.call(callee, first, fiber.slot(Linked.A), pc + Linked.SIZE);
    }

    private void leave(Fiber fiber) {
        int from = fiber.slot(Linked.B);
        if (fiber.stack.tags[from] > Tag.REFERENCE) {
            exposeAboveFrame(fiber);
            pushOperand(fiber, Linked.B);
            from = fiber.stack.top - 1;
        }
        execution.calls.leave(from, Code.int32(fiber.pc, Linked.A));
    }

    private void onStack(Fiber fiber, Opcode opcode, int operand) {
        Slots stack = fiber.stack;
        expose(fiber, fiber.slot(Linked.A));
        switch (opcode) {
            case TAIL_CALL -> {
                ClosureValue callee = fiber.linkage.closure(operand);
                execution.calls.tailCall(callee, callee.parameterCount);
                return;
            }
            case TAIL_CALL_VALUE -> {
                execution.calls.tailCall(Calls.calleeIn(stack, stack.indexOf(operand), operand), operand);
                return;
            }
            case THROW -> {
                Object value = stack.pop();
                throw new RunException(
                        value instanceof String text ? text : "uncaught " + Faults.describe(value), value);
            }
            case DATA_PUSH -> stack.popTo(fiber.data);
            case DATA_POP -> fiber.data.popTo(stack);
            case CLOSURE -> stack.pushReference(execution.calls.close(operand));
            case ARRAY_OF -> stack.pushReference(ArrayValue.popFrom(stack, operand, execution.budget));
            default -> operate(fiber);
        }
        fiber.pc += Linked.SIZE;
    }

    /** Tells the stack where its top is, which the loop does not track. */
    private static void expose(Fiber fiber, int top) {
        fiber.stack.base = fiber.fp;
        fiber.stack.top = top;
    }

    private static void exposeAboveFrame(Fiber fiber) {
        expose(fiber, fiber.fp + fiber.linkage.program.functionAt(fiber.pc).frameSize);
    }

    private Machine machine() {
        return execution.handler.withoutSite();
    }

    private void operate(Fiber fiber) {
        fiber.linkage.program.dialect.operate(Code.source(fiber.pc), machine());
    }

    private void pushOperand(Fiber fiber, int field) {
        int slot = fiber.slot(field);
        fiber.field = field;
        if (fiber.stack.tags[slot] == Tag.UNSET) {
            LinkedProgram program = fiber.linkage.program;
            throw program.dialect.unsetLocal(program.functionAt(fiber.pc).code.localName(slot - fiber.fp));
        }
        pushSlot(slot, machine());
        fiber.field = 0;
    }

    /** Pushes an instruction's constant, below the other operand if that is where the source had it. */
    private static void pushConstant(Fiber fiber, byte tag, long bits) {
        Slots stack = fiber.stack;
        if (Code.hasFlag(fiber.pc, Linked.SWAPPED)) {
            stack.pushCopy(stack, stack.top - 1);
            stack.set(stack.top - 2, tag, bits);
        } else {
            stack.push(tag, bits);
        }
    }

    /** Pops the result into the instruction's destination, and moves on. */
    private void finish(Fiber fiber) {
        int destination = fiber.slot(Linked.A);
        // Any other slot may still bear the tag of a cell from a frame that has ended.
        boolean mayBeLinked = fiber.stack.tags[destination] == Tag.CELL
                && fiber.linkage.program.dialect.opensFrames()
                && destination - fiber.fp
                        < fiber.linkage.program.functionAt(fiber.pc).code.localCount();
        fiber.field = Linked.A;
        popToSlot(destination, mayBeLinked, machine());
        fiber.field = 0;
        fiber.pc += Linked.SIZE;
    }

    /** Pushes the value of a slot that is set, through its cell if it has one. */
    void pushSlot(int slot, Machine machine) {
        Slots stack = execution.fiber.stack;
        if (stack.tags[slot] == Tag.CELL && stack.references[slot] instanceof Cell cell) {
            cell.load(machine);
        } else {
            stack.pushCopy(stack, slot);
        }
    }

    /** Pops a value into a slot, through its cell if it has one. */
    void popToSlot(int slot, boolean mayBeLinked, Machine machine) {
        Slots stack = execution.fiber.stack;
        if (mayBeLinked && stack.tags[slot] == Tag.CELL && stack.references[slot] instanceof Cell cell) {
            cell.store(machine);
        } else {
            stack.copy(slot, stack, stack.indexOf(0));
            stack.top--;
        }
    }
}
