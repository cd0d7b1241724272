package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.codegen.Instructions;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Registers;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the fast path of an instruction. Each has a small class of its own, which HotSpot compiles early and apart
 * from the rest. What a fast path declines goes to {@link Handlers}.
 */
final class FastPaths {
    private FastPaths() {}

    /** {@code recheck}, while no built-in has changed. Its result is only there to be dropped. */
    private static final class Recheck extends FastPath {
        private final Unit unit;

        Recheck(Unit unit) {
            this.unit = unit;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            Interp in = Interp.of(machine);
            return unit.holdsIn(in.frame.namespace.scope, in) ? Argument.put(registers, result, 0) : DECLINED;
        }
    }

    static @Nullable FastPath of(FastPath.Instruction instruction, @Nullable Unit unit) {
        return switch (instruction.operation().code()) {
            case Instructions.RECHECK -> unit == null ? null : new Recheck(unit);
            case Instructions.INVOKE, Instructions.INVOKE_WORDS -> FastCalls.of(instruction);
            case Instructions.GET, Instructions.GET_ELEMENT, Instructions.EXISTS, Instructions.ELEMENT_EXISTS ->
                FastReads.of(instruction);
            case Instructions.UPDATE, Instructions.UPDATE_ELEMENT, Instructions.CHANGE -> FastChanges.of(instruction);
            case Instructions.OPERATE, Instructions.NUMERIC, Instructions.MATH -> FastOperators.of(instruction);
            case Instructions.JOIN, Instructions.STRING_LENGTH, Instructions.STRING_INDEX -> FastText.of(instruction);
            case Instructions.LIST,
                    Instructions.LINDEX,
                    Instructions.LLENGTH,
                    Instructions.DICT_GET,
                    Instructions.FOREACH_START,
                    Instructions.FOREACH_STEP -> FastLists.of(instruction);
            default -> null;
        };
    }
}
