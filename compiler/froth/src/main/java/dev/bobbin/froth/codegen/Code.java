package dev.bobbin.froth.codegen;

import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Label;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Opcode;
import org.jspecify.annotations.Nullable;

/** Emits the instructions of one function, and hands out its locals. */
final class Code {
    final FunctionEmitter out;
    private final Unit unit;
    private int declaredLocals;

    /** The first local that nothing on this path uses. Two branches use the same ones. */
    int nextLocal;

    /** Where the last instruction leads, if the jump there is still unwritten in the hope that it comes next. */
    private @Nullable Label heading;

    Code(Unit unit, FunctionEmitter out, int parameters) {
        this.unit = unit;
        this.out = out;
        this.declaredLocals = parameters;
        this.nextLocal = parameters;
    }

    Value.Local newLocal() {
        if (nextLocal == declaredLocals) {
            out.newLocal("");
            declaredLocals++;
        }
        return new Value.Local(nextLocal++);
    }

    /** Stores the top of the operand stack in a new local. */
    Value.Local store() {
        return store(newLocal());
    }

    Value.Local store(Value.Local local) {
        out.emit(Opcode.STORE, local.slot);
        return local;
    }

    void emit(int opcode, long... operands) {
        out.emit(Instructions.of(opcode), operands);
    }

    int constant(Object value) {
        return out.constant(value instanceof String text ? new Constant.Text(text) : unit.placeholder(value));
    }

    void pushConstant(Object value) {
        if (value instanceof Long number) {
            out.pushLong(number);
        } else {
            out.emit(Opcode.PUSH_CONST, constant(value));
        }
    }

    /** Ends a path at a label. The next call must be {@link #bind}. */
    void leaveFor(Label label) {
        heading = label;
    }

    /** Starts a path at a label. */
    void bind(Label label) {
        if (heading != null && !heading.equals(label)) {
            out.emit(Opcode.JUMP, heading);
        }
        heading = null;
        out.bind(label);
    }

    /** Starts the path at a label that the last path was left for, and only that. */
    void resume(Label label) {
        if (label.equals(heading)) {
            heading = null;
        } else {
            bind(label);
        }
    }
}
