package dev.bobbin.stress.fuzz;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.stress.harness.Checkout;
import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.programs.Originals;
import dev.bobbin.stress.programs.Sandbox;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Disassembler;
import dev.bobbin.vm.code.FunctionCode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Assembly text: what assembles is listed as text that assembles to the same, and is safe to run. */
public final class AssemblerTarget extends TextTarget<BytecodeModule> {
    private static final int GENERATED_SEEDS = 10;
    private static final String EVERY_FORM = """
            .language sample
            .inputs double
            .import atan2 2
            .function "the main" x
            .encoding wide
            .locals a "" b
            .const @big -0x10000000000000000n
            .const @all [1, 2.5e3, true, "a\\n\\u00e9", bytes(00ff), {"key": [inf, 3n]}]
            .table @jumps {1: one, -0x2: two}
            .table @names strings {}
            .table @slots [a, b]
            .table @lists groups [[a], [b, 0]]
            try: push_const @all ; a comment
                core.pop
                push_int 1
                switch @jumps
            one: push_const "red"
                switch {"red": two}
            two: push NaN(fff8000000000000)
                load 0
                call_host atan2 2
                closure inner
                call_value 0
            end:
            .catch try end end
            .loop one two two one
            .function inner
            .captures 1
                load_capture 0
            """;

    private final Sandbox sandbox = new Sandbox();

    @Override
    public String name() {
        return "assembler";
    }

    @Override
    List<String> texts() throws IOException {
        List<String> texts = new ArrayList<>(List.of(EVERY_FORM));
        texts.addAll(Checkout.examples(".basm"));
        SplittableRandom random = new SplittableRandom(0);
        Stream.generate(() -> Originals.shortText(random))
                .limit(GENERATED_SEEDS)
                .forEach(texts::add);
        return texts;
    }

    @Override
    BytecodeModule parse(Source source) {
        return Assembler.assemble(source, CompileOptions.defaults());
    }

    @Override
    void check(BytecodeModule module) {
        Sandbox.Fate fate = sandbox.check(module);
        String listing;
        try {
            listing = Disassembler.text(module);
        } catch (VerifyException inexpressible) {
            Failure.require(fate == Sandbox.Fate.REFUSED, "sound code has no listing: " + inexpressible.getMessage());
            return;
        }
        Failure.withInput(
                () -> listing,
                () -> Failure.requireEqual(
                        meaning(module), meaning(parse(Source.of("listing", listing))), "the listing, assembled"));
    }

    /** All but where it came from. */
    private static List<Object> meaning(BytecodeModule module) {
        List<Object> parts = new ArrayList<>(List.of(module.language(), module.doubleInputs(), module.imports()));
        for (FunctionCode f : module.functions()) {
            parts.add(List.of(f.name(), f.encoding(), f.parameterCount(), f.localCount(), f.captureCount()));
            parts.add(List.of(f.code(), f.constants(), f.auxData(), f.ranges()));
        }
        return parts;
    }
}
