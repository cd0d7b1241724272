package dev.bobbin.backend.generated;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LinkOption;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.dialect.Dialect;

/** The four ways to encode and link a program, which must all behave alike. */
public enum Variant {
    COMPACT_FUSED(Encoding.COMPACT, true),
    WIDE_FUSED(Encoding.WIDE, true),
    COMPACT_UNFUSED(Encoding.COMPACT, false),
    WIDE_UNFUSED(Encoding.WIDE, false);

    private final Encoding encoding;
    private final boolean fused;

    Variant(Encoding encoding, boolean fused) {
        this.encoding = encoding;
        this.fused = fused;
    }

    /** Assembles and links a text. */
    public Program link(String text, Dialect dialect, Hosts hosts) {
        BytecodeModule module = Assembler.assemble(
                Source.of("test.basm", text), CompileOptions.defaults().withEncoding(encoding), dialect);
        return fused ? Program.link(module, hosts) : Program.link(module, hosts, LinkOption.UNFUSED);
    }
}
