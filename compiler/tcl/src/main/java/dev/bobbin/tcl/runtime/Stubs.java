package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Source;
import dev.bobbin.tcl.codegen.Instructions;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LinkOption;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.Operation;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Functions of one instruction, through which a command reaches what only an instruction can do. */
final class Stubs {
    private static final List<@Nullable Closure> ALL = link();

    /** Runs {@link Interp#entry}. */
    static final Closure ENTER = requireNonNull(ALL.get(0));

    static final Closure RESUME = requireNonNull(ALL.get(1));
    static final Closure SUSPEND = requireNonNull(ALL.get(2));

    private Stubs() {}

    private static List<@Nullable Closure> link() {
        Emitter module = new Emitter(Source.of(Unit.NO_FILE, ""), Instructions.LANGUAGE, TclDialect.PLAIN);
        for (int opcode : new int[] {Instructions.ENTER, Instructions.RESUME, Instructions.SUSPEND}) {
            Operation operation = Instructions.of(opcode);
            FunctionEmitter stub = module.function("", Collections.nCopies(operation.pops(), ""));
            for (int slot = 0; slot < operation.pops(); slot++) {
                stub.emit(Opcode.LOAD, slot);
            }
            stub.emit(operation);
        }
        return Program.link(module.finish(null), Hosts.none(), LinkOption.UNWATCHED)
                .instantiate();
    }
}
