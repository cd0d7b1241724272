package dev.bobbin.tclweb.runtime;

import static dev.bobbin.tcl.codegen.Instructions.JOIN;
import static dev.bobbin.tcl.codegen.Instructions.LINDEX;
import static dev.bobbin.tcl.codegen.Instructions.LIST;
import static dev.bobbin.tcl.codegen.Instructions.LLENGTH;
import static dev.bobbin.tcl.codegen.Instructions.NUMERIC;
import static dev.bobbin.tcl.codegen.Instructions.OPERATE;

import dev.bobbin.tcl.runtime.Stacks;
import dev.bobbin.tcl.runtime.TclDialect;
import dev.bobbin.tcl.syntax.Operator;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.tclweb.codegen.Instructions;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Machine;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** TCL-Web's instructions, on top of Tcl's values, arithmetic and the few of its instructions that need no frame. */
public final class WebDialect extends Dialect {
    /** The one that code is emitted for. */
    public static final WebDialect INSTANCE = new WebDialect();

    /** For {@link ServiceLoader}. */
    public WebDialect() {
        super(Instructions.LANGUAGE, 1, TclDialect.PLAIN, Instructions.TABLE);
    }

    @Override
    public String artifact() {
        return "dev.bobbin:bobbin-tcl-web";
    }

    @Override
    public void execute(int opcode, Machine machine) {
        Session session = Session.of(machine);
        if (opcode >= Instructions.PUSH_CONST) {
            Handlers.execute(opcode, machine, session);
        } else if (isBorrowed(opcode, machine)) {
            super.execute(opcode, machine);
        } else {
            throw Handlers.malformed(machine);
        }
    }

    /** A compiled file could hold any of Tcl's instructions, but the others would let it evaluate Tcl. */
    private static boolean isBorrowed(int opcode, Machine machine) {
        return switch (opcode) {
            case JOIN, LIST, LINDEX, LLENGTH, NUMERIC -> true;
            case OPERATE ->
                machine.operand(0) < Operator.ALL.size()
                        && machine.operand(1) == operandsOf(Operator.ALL.get((int) machine.operand(0)));
            default -> false;
        };
    }

    private static int operandsOf(Operator operator) {
        return operator == Operator.AND || operator == Operator.OR ? -1 : operator.precedence == 0 ? 1 : 2;
    }

    @Override
    public boolean test(Machine machine) {
        return Stacks.pop(machine.stack()).asBoolean();
    }

    /** All tabs share this, so it stays a constant: see {@link Instructions#PUSH_CONST}. */
    @Override
    public Object valueOf(Constant constant) {
        return constant;
    }

    @Override
    public @Nullable Object caught(RunException error, Machine machine) {
        return Value.of(Messages.reasonOf(error));
    }

    /** Tcl's would run ahead of the check in {@link #execute}. */
    @Override
    public @Nullable FastPath fastPath(FastPath.Instruction instruction) {
        return null;
    }

    @Override
    public @Nullable Operation fuse(Operation first, Operation second) {
        return null;
    }

    @Override
    public boolean isIncrement(Operation operation) {
        return false;
    }

    @Override
    public boolean opensFrames() {
        return false;
    }
}
