package dev.bobbin.froth.runtime;

import dev.bobbin.froth.codegen.Instructions;
import dev.bobbin.froth.value.Stacks;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Froth's instructions, and its rules for the core's arithmetic. */
public final class FrothDialect extends Dialect {
    /** The one that code is emitted for. Its constants stand for nothing until {@link #link} gives them values. */
    public static final FrothDialect PLAIN = new FrothDialect();

    private final @Nullable Function<Constant, Object> values;

    /** For {@link ServiceLoader}. */
    public FrothDialect() {
        this(null);
    }

    private FrothDialect(@Nullable Function<Constant, Object> values) {
        super(Instructions.LANGUAGE, 1, CORE, Instructions.TABLE);
        this.values = values;
    }

    /** The functions of a module, with one interpreter's values for its constants. */
    static List<@Nullable Closure> link(BytecodeModule code, Function<Constant, Object> values) {
        BytecodeModule bound = new BytecodeModule(
                code.sourceName(),
                code.sourceText(),
                code.language(),
                new FrothDialect(values),
                false,
                List.of(),
                code.functions());
        return Program.link(bound, Hosts.none()).instantiate();
    }

    @Override
    public String artifact() {
        return "dev.bobbin:bobbin-froth";
    }

    @Override
    public Object valueOf(Constant constant) {
        return values == null || constant instanceof Constant.Text ? super.valueOf(constant) : values.apply(constant);
    }

    @Override
    public void execute(int opcode, Machine machine) {
        try {
            Handlers.execute(opcode, machine, engineOf(machine));
        } catch (ClassCastException e) {
            throw Handlers.malformed();
        }
    }

    @Override
    public @Nullable FastPath fastPath(FastPath.Instruction instruction) {
        return FastPaths.of(instruction);
    }

    @Override
    public void operate(Opcode opcode, Machine machine) {
        ValueStack stack = machine.stack();
        if (opcode == Opcode.EQ) {
            boolean equal = Operators.popEqual(stack, engineOf(machine), machine);
            stack.pushBoolean(equal);
            return;
        }
        long b = Stacks.intAt(stack, 0);
        long a = Stacks.intAt(stack, 1);
        stack.drop(2);
        switch (opcode) {
            case ADD -> stack.pushLong(a + b);
            case SUB -> stack.pushLong(a - b);
            case MUL -> stack.pushLong(a * b);
            case LT -> stack.pushBoolean(a < b);
            case LE -> stack.pushBoolean(a <= b);
            case GT -> stack.pushBoolean(a > b);
            case GE -> stack.pushBoolean(a >= b);
            case NE -> stack.pushBoolean(a != b);
            default -> throw Handlers.malformed();
        }
    }

    @Override
    public @Nullable String describe(Object value, int room) {
        return Glimpses.of(value, room);
    }

    private static Engine engineOf(Machine machine) {
        if (machine.engine() instanceof Engine engine) {
            return engine;
        }
        throw new RunException(ErrorCode.TYPE_MISMATCH, "this code is Froth, and needs a Froth interpreter to run it");
    }
}
