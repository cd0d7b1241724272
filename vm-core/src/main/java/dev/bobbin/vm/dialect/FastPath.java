package dev.bobbin.vm.dialect;

import dev.bobbin.vm.code.Operation;
import org.jspecify.annotations.Nullable;

/**
 * The common case of one dialect instruction, on arguments that have not been pushed. It reads locals and constants
 * where they lie, and may write its result straight to the local that is to have it. See {@link Dialect#fastPath}.
 * Every thread that runs its program shares it, so it must not change.
 */
public abstract class FastPath {
    /** It has changed nothing. The arguments are now pushed, and the handler runs. */
    public static final int DECLINED = 0;

    /** It has done the instruction's work, and put any result in the register that it was given. */
    public static final int DONE = 1;

    /** It has gone on as a handler does, and so has left the stack as the row says or transferred control. */
    public static final int HANDLED = 2;

    /** An instruction that is being linked. Valid only during {@link Dialect#fastPath}. */
    public interface Instruction {
        /** Its row. */
        Operation operation();

        /** An operand. */
        long operand(int index);

        /** The run-time form of the constant, or the table, that an operand names. */
        Object resolved(int index);

        /** How many values it pops. */
        int arguments();

        /** A constant argument, boxed if need be; or null for one that is in a register. The deepest is 0. */
        @Nullable
        Object constant(int argument);

        /** The register of an argument that is no constant. That of a local may be unset or linked. */
        int register(int argument);

        /** The slot of a local, or -1. */
        int slotOf(String name);

        /** The register of a local's slot. */
        int registerOfLocal(int slot);
    }

    /** For subclasses. */
    protected FastPath() {}

    /**
     * Gives {@link #DECLINED}, {@link #DONE} or {@link #HANDLED}, or throws what the handler would. The top of the
     * stack has places for the arguments, which may be dropped but do not hold them.
     *
     * @param result where a result goes, once the arguments have been read. It is not linked to a cell, unless script
     *     that this runs links it.
     */
    public abstract int run(Machine machine, Registers registers, int result);
}
