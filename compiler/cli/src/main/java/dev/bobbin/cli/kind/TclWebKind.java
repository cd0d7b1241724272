package dev.bobbin.cli.kind;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import dev.bobbin.tclweb.App;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.Disassembler;
import java.io.IOException;

/** A TCL-Web app. */
public final class TclWebKind implements FileKind {
    /** The extension, and the language of a compiled app. */
    public static final String NAME = "tclweb";

    /** The app in a file of some kind, which must be this one or a compiled file. */
    public static App appIn(FileKind kind, Input input, CompileOptions options) throws IOException {
        if (kind instanceof TclWebKind) {
            return App.compile(input.source(), options);
        } else if (kind instanceof TbcxKind) {
            return App.of(TbcxKind.read(input).link(Hosts.none()));
        }
        throw Failure.usage(input.name() + " is read as ." + kind.extension()
                + ", which cannot be served; give --lang tclweb if it is a TCL-Web app");
    }

    @Override
    public String extension() {
        return NAME;
    }

    @Override
    public void run(Input input, CompileOptions options, Run run) {
        throw notRun(input);
    }

    @Override
    public void runCompiled(Program program, Input input, CompileOptions options, Run run) {
        throw notRun(input);
    }

    @Override
    public void dump(Input input, CompileOptions options, Appendable out) throws IOException {
        Disassembler.write(appIn(this, input, options).toProgram().module(), out);
    }

    @Override
    public TbcxFile compile(Input input, CompileOptions options, boolean strip) throws IOException {
        return Packing.fileOf(appIn(this, input, options).toProgram(), strip);
    }

    private static Failure notRun(Input input) {
        return Failure.usage(input.name() + " is a TCL-Web app, which needs a browser; use 'bobbin serve'");
    }
}
