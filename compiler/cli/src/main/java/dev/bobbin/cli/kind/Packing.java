package dev.bobbin.cli.kind;

import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.HostImport;
import java.util.List;

/** What the kinds share in making and checking compiled files. */
final class Packing {
    private Packing() {}

    static TbcxFile fileOf(Program program, boolean strip) {
        return strip ? TbcxFile.stripped(program) : TbcxFile.of(program);
    }

    /**
     * A program to be saved and not run. Code for an embedder may well call host functions that only the embedder has,
     * so each import that is not {@code known} gets a stand-in.
     */
    static Program verify(BytecodeModule module, Hosts known) {
        return Program.link(module, standIns(module.imports()).withAll(known));
    }

    /** By halves, since adding to {@link Hosts} copies them. */
    private static Hosts standIns(List<HostImport> imports) {
        if (imports.isEmpty()) {
            return Hosts.none();
        }
        int half = imports.size() / 2;
        HostImport middle = imports.get(half);
        return standIns(imports.subList(0, half))
                .withAll(standIns(imports.subList(half + 1, imports.size())))
                .with(middle.name(), HostFunction.of(Math.max(0, middle.arity()), call -> {}));
    }
}
