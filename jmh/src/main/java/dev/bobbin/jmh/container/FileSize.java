package dev.bobbin.jmh.container;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Source;
import dev.bobbin.jmh.gate.Task;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.Opcode;
import java.util.List;
import java.util.OptionalLong;

/** An amount of compiled code to load. */
public enum FileSize implements Task {
    /** 100 MB. */
    HUNDRED_MEGABYTES;

    static final int MEGABYTES = 100;

    /** Each term is a wide push and an add. */
    private static final int TERMS_PER_MEGABYTE = 100_000;

    @Override
    public Object expected() {
        return (double) MEGABYTES * TERMS_PER_MEGABYTE;
    }

    @Override
    public OptionalLong allowedBytes() {
        return OptionalLong.empty();
    }

    /** A file of that size, whose program counts its own terms. */
    static byte[] file(int megabytes) {
        Emitter emitter = new Emitter(Source.of("count", ""), "count");
        // It starts from its input, so that the linker cannot fold the sum away.
        FunctionEmitter main = emitter.function("main", List.of("x")).emit(Opcode.LOAD, 0);
        for (int term = 0; term < megabytes * TERMS_PER_MEGABYTE; term++) {
            main.pushDouble(1).emit(Opcode.ADD);
        }
        main.emit(Opcode.LOAD, 0).emit(Opcode.SUB);
        return TbcxFile.of(Program.link(emitter.finish(Encoding.WIDE), Hosts.none()))
                .toBytes();
    }
}
