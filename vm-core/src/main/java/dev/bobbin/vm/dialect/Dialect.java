package dev.bobbin.vm.dialect;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.internal.value.CoreSemantics;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * A language's own instructions, and its rules for whatever the core's instructions leave open. A dialect holds no
 * state, since every thread shares it: state belongs in {@link Machine#engine()} and {@link Machine#cache()}.
 *
 * <p>Each rule defaults to that of the base dialect. For assembly text and compiled files to find a dialect by name,
 * provide it as a {@link ServiceLoader} service.
 */
public abstract class Dialect {
    /** The core alone, and the base of every other dialect. */
    public static final Dialect CORE = new Core();

    private final String name;
    private final int version;
    private final Dialect base;
    private final @Nullable Operation[] byCode;

    private Dialect() {
        this.name = "core";
        this.version = 1;
        this.base = this;
        this.byCode = new Operation[256];
        for (Opcode opcode : Opcode.values()) {
            byCode[opcode.code()] = opcode;
        }
    }

    /**
     * A dialect with the instructions of {@code base} and its own {@code operations}.
     *
     * @param version raised whenever an instruction is added; it must go on running the code of earlier versions
     */
    protected Dialect(String name, int version, Dialect base, List<? extends Operation> operations) {
        this.name = name;
        this.version = version;
        this.base = base;
        this.byCode = base.byCode.clone();
        for (Operation row : operations) {
            if (row.code() < Operation.FIRST_DIALECT_CODE || byCode[row.code()] != null) {
                throw new IllegalArgumentException(row.mnemonic() + ": opcode " + row.code() + " is taken");
            }
            byCode[row.code()] = row;
        }
    }

    /** The dialect of that name among the services on the class path or module path, or null. */
    public static @Nullable Dialect find(String name) {
        if (name.equals(CORE.name)) {
            return CORE;
        }
        for (Dialect dialect : ServiceLoader.load(Dialect.class)) {
            if (dialect.name.equals(name)) {
                return dialect;
            }
        }
        return null;
    }

    /** Its name in assembly text and compiled files. */
    public final String name() {
        return name;
    }

    /** Its version. */
    public final int version() {
        return version;
    }

    /** The dialect that it extends. The core's base is itself. */
    public final Dialect base() {
        return base;
    }

    /** The row for an opcode from 0 to 255, whether the core's, a base's or its own; or null. */
    public final @Nullable Operation operation(int code) {
        return byCode[code];
    }

    /** Every row, the core's included, by opcode. */
    public final List<Operation> operations() {
        return Arrays.stream(byCode).filter(Objects::nonNull).toList();
    }

    /** The Maven artifact that provides it, as {@code group:name}, for a load that lacks it to name; or empty. */
    public String artifact() {
        return "";
    }

    /** Executes one of this dialect's instructions, leaving the stack as its row says. */
    public void execute(int opcode, Machine machine) {
        base.execute(opcode, machine);
    }

    /**
     * A row that does the work of two adjacent dialect instructions in one dispatch, or null. It need not be in the
     * table, since only linked code has it. Its handler sees the operands of the first and then those of the second,
     * at the position of the first, and it has the flow of the second. {@code first} may itself be such a row.
     */
    public @Nullable Operation fuse(Operation first, Operation second) {
        return base.fuse(first, second);
    }

    /**
     * What runs before the handler of one instruction, and usually instead of it; or null. It is asked while a program
     * is linked, and then belongs to that program. The handler must still be able to do all that it does.
     */
    public @Nullable FastPath fastPath(FastPath.Instruction instruction) {
        return base.fastPath(instruction);
    }

    /**
     * Whether a row, whose one operand is a local, pops a number and adds it to that local. The core then does so
     * itself for two integers whose sum fits, and otherwise calls {@link #increment}. The row's handler is
     * never called.
     */
    public boolean isIncrement(Operation operation) {
        return base.isIncrement(operation);
    }

    /** Pops a value and adds it to a local of the running function, which may be unset or linked. */
    public void increment(int slot, Machine machine) {
        base.increment(slot, machine);
    }

    /**
     * Replaces the operands of a core operator by its result: arithmetic, a comparison, a conversion or an array
     * instruction. The core usually does the common cases itself, so for those this must agree with it: integers
     * whose result fits, with nothing negative in a division and no negative count in a shift; two doubles, or an
     * integer and a double, whose result is not NaN and whose divisor is not zero; and an index within an array. It may
     * not ask for a call, though it may run one nested.
     */
    public void operate(Opcode opcode, Machine machine) {
        base.operate(opcode, machine);
    }

    /** Pops a condition that is not a boolean, and says whether it holds. */
    public boolean test(Machine machine) {
        return base.test(machine);
    }

    /** What a jump table looks up for a value that is not of its keys' kind: a Long, a String, or null to miss. */
    public @Nullable Object switchKey(@Nullable Object value, Machine machine) {
        return base.switchKey(value, machine);
    }

    /** The error for reading a local that has no value. */
    public RunException unsetLocal(String localName) {
        return base.unsetLocal(localName);
    }

    /** The value that a catch range's handler receives. */
    public @Nullable Object caught(RunException error, Machine machine) {
        return base.caught(error, machine);
    }

    /** The run-time form of a constant, which threads share. {@code push_const} unboxes 64-bit numbers and booleans. */
    public Object valueOf(Constant constant) {
        return base.valueOf(constant);
    }

    /**
     * The text of one of this dialect's values in a trace, or null to have its class named. Only the first {@code room}
     * characters are used. It must take bounded time, run no script, charge nothing and change nothing.
     */
    public @Nullable String describe(Object value, int room) {
        return base.describe(value, room);
    }

    /**
     * Whether handlers may reach the locals of this dialect's functions, and locals may be unset or linked to a
     * {@link Cell}. That costs some fusing.
     */
    public boolean opensFrames() {
        return base.opensFrames();
    }

    @Override
    public final String toString() {
        return name;
    }

    private static final class Core extends Dialect {
        @Override
        public String artifact() {
            return "dev.bobbin:bobbin-vm";
        }

        @Override
        public void execute(int opcode, Machine machine) {
            throw new IllegalStateException("the dialect has no handler for its opcode " + opcode);
        }

        @Override
        public @Nullable Operation fuse(Operation first, Operation second) {
            return null;
        }

        @Override
        public @Nullable FastPath fastPath(FastPath.Instruction instruction) {
            return null;
        }

        @Override
        public boolean isIncrement(Operation operation) {
            return false;
        }

        @Override
        public void increment(int slot, Machine machine) {
            throw new IllegalStateException("the dialect has no handler for its increment");
        }

        @Override
        public void operate(Opcode opcode, Machine machine) {
            CoreSemantics.operate(opcode, machine.stack(), machine);
        }

        @Override
        public boolean test(Machine machine) {
            return CoreSemantics.test(machine.stack());
        }

        @Override
        public @Nullable Object switchKey(@Nullable Object value, Machine machine) {
            return null;
        }

        @Override
        public RunException unsetLocal(String localName) {
            return new RunException(ErrorCode.UNSET_VARIABLE, "variable '" + localName + "' has no value");
        }

        @Override
        public @Nullable Object caught(RunException error, Machine machine) {
            return error.value();
        }

        @Override
        public Object valueOf(Constant constant) {
            return CoreSemantics.valueOf(constant);
        }

        @Override
        public @Nullable String describe(Object value, int room) {
            return null;
        }

        @Override
        public boolean opensFrames() {
            return false;
        }
    }
}
