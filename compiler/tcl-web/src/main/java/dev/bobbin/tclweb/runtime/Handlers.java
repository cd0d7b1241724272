package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.runtime.Stacks;
import dev.bobbin.tcl.runtime.Update;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.tclweb.codegen.Instructions;
import dev.bobbin.tclweb.page.EventType;
import dev.bobbin.tclweb.page.WidgetType;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.List;

/** The handlers of the dialect's own instructions. */
final class Handlers {
    /** What an instruction pays for the small objects that it makes. */
    private static final int BYTES = 96;

    private Handlers() {}

    static void execute(int opcode, Machine machine, Session session) {
        ValueStack stack = machine.stack();
        switch (opcode) {
            case Instructions.PUSH_CONST -> Stacks.push(stack, session.constants.at(machine));
            case Instructions.PUSH_VAR -> Stacks.push(stack, session.state.require(textOperand(machine)));
            case Instructions.POP -> stack.drop(1);
            case Instructions.GET_STATE -> Stacks.push(stack, session.state.require(popText(stack)));
            case Instructions.HAS_STATE -> stack.pushLong(session.state.find(popText(stack)) != null ? 1 : 0);
            case Instructions.GET_FIELD -> Stacks.push(stack, Json.field(Stacks.pop(stack), textOperand(machine)));
            case Instructions.AS_LIST -> stack.pushReference(Json.asList(Stacks.pop(stack)));
            default -> {
                machine.charge(0, BYTES);
                change(opcode, machine, session);
            }
        }
    }

    private static void change(int opcode, Machine machine, Session session) {
        ValueStack stack = machine.stack();
        switch (opcode) {
            case Instructions.SET_STATE -> session.state.set(popText(stack), Stacks.pop(stack));
            case Instructions.LAPPEND -> session.state.update(popText(stack), Update.LAPPEND, Stacks.pop(stack, 1, 0));
            case Instructions.UPDATE_STATE ->
                session.state.update(popText(stack), updateOperand(machine), popCounted(machine, 1, 0));
            case Instructions.UPDATE_VALUE -> {
                Value old = Stacks.pop(stack);
                Stacks.push(stack, State.updated(old, updateOperand(machine), popCounted(machine, 1, 0)));
            }
            case Instructions.UNSET_STATE -> session.state.unset(popText(stack));
            case Instructions.CALL_BUILTIN -> {
                String name = textOperand(machine);
                Stacks.push(stack, Library.call(name, popCounted(machine, 1, 1), session));
            }
            case Instructions.CALL_PROC -> session.procedures.call(popText(stack), (int) machine.operand(0), machine);
            default -> widget(opcode, machine, session);
        }
    }

    private static void widget(int opcode, Machine machine, Session session) {
        ValueStack stack = machine.stack();
        Page page = session.page;
        switch (opcode) {
            case Instructions.BUILD_OBJ -> {
                TclDict options = TclDict.EMPTY;
                Value[] pairs = Stacks.pop(stack, 2 * (int) machine.operand(0), 0);
                machine.charge(0, (long) BYTES * pairs.length);
                for (int i = 0; i < pairs.length; i += 2) {
                    options = options.with(pairs[i + 1], pairs[i]);
                }
                stack.pushReference(options);
            }
            case Instructions.CREATE_WIDGET -> {
                String name = popText(stack);
                WidgetType type = typeNamed(popText(stack), machine);
                Settings.apply(page.create(name, type), Stacks.pop(stack).asDict(), session);
            }
            case Instructions.UPDATE_WIDGET ->
                Settings.apply(page.require(popText(stack)), Stacks.pop(stack).asDict(), session);
            case Instructions.PACK_WIDGET, Instructions.GRID_WIDGET ->
                page.require(popText(stack))
                        .place(
                                opcode == Instructions.GRID_WIDGET,
                                Stacks.pop(stack).asDict());
            case Instructions.DESTROY_WIDGET -> page.destroy(popText(stack));
            case Instructions.SWAP_PARENT -> stack.pushReference(Value.of(page.swapParent(popText(stack))));
            case Instructions.DRAW -> {
                Widget widget = page.require(popText(stack));
                Figure figure = Figure.named(popText(stack));
                TclDict options = Stacks.pop(stack).asDict();
                if (!(widget instanceof Canvas canvas)) {
                    throw widget.isNo(WidgetType.CANVAS);
                }
                figure.draw(canvas, popCounted(machine, 0, 0), options);
            }
            case Instructions.ALERT -> session.messages.alert(popText(stack));
            default -> block(opcode, machine, session);
        }
    }

