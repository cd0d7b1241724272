package dev.bobbin.cli.kind;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.cli.io.Input;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.Disassembler;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;

/** A raw Walc stream, which may be larger than memory and so is never held whole. */
final class WalcStreamKind implements FileKind {
    private static final long UNKNOWN_LENGTH = -1;

    @Override
    public String extension() {
        return "wbc";
    }

    @Override
    public void run(Input input, CompileOptions options, Run run) throws IOException {
        run.bindings().match(List.of());
        ResultPrinter printer = run.newPrinter();
        Vm vm = new Vm(run.limits());
        if (input instanceof Input.File file) {
            long length = Files.isRegularFile(file.path()) ? Files.size(file.path()) : UNKNOWN_LENGTH;
            printer.print(
                    StreamWatch.watch(() -> vm.runStream(file.path(), file.name()), vm, file.name(), length, run));
        } else {
            // It is not closed: that would wait for a read that is blocked.
            InputStream in = input.open();
            printer.print(
                    StreamWatch.watch(() -> vm.runStream(in, input.name()), vm, input.name(), UNKNOWN_LENGTH, run));
        }
    }

    @Override
    public void dump(Input input, CompileOptions options, Appendable out) throws IOException {
        try (InputStream in = input.open()) {
            Disassembler.writeStream(in, input.name(), out);
        }
    }
}
