package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.InstructionCursor;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.internal.value.MathFunction;
import dev.bobbin.vm.internal.value.Tag;
import dev.bobbin.vm.internal.verify.FlowFacts;
import dev.bobbin.vm.internal.verify.Layout;
import dev.bobbin.vm.internal.verify.Verifier;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Links one verified function, in one pass over its instructions. */
final class Translator {
    private final Linker linker;
    private final BytecodeModule module;
    private final FunctionCode function;
    private final FlowFacts facts;
    private final Layout layout;
    private final InstructionCursor cursor;
    private final CodeWriter code;
    private final DeferredStack stack;
    private final OperatorSelector operators;
    private final FunctionTables tables;
    private final @Nullable Probes probes;
    private final boolean openFrame;

    /** Per source instruction that is a label, its first linked word. */
    private final int[] labelWords;

    /** Pairs of a linked branch and the index of its source target. */
    private final IntArrayList branches = new IntArrayList(0);

    private final Binding binding;

    private int index;

    /** The start of the latest fast path, if that has one result. */
    private int lastFastResult = CodeWriter.NONE;

    Translator(Linker linker, FunctionCode function) {
        this.linker = linker;
        this.module = linker.module();
        this.function = function;
        this.facts = Verifier.verify(module, function);
        this.layout = facts.layout();
        this.cursor = new InstructionCursor(module, function);
        this.code = linker.code();
        this.stack = new DeferredStack(code, function.localCount(), linker.showsSteps());
        this.probes = linker.probes();
        this.operators = new OperatorSelector(code, stack);
        this.labelWords = new int[layout.count() + 1];
        this.tables = new FunctionTables(linker, function, facts, labelWords);
        this.binding = new Binding(function, stack, linker.constants());
        this.openFrame = module.dialect().opensFrames();
    }

    LinkedFunction translate(int functionIndex) {
        int start = code.next();
        code.label();
        code.from(0);
        if (function.localCount() > function.parameterCount() && (facts.mayReadUnset() || openFrame)) {
            code.clear(function.parameterCount(), function.localCount());
        }
        if (probes != null) {
            probes.beginFunction(functionIndex);
        }
        for (index = 0; index <= layout.count(); index++) {
            if (facts.depthAt(index) != FlowFacts.UNREACHED) {
                translateInstruction();
            }
        }
        code.next();
        // Last to first, so that a jump which is landed on already knows where it ends up.
        for (int i = branches.size() - 2; i >= 0; i -= 2) {
            int target = labelWords[branches.get(i + 1)];
            code.aim(branches.get(i), linker.fuses() && target > branches.get(i) ? code.pastFreeJump(target) : target);
        }
        if (probes != null) {
            probes.endFunction(start);
        }
        int frameSize = function.localCount() + facts.maxDepth() + LinkedFunction.SPARE_SLOTS;
        boolean isFormula = linker.fuses()
                && module.dialect() == Dialect.CORE
                && FormulaCheck.passes(code, start, function.parameterCount(), cost());
        return new LinkedFunction(function, functionIndex, start, frameSize, cost(), isFormula, tables.finish());
    }

    private int cost() {
        return layout.count() + function.localCount() - function.parameterCount();
    }

    /** Whether a fast path may read loads and constants where they lie. */
    private boolean defers() {
        return linker.fuses() || linker.showsSteps();
    }

    private void translateInstruction() {
        if (facts.isLabel(index) || !defers()) {
            stack.settleAll();
            stack.reset(facts.depthAt(index));
            code.label();
            labelWords[index] = code.next();
        }
        code.from(layout.offsetOf(index));
        if (facts.entersStretch(index)) {
            code.begin(Linked.POLL);
        }
        if (index == layout.count()) {
            leave();
            return;
        }
        cursor.moveTo(layout.offsetOf(index));
        if (probes != null) {
            probes.beforeInstruction(index, cursor.offset(), facts.depthAt(index));
        }
        if (cursor.operation() instanceof Opcode opcode) {
            translateCore(opcode, opcode.operands().isEmpty() ? 0 : cursor.operand(0));
        } else if (module.dialect().isIncrement(cursor.operation())) {
            increment((int) cursor.operand(0));
        } else {
            translateDialect();
        }
    }

