package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Registers;
import org.jspecify.annotations.Nullable;

/** Where a fast path finds the variable or element that its instruction names. */
final class Place {
    /** Whether its variable has a slot, and so {@link #register} means something. */
    final boolean hasSlot;

    final int register;

    /** The key of an element; null for a variable itself. */
    final @Nullable Argument key;

    private final VariableSite site;

    private Place(FastPath.Instruction instruction, VariableSite site, boolean isElement) {
        this.site = site;
        this.hasSlot = site.slot >= 0;
        this.register = hasSlot ? instruction.registerOfLocal(site.slot) : 0;
        this.key = isElement ? new Argument(instruction, 0) : null;
    }

    /** That of an instruction, or null if its operand names no variable that it could have. */
    static @Nullable Place of(FastPath.Instruction instruction, boolean isElement) {
        return instruction.resolved(0) instanceof VariableSite site
                        && (site.slot < 0 || instruction.slotOf(site.name) == site.slot)
                ? new Place(instruction, site, isElement)
                : null;
    }

    /** Whether it is a local that is nothing but its register. */
    boolean isInRegister(Registers registers) {
        return hasSlot && key == null && registers.cellIn(register) == null;
    }

    /** The variable, or the array of the element, if that is known with no search; or null. */
    @Nullable
    Variable holder(Machine machine, Registers registers) {
        if (hasSlot) {
            return registers.cellIn(register) instanceof Variable linked ? linked.resolved() : null;
        }
        Interp in = Interp.of(machine);
        return site.isLocalIn(in.frame) ? null : site.inNamespace(in, in.frame);
    }

    /** The key, if it can be had and the holder is an array that has no trace; or null. */
    @Nullable
    String keyIn(@Nullable Variable holder, Registers registers) {
        Value name = key == null || holder == null || holder.elements == null || !holder.isPlain()
                ? null
                : key.value(registers);
        return name == null ? null : name.text();
    }
}
