package dev.bobbin.vm.internal.verify;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.InstructionCursor;
import java.util.Collection;
import java.util.List;

/** The function being verified, and its module. */
record Subject(BytecodeModule module, FunctionCode function) {
    InstructionCursor cursor() {
        return new InstructionCursor(module, function);
    }

    VerifyException error(ErrorCode code, int offset, String reason) {
        return module.errorAt(function, offset, code, reason);
    }

    /** The targets of a jump table; none for other data. */
    static Collection<Integer> targetsOf(AuxData data) {
        if (data instanceof AuxData.IntegerTable table) {
            return table.targets().values();
        }
        return data instanceof AuxData.StringTable table ? table.targets().values() : List.of();
    }
}
