package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.internal.value.CoreSemantics;
import dev.bobbin.vm.internal.value.MathFunction;
import dev.bobbin.vm.internal.value.Order;
import dev.bobbin.vm.internal.value.Tag;

/** Chooses the linked instruction for an operator, by where its operands are. */
final class OperatorSelector {
    private static final int NO_FORM = -1;

    private final CodeWriter code;
    private final DeferredStack stack;

    OperatorSelector(CodeWriter code, DeferredStack stack) {
        this.code = code;
        this.stack = stack;
    }

    void unary(int instruction, Opcode opcode) {
        Value operand = stack.pop();
        stack.settleFallible();
        operand = stack.inSlot(operand, 0);
        slot(code.begin(instruction, opcode, 0, 0).word(stack.top()), operand);
        stack.pushResult();
    }

    void binary(Opcode opcode) {
        Value right = stack.pop();
        Value left = stack.pop();
        if (fold(opcode, left, right)) {
            return;
        }
        stack.settleFallible();
        int other = handOn(opcode, left, right);
        if (!withConstant(opcode, left, right, false) && !withConstant(opcode, right, left, true)) {
            int instruction = slotForm(opcode);
            left = stack.inSlot(left, 0);
            right = stack.inSlot(right, 1);
            code.begin(instruction, opcode, instruction == Linked.COMPARE ? Order.acceptedBy(opcode) : 0, 0);
            slot(slot(code.word(stack.top()), left), right).word(other);
        }
        stack.pushResult();
    }

    void math(MathFunction function, int arity, int importIndex) {
        Value last = stack.pop();
        Value first = arity == 2 ? stack.pop() : last;
        stack.settleFallible();
        first = stack.inSlot(first, 0);
        last = arity == 2 ? stack.inSlot(last, 1) : first;
        code.begin(function == MathFunction.SQRT ? Linked.SQRT : Linked.MATH, Opcode.CALL_HOST, function.number(), 0);
        slot(slot(code.word(stack.top()), first), last).word(importIndex);
        stack.pushResult();
    }

    void arraySet() {
        Value value = stack.pop();
        Value index = stack.pop();
        Value array = stack.pop();
        stack.settleFallible();
        array = stack.inSlot(array, 0);
        index = stack.inSlot(index, 1);
        if (value.isConstant() && value.tag() != Tag.REFERENCE) {
            code.begin(Linked.ARRAY_SET_CONSTANT, Opcode.ARRAY_SET, value.tag(), 0);
            slot(slot(code, array), index).doubleWord(value.bits());
        } else {
            value = stack.inSlot(value, 2);
            slot(slot(slot(code.begin(Linked.ARRAY_SET, Opcode.ARRAY_SET, 0, 0), array), index), value);
        }
    }

    /** A comparison and the branch at {@code branchOffset}, as one instruction that is yet to be aimed. */
    void compareAndBranch(Opcode comparison, boolean whenTrue, int cost, int branchOffset) {
        Value right = stack.pop();
        Value left = stack.pop();
        stack.settleAll();
        int mask = whenTrue ? Order.acceptedBy(comparison) : Order.ANY & ~Order.acceptedBy(comparison);
        boolean swapped = !right.isConstant() && (left.isSmallInteger() || left.isDouble());
        Value first = stack.inSlot(swapped ? right : left, 0);
        Value second = swapped ? left : right;
        int instruction = Linked.BRANCH;
        if (second.isSmallInteger() || second.isDouble()) {
            instruction = second.isDouble() ? Linked.BRANCH_DOUBLE : Linked.BRANCH_INT;
        } else {
            second = stack.inSlot(second, 1);
        }
        if (second.isConstant() && first.slot() >= stack.top() && code.lastComputes(first.slot())) {
            code.handOn(second.isDouble() ? Linked.THEN_BRANCH_DOUBLE : Linked.THEN_BRANCH_INT);
        }
        int flags = (swapped ? Linked.SWAPPED : 0) | (whenTrue ? Linked.WHEN_TRUE : 0);
        slot(code.begin(instruction, comparison, swapped ? Order.mirrored(mask) : mask, flags), first);
        code.word(cost, branchOffset).word(0, branchOffset);
        if (instruction == Linked.BRANCH_DOUBLE) {
            code.doubleWord(second.bits());
        } else {
            code.word(second.isConstant() ? (int) second.bits() : second.slot(), second.origin());
        }
    }