    private void translateCore(Opcode opcode, long operand) {
        int origin = cursor.offset();
        int number = (int) operand;
        switch (opcode) {
            case PUSH -> stack.push(Value.constant(Tag.DOUBLE, operand, origin));
            case PUSH_INT -> stack.push(Value.constant(Tag.INTEGER, operand, origin));
            case PUSH_CONST -> stack.push(tables.constant(number, origin));
            case PUSH_NULL -> stack.push(Value.constant(Tag.NULL, 0, origin));
            case PUSH_TRUE -> stack.push(Value.constant(Tag.BOOLEAN, 1, origin));
            case PUSH_FALSE -> stack.push(Value.constant(Tag.BOOLEAN, 0, origin));
            case LOAD -> stack.push(Value.inSlot(number, origin, openFrame || !facts.isSet(index, number)));
            case STORE -> store(number);
            case LOAD_CAPTURE -> produce(Linked.CAPTURE, 0, number, 0);
            case NOP -> {}
            case POP -> {
                stack.settleFallible();
                stack.drop(1);
            }
            case DUP -> {
                stack.settleFallible();
                stack.push(stack.waiting(0));
            }
            case SWAP -> swap();
            case ADD, SUB, MUL, DIV, POW, REM, BIT_AND, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT, ARRAY_GET ->
                operators.binary(opcode);
            case EQ, NE, LT, LE, GT, GE -> compare(opcode);
            case NEG -> operators.unary(Linked.NEG, opcode);
            case TO_DOUBLE -> operators.unary(Linked.TO_DOUBLE, opcode);
            case KEEP -> operators.unary(Linked.KEEP, opcode);
            case BIT_NOT, TO_INT, NOT, ARRAY_LENGTH -> operators.unary(Linked.UNARY, opcode);
            case ARRAY_SET -> operators.arraySet();
            case JUMP -> jump(layout.indexAt(operand));
            case JUMP_IF, JUMP_UNLESS -> test(opcode == Opcode.JUMP_IF, layout.indexAt(operand));
            case SWITCH -> {
                Value key = popCondition();
                code.begin(Linked.SWITCH).word(key.slot(), key.origin());
                code.word(tables.jumpTable(number)).word(index);
            }
            case CALL -> call(number);
            case CALL_VALUE -> {
                stack.settleTop(number + 1);
                produce(Linked.CALL_VALUE, number + 1, stack.top() - number, number);
            }
            case CALL_HOST -> callHost(number);
            case RETURN -> leave();
            case DATA_PUSH, DATA_POP, THROW, TAIL_CALL, TAIL_CALL_VALUE, CLOSURE, NEW_ARRAY, ARRAY_OF -> {
                stack.settleAll();
                code.begin(Linked.ON_STACK, opcode, 0, 0).word(stack.top()).word(number);
                stack.reset(depthAfter());
            }
        }
    }

    /** An addition with no source opcode, which is how the slow path knows it. */
    private void increment(int slot) {
        Value amount = stack.pop();
        stack.settleReadsOf(slot);
        if (amount.isSmallInteger()) {
            code.begin(Linked.ADD_INT, Opcode.NOP, Linked.INTEGERS_ONLY, 0)
                    .word(slot)
                    .word(slot)
                    .word((int) amount.bits());
        } else {
            amount = stack.inSlot(amount, 0);
            code.begin(Linked.ADD, Opcode.NOP, Linked.INTEGERS_ONLY, 0)
                    .word(slot)
                    .word(slot)
                    .word(amount.slot(), amount.origin());
        }
    }

    private void translateDialect() {
        int pops = (int) FlowFacts.popsOf(module, cursor);
        Site site = fusedSite();
        linker.sites().add(site);
        int fast = defers() && site.parts == 1 && site.fallsThrough ? fastPath(site, pops) : CodeWriter.NONE;
        stack.settleAll();
        int targetOperand = cursor.operation().operands().indexOf(Operand.TARGET);
        int target = targetOperand < 0 ? index + 1 : layout.indexAt(cursor.operand(targetOperand));
        code.begin(Linked.DIALECT)
                .word(stack.top())
                .word(costOfJump(target))
                .word(0)
                .word(linker.sites().size() - 1);
        if (targetOperand >= 0) {
            aimLater(target);
        }
        if (fast != CodeWriter.NONE) {
            code.aim(fast, code.last());
            lastFastResult = site.flow == Flow.NEXT && site.operation.pushes() == 1 ? fast : CodeWriter.NONE;
        }
        stack.reset(depthAfter());
    }