    private static void block(int opcode, Machine machine, Session session) {
        ValueStack stack = machine.stack();
        switch (opcode) {
            case Instructions.DEF_BLOCK -> stack.pushReference(session.constants.blockAt(machine));
            case Instructions.CAPTURE -> {
                Value[] values = popCounted(machine, 0, 0);
                if (!(stack.pop() instanceof Block block)) {
                    throw malformed(machine);
                }
                stack.pushReference(new Block(block.code(), List.of(values)));
            }
            case Instructions.WATCH_STATE -> session.state.watch(popText(stack), popBlock(machine, 0));
            case Instructions.DEF_PROC -> {
                String name = popText(stack);
                Signature signature = Signature.of(List.of(popCounted(machine, 0, 0)));
                session.procedures.define(
                        name, signature, popBlock(machine, signature.names().size()));
            }
            case Instructions.BIND_WIDGET -> {
                Widget widget = session.page.require(popText(stack));
                for (long i = 0; i < machine.operand(0); i++) {
                    String label = popText(stack);
                    EventType type = label.startsWith(".") ? EventType.named(label.substring(1)) : null;
                    if (type == null) {
                        throw malformed(machine);
                    }
                    widget.bind(type, popBlock(machine, 0));
                }
            }
            case Instructions.HTTP_GET -> request(machine, session);
            default -> throw malformed(machine);
        }
    }

    private static void request(Machine machine, Session session) {
        String url = popText(machine.stack());
        Block onSuccess = null;
        Block onError = null;
        for (long i = 0; i < machine.operand(0); i++) {
            if (popText(machine.stack()).equals(".error")) {
                onError = popBlock(machine, 0);
            } else {
                onSuccess = popBlock(machine, 0);
            }
        }
        session.requests.open(url, onSuccess, onError, machine.position());
    }

    /** Pays for looking the text up, since a name may be of any length. */
    private static String popText(ValueStack stack) {
        String text = Stacks.pop(stack).text();
        Ambient.charge(text.length() / Long.BYTES, 0);
        return text;
    }

    private static Value[] popCounted(Machine machine, int operand, int room) {
        machine.charge(0, machine.operand(operand) * Long.BYTES);
        return Stacks.pop(machine.stack(), (int) machine.operand(operand), room);
    }

    private static Block popBlock(Machine machine, int arguments) {
        if (machine.stack().pop() instanceof Block block
                && block.code().parameterCount() == arguments + block.captured().size()) {
            return block;
        }
        throw malformed(machine);
    }

    private static String textOperand(Machine machine) {
        if (machine.constant(0) instanceof Constant.Text text) {
            return text.value();
        }
        throw malformed(machine);
    }

    private static Update updateOperand(Machine machine) {
        Update update = machine.operand(0) < Update.ALL.size() ? Update.ALL.get((int) machine.operand(0)) : null;
        if (update == null || !update.takes((int) machine.operand(1))) {
            throw malformed(machine);
        }
        return update;
    }

    private static WidgetType typeNamed(String name, Machine machine) {
        for (WidgetType type : WidgetType.values()) {
            if (type.name().equals(name)) {
                return type;
            }
        }
        throw malformed(machine);
    }

    /** The verifier proves no types, so code that no compiler wrote may give an instruction anything. */
    static RunException malformed(Machine machine) {
        return new RunException(
                ErrorCode.TYPE_MISMATCH,
                "TCL-Web has no use for this " + machine.operation().mnemonic());
    }
}
