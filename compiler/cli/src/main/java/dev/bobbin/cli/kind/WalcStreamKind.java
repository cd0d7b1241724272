package dev.bobbin.cli.kind;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.Disassembler;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.InstructionCursor;
import dev.bobbin.vm.code.Opcode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;

/** A raw Walc stream, which may be larger than memory and so is held whole only to be compiled. */
final class WalcStreamKind implements FileKind {
    private static final long UNKNOWN_LENGTH = -1;

    /** The most code that a function may have. */
    private static final int MAX_BYTES = 1 << 30;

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
                    StreamWatch.watch(() -> vm.runStream(file.name(), file.path()), vm, file.name(), length, run));
        } else {
            // It is not closed: that would wait for a read that is blocked.
            InputStream in = input.open();
            printer.print(
                    StreamWatch.watch(() -> vm.runStream(input.name(), in), vm, input.name(), UNKNOWN_LENGTH, run));
        }
    }

    @Override
    public void dump(Input input, CompileOptions options, Appendable out) throws IOException {
        try (InputStream in = input.open()) {
            Disassembler.writeStream(input.name(), in, out);
        }
    }

    @Override
    public TbcxFile compile(Input input, CompileOptions options, boolean strip) throws IOException {
        if (options.encoding() == Encoding.COMPACT) {
            throw Failure.usage("a .wbc stream always has wide operands");
        }
        BytecodeModule module = BytecodeModule.ofStream(input.name(), read(input));
        // Wide code has many opcodes that a stream may not use.
        InstructionCursor cursor = new InstructionCursor(module, module.main());
        Bytes code = module.main().code();
        do {
            int next = cursor.nextOffset();
            if (next < code.length() && code.at(next) > Opcode.POW.code()) {
                throw module.errorAt(
                        module.main(), next, ErrorCode.UNKNOWN_OPCODE, "a stream has no opcode " + code.at(next));
            }
        } while (cursor.next());
        return Packing.fileOf(Program.link(module, Hosts.none()), strip);
    }

    private static byte[] read(Input input) throws IOException {
        if (input instanceof Input.File file && Files.size(file.path()) > MAX_BYTES) {
            throw tooLarge(input);
        }
        try (InputStream in = input.open()) {
            byte[] bytes = in.readNBytes(MAX_BYTES);
            if (in.read() >= 0) {
                throw tooLarge(input);
            }
            return bytes;
        }
    }

    private static CompileException tooLarge(Input input) {
        return new CompileException(
                ErrorCode.TOO_LARGE,
                "a stream of more than 1 GiB does not fit a compiled file; run it as it is",
                Position.atByte(input.name(), MAX_BYTES));
    }
}
