package dev.bobbin.tcl.codegen;

import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Label;
import dev.bobbin.tcl.value.DoubleValue;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Emits the instructions of one function, and keeps count of the operand stack and of the slots. */
final class Code {
    static final int NO_SLOT = -1;

    final FunctionEmitter out;

    /** How many values are on the operand stack. */
    int depth;

    /** How many instructions so far could run script, and so break, continue or redefine a command. */
    int calls;

    private final boolean hasSlots;
    private final Map<String, Integer> slots = new HashMap<>();

    Code(FunctionEmitter out, List<String> parameters, boolean hasSlots) {
        this.out = out;
        this.hasSlots = hasSlots;
        for (int slot = 0; slot < parameters.size(); slot++) {
            slots.putIfAbsent(parameters.get(slot), slot);
        }
    }

    /** The slot of a variable that is no array element, or {@link #NO_SLOT} if it is found by name. */
    int slotOf(String name) {
        return hasSlots && !name.isEmpty() && !name.contains("::")
                ? slots.computeIfAbsent(name, out::newLocal)
                : NO_SLOT;
    }

    int newTemporary() {
        return out.newLocal("");
    }

    void emit(int opcode, long... operands) {
        emit(Instructions.of(opcode), operands);
    }

    void emit(Operation operation, long... operands) {
        out.emit(operation, operands);

        int count = operation.operands().indexOf(Operand.COUNT);
        depth += operation.pushes() - operation.pops() - (count < 0 ? 0 : (int) operands[count]);
    }

    void jump(Operation operation, Label target) {
        emit(operation, target.operand());
    }

    Label newLabel() {
        return out.newLabel();
    }

    Label here() {
        Label label = newLabel();
        out.bind(label);
        return label;
    }

    /** Starts a path at a label, with that many values on the stack. */
    void bind(Label label, int values) {
        out.bind(label);
        depth = values;
    }

    int constant(Constant constant) {
        return out.constant(constant);
    }

    int text(String text) {
        return constant(new Constant.Text(text));
    }

    int variable(String name) {
        return constant(Constants.variable(name, slotOf(name)));
    }

    /** Pushes a string, as a number if that would be written the same. */
    void push(String text) {
        Value number = Numbers.plain(text);
        if (number != null) {
            push(number);
        } else {
            emit(Opcode.PUSH_CONST, text(text));
        }
    }

    void push(Value number) {
        if (number instanceof IntValue integer) {
            emit(Opcode.PUSH_INT, integer.value);
        } else if (number instanceof DoubleValue real) {
            emit(Opcode.PUSH, Double.doubleToRawLongBits(real.value));
        } else {
            emit(Opcode.PUSH_CONST, text(number.text()));
        }
    }
}
