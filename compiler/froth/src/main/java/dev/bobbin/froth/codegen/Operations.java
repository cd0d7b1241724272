package dev.bobbin.froth.codegen;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Label;
import dev.bobbin.froth.syntax.Operator;
import dev.bobbin.froth.value.Nil;
import dev.bobbin.vm.code.Opcode;
import org.jspecify.annotations.Nullable;

/** Compiles the built-in operators. */
final class Operations {
    private final Code code;
    private final VirtualStack stack;

    Operations(Code code, VirtualStack stack) {
        this.code = code;
        this.stack = stack;
    }

    /** The core's form of a comparison, or null. */
    static @Nullable Opcode comparison(@Nullable Operator operator) {
        return operator == null
                ? null
                : switch (operator) {
                    case LESS -> Opcode.LT;
                    case GREATER -> Opcode.GT;
                    case AT_MOST -> Opcode.LE;
                    case AT_LEAST -> Opcode.GE;
                    case EQUAL -> Opcode.EQ;
                    default -> null;
                };
    }

    /** Any operator but {@code ?} and the comparisons, which branch. */
    void operate(Operator operator) {
        if (operator.results != 0 && operator.results != 1) {
            stack.expose(0);
            code.emit(Instructions.DATA_OP, operator.number());
            return;
        } else if (operator == Operator.NIL) {
            stack.push(new Value.Known(Nil.NIL));
            return;
        }
        stack.need(operator.arity, operator.text);
        if (operator == Operator.GET && stack.peek(0) instanceof Value.Known key && key.value instanceof Long index) {
            stack.pop();
            stack.load(1);
            code.emit(Instructions.GET_AT, index);
            stack.pushResult();
            return;
        }
        stack.load(operator.arity);
        switch (operator) {
            case ADD -> code.out.emit(Opcode.ADD);
            case SUBTRACT -> code.out.emit(Opcode.SUB);
            case MULTIPLY -> code.out.emit(Opcode.MUL);
            case GET -> code.emit(Instructions.GET);
            default ->
                code.emit(
                        operator.results == 0 ? Instructions.EFFECT : Instructions.OP,
                        operator.number(),
                        operator.arity);
        }
        if (operator.results == 1) {
            stack.pushResult();
        }
    }

    /** Pops two values and compares them, and gives the label that is gone to unless the comparison holds. */
    Label compare(Operator operator) {
        stack.need(2, operator.text);
        return branch(requireNonNull(comparison(operator)), Opcode.JUMP_UNLESS);
    }

    /** Pops a flag, and gives the label that is gone to unless it is 0. */
    Label test() {
        stack.push(new Value.Known(0L));
        // Only this uses ne, so the dialect can make it refuse what is not an int.
        return branch(Opcode.NE, Opcode.JUMP_IF);
    }

    private Label branch(Opcode comparison, Opcode jump) {
        stack.settleBelow(2);
        stack.load(2);
        Label otherwise = code.out.newLabel();
        code.out.emit(comparison).emit(jump, otherwise);
        return otherwise;
    }
}
