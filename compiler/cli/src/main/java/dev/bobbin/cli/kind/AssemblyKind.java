package dev.bobbin.cli.kind;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.cli.io.Input;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Disassembler;
import java.io.IOException;

/** Assembly text. */
record AssemblyKind(KindOptions kinds) implements FileKind {
    @Override
    public String extension() {
        return "basm";
    }

    @Override
    public void run(Input input, CompileOptions options, Run run) throws IOException {
        Program program = Assembler.compile(input.source(), options);
        kinds.kindOf(program.module()).runCompiled(program, input, options, run);
    }

    /** Lists first and verifies afterwards, since the listing is what helps with code that is refused. */
    @Override
    public void dump(Input input, CompileOptions options, Appendable out) throws IOException {
        BytecodeModule module = Assembler.assemble(input.source(), options);
        Disassembler.write(module, out);
        Packing.verify(module, Hosts.standard());
    }

    @Override
    public TbcxFile compile(Input input, CompileOptions options, boolean strip) throws IOException {
        return Packing.fileOf(Packing.verify(Assembler.assemble(input.source(), options), Hosts.standard()), strip);
    }
}
