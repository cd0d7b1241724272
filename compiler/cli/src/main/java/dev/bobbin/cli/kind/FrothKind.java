package dev.bobbin.cli.kind;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.cli.io.Input;
import dev.bobbin.cli.repl.Session;
import dev.bobbin.froth.Froth;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.Disassembler;
import java.io.IOException;

/** A Froth program. */
final class FrothKind implements FileKind {
    /** The extension, and the language of a compiled program. */
    static final String NAME = "froth";

    @Override
    public String extension() {
        return NAME;
    }

    @Override
    public void run(Input input, CompileOptions options, Run run) throws IOException {
        FrothRuns.source(input.source(), input instanceof Input.Text, options, run);
    }

    @Override
    public void runCompiled(Program program, Input input, CompileOptions options, Run run) {
        FrothRuns.compiled(program, input, options, run);
    }

    @Override
    public void dump(Input input, CompileOptions options, Appendable out) throws IOException {
        Disassembler.write(Froth.compile(input.source(), options).module(), out);
    }

    @Override
    public TbcxFile compile(Input input, CompileOptions options, boolean strip) throws IOException {
        return Packing.fileOf(Froth.compile(input.source(), options), strip);
    }

    @Override
    public Session openSession(CompileOptions options, Run run) {
        Froth froth = FrothRuns.prepare(new Froth(run.limits()), options, run);
        return new Session() {
            @Override
            public boolean isComplete(String text) {
                return Froth.isComplete(text);
            }

            @Override
            public void evaluate(Source entry) {
                froth.run(entry);
            }
        };
    }
}