    /** Emits the dialect's fast path for a site, if it has one, and gives its start. */
    private int fastPath(Site site, int pops) {
        stack.settleAllBut(stack.waitsWithNull() ? 0 : pops);
        site.fastPath = module.dialect().fastPath(binding.of(site, pops));
        if (site.fastPath == null) {
            return CodeWriter.NONE;
        }
        code.begin(Linked.FAST).word(stack.top() - pops).word(Linked.SIZE).word(0);
        return code.word(linker.sites().size() - 1).last();
    }

    /** Emits a store, which a fast path that has just made the value can leave out. */
    private void copyToLocal(int slot, Value value) {
        int fast = lastFastResult;
        int handler = code.last();
        boolean isItsResult = fast != CodeWriter.NONE
                && handler == fast + code.get(fast, Linked.C) / Integer.BYTES
                && value.slot() == stack.top()
                && value.slot() == code.get(fast, Linked.A);
        if (!openFrame) {
            stack.copy(slot, value);
        } else {
            if (value.slot() == stack.top() && code.lastComputes(value.slot())) {
                code.handOn(Linked.THEN_STORE);
            }
            code.begin(Linked.STORE).word(slot).word(value.slot(), value.origin());
        }
        if (isItsResult) {
            code.set(fast, Linked.A, slot);
            code.set(fast, Linked.B, (code.next() - handler) * Integer.BYTES);
        }
    }

    /** The instruction under the cursor, with those after it that the dialect joins to it. Ends at the last. */
    private Site fusedSite() {
        Site site = tables.site(cursor, function.localCount() + depthAfter());
        while (linker.fuses() && site.flow == Flow.NEXT && index + 1 < layout.count() && !facts.isLabel(index + 1)) {
            cursor.moveTo(layout.offsetOf(index + 1));
            Operation next = cursor.operation();
            Operation fused = next instanceof Opcode ? null : module.dialect().fuse(site.operation, next);
            if (fused == null) {
                cursor.moveTo(layout.offsetOf(index));
                break;
            }
            index++;
            site = site.followedBy(tables.site(cursor, function.localCount() + depthAfter()), fused);
        }
        return site;
    }

    private int depthAfter() {
        return facts.depthAt(index)
                - (int) FlowFacts.popsOf(module, cursor)
                + cursor.operation().pushes();
    }

    /** Emits an instruction that replaces {@code pops} settled values by its result. */
    private void produce(int instruction, int pops, int b, int c) {
        stack.drop(pops);
        code.begin(instruction).word(stack.top()).word(b).word(c);
        stack.pushResult();
    }

    private void store(int slot) {
        Value value = stack.pop();
        stack.settleReadsOf(slot);
        int producer = value.slot() == stack.top() ? producerFor(slot) : CodeWriter.NONE;
        if (canRedirect(producer, slot)) {
            code.redirect(producer, slot);
        } else {
            copyToLocal(slot, openFrame ? stack.inSlot(value, 0) : value);
        }
    }

    /** Where the value just popped may have been made. A local can change early if nothing would see that. */
    private int producerFor(int slot) {
        return openFrame || facts.ranges().size() > 0 ? code.last() : code.lastToUse(stack.top(), slot);
    }

    /** Whether the instruction at {@code last} made the value just popped, and could write it to a local instead. */
    private boolean canRedirect(int last, int slot) {
        if (last == CodeWriter.NONE || code.get(last, Linked.A) != stack.top()) {
            return false;
        }
        int instruction = code.instructionAt(last);
        if (openFrame) {
            // The local may be linked to a cell, unless the instruction has just found a number in it.
            return instruction <= Linked.DOUBLE_DIV && code.get(last, Linked.B) == slot;
        }
        return instruction <= Linked.CAPTURE || (instruction >= Linked.CALL && instruction <= Linked.CALL_HOST);
    }

    private void swap() {
        stack.settleTop(2);
        int spare = stack.top();
        stack.copy(spare, stack.peek(0));
        stack.copy(spare - 1, stack.peek(1));
        stack.copy(spare - 2, Value.inSlot(spare, 0, false));
    }

