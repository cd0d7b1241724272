package dev.bobbin.cli.kind;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.cli.io.Input;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.Disassembler;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A raw Walc stream, which may be larger than memory and so is never held whole. */
final class WalcStreamKind implements FileKind {
    @Override
    public String extension() {
        return "wbc";
    }

    @Override
    public void run(Input input, CompileOptions options, Run run) throws IOException {
        run.bindings().match(List.of());
        ResultPrinter printer = run.newPrinter();
        try (InputStream in = input.open()) {
            printer.print(new Vm(run.limits()).runStream(in, input.name()));
        }
    }

    @Override
    public void dump(Input input, CompileOptions options, Appendable out) throws IOException {
        try (InputStream in = input.open()) {
            Disassembler.writeStream(in, input.name(), out);
        }
    }
}
