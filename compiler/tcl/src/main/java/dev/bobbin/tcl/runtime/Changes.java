package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.codegen.Instructions;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueStack;

/** The handler of {@code update}, {@code update_element} and {@code change}, for what {@link FastChanges} leaves. */
final class Changes {
    private Changes() {}

    static void execute(int opcode, Machine machine, Interp in) {
        ValueStack stack = machine.stack();
        VariableSite site = (VariableSite) machine.constant(0);
        Update update = Update.ALL.get((int) machine.operand(1));
        int count = (int) machine.operand(2);
        machine.charge(0, Handlers.BYTES + (long) count * Long.BYTES);
        boolean isElement = opcode == Instructions.UPDATE_ELEMENT;
        int slot = isElement ? -1 : site.plainSlot(in, machine);
        Value[] arguments = Stacks.peek(stack, count, 0);
        Value value;
        if (slot >= 0) {
            value = in.variables.updateSlot(in.frame.slots(machine), slot, update, arguments, 0);
        } else {
            String key = isElement ? Stacks.at(stack, count).text() : null;
            Variable holder = site.find(in, machine);
            if (holder == null) {
                holder = in.variables.scopes.create(in.frame, site.name, update.verb(), Faults.shown(site.name, key));
            }
            value = in.variables.update(holder, site.name, key, update, arguments, 0);
        }
        stack.drop(isElement ? count + 1 : count);
        if (opcode != Instructions.CHANGE) {
            Stacks.push(stack, value);
        }
    }
}