    private void compare(Opcode comparison) {
        int next = index + 1;
        if (linker.fuses() && next < layout.count() && !facts.isLabel(next)) {
            cursor.moveTo(layout.offsetOf(next));
            if (cursor.operation() == Opcode.JUMP_IF || cursor.operation() == Opcode.JUMP_UNLESS) {
                index = next;
                int target = layout.indexAt(cursor.operand(0));
                boolean whenTrue = cursor.operation() == Opcode.JUMP_IF;
                int offset = cursor.offset();
                if (skipsForwardJump(target)) {
                    index++;
                    target = layout.indexAt(cursor.operand(0));
                    whenTrue = !whenTrue;
                }
                operators.compareAndBranch(comparison, whenTrue, costOfJump(target), offset);
                aimLater(target);
                return;
            }
        }
        operators.binary(comparison);
    }

    /** Whether a branch only steps over a free jump, so that its opposite can do for both. Moves the cursor there. */
    private boolean skipsForwardJump(int target) {
        if (target != index + 2 || facts.isLabel(index + 1)) {
            return false;
        }
        cursor.moveTo(layout.offsetOf(index + 1));
        return cursor.operation() == Opcode.JUMP && layout.indexAt(cursor.operand(0)) >= target;
    }

    private void test(boolean whenTrue, int target) {
        Value condition = popCondition();
        if (condition.slot() == stack.top()
                && code.lastIs(Linked.ARRAY_GET)
                && code.get(code.last(), Linked.A) == stack.top()) {
            code.fuseWithNext(Linked.ARRAY_TEST);
        }
        code.begin(Linked.TEST, Opcode.NOP, whenTrue ? 1 : 0, whenTrue ? Linked.WHEN_TRUE : 0);
        code.word(condition.slot(), condition.origin()).word(costOfJump(target));
        aimLater(target);
    }

    private Value popCondition() {
        Value value = stack.pop();
        stack.settleAll();
        return stack.inSlot(value, 0);
    }

    /** A jump back to a loop's test takes the test along, and the step of its counter too. */
    private void jump(int target) {
        stack.settleAll();
        int head = code.skipProbe(labelWords[target]);
        int test = linker.fuses() && target < index && head < code.next() ? code.instructionAt(head) : Linked.JUMP;
        if (test != Linked.BRANCH && test != Linked.BRANCH_INT) {
            code.begin(Linked.JUMP).word(0).word(costOfJump(target));
            aimLater(target);
            return;
        }
        int counter = code.get(head, Linked.A);
        if ((code.lastIs(Linked.ADD_INT) || code.lastIs(Linked.ADD))
                && code.get(code.last(), Linked.A) == counter
                && code.get(code.last(), Linked.B) == counter) {
            code.fuseWithNext(code.lastIs(Linked.ADD) ? Linked.STRIDE_LOOP : Linked.STEP_LOOP);
        }
        code.begin(Linked.LOOP, Opcode.NOP, code.detailAt(head), 0);
        code.word(test).word(costOfJump(target)).word(0).word(code.get(head, Linked.D));
        code.aim(code.last(), head);
    }

    private void aimLater(int target) {
        branches.add(code.last());
        branches.add(target);
    }

    private int costOfJump(int target) {
        return LinkedFunction.costOfJump(index, target);
    }

    private void call(int callee) {
        int arguments = module.functions().get(callee).parameterCount();
        stack.settleTop(arguments);
        stack.drop(arguments);
        if (code.lastIsArithmetic()) {
            code.handOn(Linked.THEN_CALL);
        }
        code.begin(Linked.CALL).word(stack.top()).word(stack.top()).word(callee);
        linker.completeLater(code.last());
        stack.pushResult();
    }

    private void callHost(int importIndex) {
        HostFunction host = linker.host(importIndex, cursor);
        MathFunction math = MathFunction.behind(host);
        if (math != null) {
            operators.math(math, host.arity(), importIndex);
        } else {
            stack.settleTop(host.arity());
            produce(Linked.CALL_HOST, host.arity(), stack.top() - host.arity(), importIndex);
        }
    }

    private void leave() {
        Value result = stack.pop();
        stack.settleFallible();
        result = stack.inSlot(result, 0);
        if ((result.slot() == stack.top() && code.lastComputes(result.slot())) || code.lastIs(Linked.BRANCH_INT)) {
            code.handOn(Linked.THEN_RETURN);
        }
        code.begin(Linked.RETURN).word(LinkedFunction.costOfReturn(cost())).word(result.slot(), result.origin());
        stack.reset(0);
    }
}
