package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.codegen.Instructions;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Glimpse;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Frame;
import dev.bobbin.vm.dialect.Machine;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Tcl's instructions, and its rules for the core's. Each {@link Unit} has its own, which knows that code's source. */
public final class TclDialect extends Dialect {
    /** The one that code is emitted for. */
    public static final TclDialect PLAIN = new TclDialect();

    private final @Nullable Unit unit;

    /** For {@link ServiceLoader}. */
    public TclDialect() {
        this(null);
    }

    TclDialect(@Nullable Unit unit) {
        super(Instructions.LANGUAGE, 1, CORE, Instructions.TABLE);
        this.unit = unit;
    }

    @Override
    public String artifact() {
        return "dev.bobbin:bobbin-tcl";
    }

    @Override
    public boolean opensFrames() {
        return true;
    }

    @Override
    public Object valueOf(Constant constant) {
        return unit == null ? super.valueOf(constant) : unit.valueOf(constant);
    }

    @Override
    public void execute(int opcode, Machine machine) {
        Handlers.execute(opcode, machine, Interp.of(machine), unit);
    }

    @Override
    public @Nullable FastPath fastPath(FastPath.Instruction instruction) {
        return FastPaths.of(instruction, unit);
    }

    @Override
    public boolean isIncrement(Operation operation) {
        return operation.code() == Instructions.INCR;
    }

    @Override
    public void increment(int slot, Machine machine) {
        Interp in = Interp.of(machine);
        Frame slots = in.frame.slots(machine);
        if (slots.cellAt(slot) instanceof Variable local
                && Operations.tryIncrement(local.resolved(), machine.stack())) {
            return;
        }
        Value[] amount = {Stacks.pop(machine.stack())};
        if (slots.cellAt(slot) instanceof Variable local) {
            in.variables.update(local.resolved(), local.name, null, Update.INCR, amount, 0);
        } else {
            in.variables.updateSlot(slots, slot, Update.INCR, amount, 0);
        }
    }

    @Override
    public void operate(Opcode opcode, Machine machine) {
        Operations.core(opcode, machine.stack());
    }

    @Override
    public Object switchKey(@Nullable Object value, Machine machine) {
        return value instanceof Double real ? Numbers.format(real) : String.valueOf(value);
    }

    @Override
    public @Nullable String describe(Object value, int room) {
        if (value instanceof CallSite site) {
            return Glimpse.of(site.shown, room);
        } else if (value instanceof Completion completion) {
            return (completion.isError() ? "<error " : "<completion ") + Glimpse.of(completion.result, room) + ">";
        }
        return value instanceof Value shown ? Glimpse.of(shown, room) : null;
    }

    @Override
    public RunException unsetLocal(String localName) {
        return Faults.refused("read", localName, null, "no such variable");
    }

    @Override
    public Object caught(RunException error, Machine machine) {
        Interp in = Interp.of(machine);
        Completion completion = in.driver.completionOf(error);
        if (unit != null) {
            unit.log(completion);
        }
        in.publish(completion);
        return completion;
    }
}
