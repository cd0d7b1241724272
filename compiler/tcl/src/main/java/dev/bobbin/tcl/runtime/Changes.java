package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.codegen.Instructions;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.Frame;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueKind;
import dev.bobbin.vm.dialect.ValueStack;
import org.jspecify.annotations.Nullable;

/**
 * The handler of {@code update}, {@code update_element} and {@code change}. A variable that has a value and no
 * trace is changed straight from the stack, and any other by {@link Variables}.
 */
final class Changes {
    /** What a change pays for the small objects that it makes. */
    private static final int BYTES = 80;

    private Changes() {}

    static void execute(int opcode, Machine machine, Interp in) {
        ValueStack stack = machine.stack();
        VariableSite site = (VariableSite) machine.constant(0);
        Update update = Update.ALL.get((int) machine.operand(1));
        int count = (int) machine.operand(2);
        machine.charge(0, BYTES + (long) count * Long.BYTES);
        boolean isElement = opcode == Instructions.UPDATE_ELEMENT;
        int slot = isElement ? -1 : site.plainSlot(in, machine);
        Value value = slot >= 0
                ? ofSlot(in.frame.slots(machine), slot, update, count, stack, in)
                : ofVariable(site, isElement ? Stacks.at(stack, count).text() : null, update, count, machine, in);
        stack.drop(isElement ? count + 1 : count);
        if (opcode != Instructions.CHANGE) {
            Stacks.push(stack, value);
        }
    }

    private static Value ofSlot(Frame slots, int slot, Update update, int count, ValueStack stack, Interp in) {
        if (!slots.isSet(slot)) {
            return in.variables.updateSlot(slots, slot, update, Stacks.peek(stack, count, 0), 0);
        }
        slots.load(slot);
        Value value = changed(Stacks.pop(stack), update, count, stack);
        Stacks.push(stack, value);
        slots.store(slot);
        return value;
    }

    private static Value ofVariable(
            VariableSite site, @Nullable String key, Update update, int count, Machine machine, Interp in) {
        Variable holder = site.find(in, machine);
        if (holder == null) {
            holder = in.variables.scopes.create(in.frame, site.name, update.verb(), Faults.shown(site.name, key));
        }
        Variable variable = key == null ? holder : holder.elements == null ? null : holder.elements.get(key);
        if (variable == null || variable.value == null || !variable.isPlain()) {
            return in.variables.update(holder, site.name, key, update, Stacks.peek(machine.stack(), count, 0), 0);
        }
        variable.value = changed(variable.value, update, count, machine.stack());
        return variable.value;
    }

    /** As {@link Update#apply}, for arguments that stay on the stack. The commonest need no array. */
    private static Value changed(Value old, Update update, int count, ValueStack stack) {
        if (update == Update.APPEND) {
            Text text = old.asText();
            for (int depth = count - 1; depth >= 0; depth--) {
                text = text.append(Stacks.at(stack, depth).text());
            }
            return text;
        } else if (update == Update.LAPPEND && count == 1) {
            return old.asList().append(Stacks.at(stack, 0));
        } else if (update == Update.LSET && count == 2 && stack.kindAt(1) == ValueKind.INTEGER) {
            TclList list = old.asList();
            long index = stack.longAt(1);
            if (index >= 0 && index < list.size()) {
                return list.with((int) index, Stacks.at(stack, 0));
            }
        } else if (update == Update.SET) {
            return Stacks.at(stack, 0);
        } else if (update == Update.INCR) {
            return Updates.increment(old, count == 0 ? Value.of(1) : Stacks.at(stack, 0));
        }
        return update.apply(old, Stacks.peek(stack, count, 0), 0);
    }
}