    /** Folds only the common case, which no dialect may change, so an error is never hidden or moved. */
    private boolean fold(Opcode opcode, Value left, Value right) {
        if (!left.isDouble() || !right.isDouble() || opcode.code() > Opcode.POW.code()) {
            return false;
        }
        double result = CoreSemantics.onDoubles(opcode, left.asDouble(), right.asDouble());
        if (Double.isNaN(result) || (opcode == Opcode.DIV && right.asDouble() == 0)) {
            return false;
        }
        stack.push(Value.constant(Tag.DOUBLE, Double.doubleToRawLongBits(result), left.origin()));
        return true;
    }

    /**
     * If the last instruction made an operand that is read just this once, lets it hand that on unstored.
     *
     * @return the slot of the other operand
     */
    private int handOn(Opcode opcode, Value left, Value right) {
        boolean isLeft = left.slot() == stack.top() && code.lastComputes(left.slot());
        boolean isRight = right.slot() == stack.top() + 1 && code.lastComputes(right.slot());
        if (isLeft && opcode == Opcode.REM && right.isSmallInteger() && right.bits() > 0) {
            code.handOn(Linked.THEN_REM);
        } else if ((isLeft || isRight) && !left.isConstant() && !right.isConstant() && left.slot() != right.slot()) {
            switch (opcode) {
                case ADD -> code.handOn(Linked.THEN_ADD);
                case MUL -> code.handOn(Linked.THEN_MUL);
                case SUB -> code.handOn(isLeft ? Linked.THEN_SUB : Linked.THEN_TAKE_FROM);
                default -> {}
            }
        }
        return isLeft ? right.slot() : left.slot();
    }

    private boolean withConstant(Opcode opcode, Value variable, Value constant, boolean swapped) {
        int instruction = NO_FORM;
        if (constant.isSmallInteger()) {
            instruction = integerForm(opcode, constant.bits(), swapped);
        } else if (constant.isDouble()) {
            instruction = doubleForm(opcode, constant.asDouble(), swapped);
        }
        if (instruction == NO_FORM || variable.isConstant()) {
            return false;
        }
        slot(code.begin(instruction, opcode, 0, swapped ? Linked.SWAPPED : 0).word(stack.top()), variable);
        if (constant.isDouble()) {
            code.doubleWord(constant.bits());
        } else {
            code.word((int) constant.bits());
        }
        return true;
    }

    private static int slotForm(Opcode opcode) {
        return switch (opcode) {
            case ADD -> Linked.ADD;
            case SUB -> Linked.SUB;
            case MUL -> Linked.MUL;
            case DIV -> Linked.DIV;
            case REM -> Linked.REM;
            case POW -> Linked.POW;
            case ARRAY_GET -> Linked.ARRAY_GET;
            case EQ, NE, LT, LE, GT, GE -> Linked.COMPARE;
            default -> Linked.BITWISE;
        };
    }

    private static int integerForm(Opcode opcode, long constant, boolean swapped) {
        return switch (opcode) {
            case ADD -> Linked.ADD_INT;
            case MUL -> Linked.MUL_INT;
            case BIT_AND, BIT_OR, BIT_XOR -> Linked.BITWISE_INT;
            case SUB -> swapped ? NO_FORM : Linked.SUB_INT;
            case SHIFT_LEFT, SHIFT_RIGHT -> swapped ? NO_FORM : Linked.BITWISE_INT;
            case DIV -> swapped || constant <= 0 ? NO_FORM : Linked.DIV_INT;
            case REM -> swapped || constant <= 0 ? NO_FORM : Linked.REM_INT;
            default -> NO_FORM;
        };
    }

    private static int doubleForm(Opcode opcode, double constant, boolean swapped) {
        return switch (opcode) {
            case ADD -> Linked.ADD_DOUBLE;
            case MUL -> Linked.MUL_DOUBLE;
            case SUB -> swapped ? Linked.DOUBLE_SUB : Linked.SUB_DOUBLE;
            case DIV -> swapped ? Linked.DOUBLE_DIV : constant == 0 ? NO_FORM : Linked.DIV_DOUBLE;
            case POW -> swapped || constant != 2 ? NO_FORM : Linked.SQUARE;
            default -> NO_FORM;
        };
    }

    private static CodeWriter slot(CodeWriter code, Value value) {
        return code.word(value.slot(), value.origin());
    }
}
