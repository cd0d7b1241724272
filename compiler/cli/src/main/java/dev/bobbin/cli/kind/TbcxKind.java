package dev.bobbin.cli.kind;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import dev.bobbin.template.STErrorListener;
import dev.bobbin.template.STGroup;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Encoding;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A compiled file, Bobbin's or Tcl's. */
record TbcxKind(KindOptions kinds) implements FileKind {
    @Override
    public String extension() {
        return COMPILED;
    }

    @Override
    public void run(Input input, CompileOptions options, Run run) throws IOException {
        BytecodeModule module = read(input).module();
        kinds.kindOf(module).runModule(module, input, options, run);
    }

    @Override
    public void dump(Input input, CompileOptions options, Appendable out) throws IOException {
        TbcxFile file = read(input);
        file.dump(out);
        if (!file.isTcls()) {
            Packing.verify(file.module(), Hosts.none());
        }
    }

    @Override
    public TbcxFile compile(Input input, CompileOptions options, boolean strip) throws IOException {
        TbcxFile file = read(input);
        BytecodeModule module = file.module();
        Encoding wanted = options.encoding();
        if (wanted != null && module.functions().stream().anyMatch(function -> function.encoding() != wanted)) {
            throw Failure.usage("--operands cannot change the encoding of " + input.name() + "; compile its source");
        }
        // Its host may have replaced a standard function by one of another arity.
        Program program = Packing.verify(module, Hosts.none());
        return strip ? TbcxFile.stripped(program) : file;
    }

    @Override
    public STGroup templates(Input input, CompileOptions options, @Nullable STErrorListener listener)
            throws IOException {
        return TemplateFiles.compiled(read(input), listener);
    }

    static TbcxFile read(Input input) throws IOException {
        if (input instanceof Input.File file) {
            return TbcxFile.read(file.name(), file.path());
        }
        try (InputStream in = input.open()) {
            return TbcxFile.read(input.name(), in);
        }
    }
}
